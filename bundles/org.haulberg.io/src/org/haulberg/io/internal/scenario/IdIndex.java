package org.haulberg.io.internal.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Numbers;

/** The elements of one table by id. It also finds an id that a spreadsheet has turned into a number: 7 for 007. */
final class IdIndex {
    private static final int MAX_NUMBER_LENGTH = 40;

    private final String noun;
    private final Map<String, EObject> elements = new HashMap<>();
    private final Set<HeaderLayout> warned = new HashSet<>();
    private Map<Object, List<String>> alike;
    private boolean complete = true;

    IdIndex(String noun) {
        this.noun = noun;
    }

    /** Notes that the table could not be read, so that references to it are not reported one by one. */
    void markIncomplete() {
        complete = false;
    }

    int size() {
        return elements.size();
    }

    EObject get(String id) {
        return elements.get(id);
    }

    /** Adds an element whose id is in the line's first field, unless it has none or a repeated one. */
    boolean declare(EObject element, Line line, RowPlaces places) {
        String id = Ids.of(element);
        EObject earlier = id.isEmpty() ? null : elements.putIfAbsent(id, element);
        if (earlier != null) {
            line.error(
                    0,
                    "the " + noun + " " + Names.quote(id) + " is already in row " + places.rowOf(earlier)
                            + "; each needs one row");
        }
        return !id.isEmpty() && earlier == null;
    }

    /** Adds an element that is known already. */
    void add(EObject element) {
        elements.putIfAbsent(Ids.of(element), element);
    }

    /** Whether {@link #find} knows an id, as it stands or as a number. */
    boolean knows(String id) {
        return elements.containsKey(id)
                || number(id).filter(value -> alike().containsKey(value)).isPresent();
    }

    /** An id that differs from this one in its letter case alone. */
    Optional<String> inOtherCase(String id) {
        return alike().getOrDefault(Names.key(id), List.of()).stream()
                .filter(id::equalsIgnoreCase)
                .findFirst();
    }

    /** The element that an id in a field refers to; or null, with an error. */
    EObject find(String id, Line line, int field) {
        EObject element = id == null ? null : elements.get(id);
        if (element != null || id == null || !complete) {
            return element;
        }
        List<String> sameNumber = number(id).map(value -> alike().get(value)).orElse(List.of());
        if (sameNumber.size() == 1) {
            if (warned.add(line.scan().layout())) {
                line.scan()
                        .faults()
                        .warning(
                                line.place(field),
                                Names.quote(id) + " was read as the " + noun + " " + Names.quote(sameNumber.get(0))
                                        + ", which is the same number, and others like it alike; format ids as text to keep them as typed");
            }
            return elements.get(sameNumber.get(0));
        }
        if (sameNumber.isEmpty()) {
            List<String> similar = alike().get(Names.key(id));
            line.error(
                    field,
                    "there is no " + noun + " " + Names.quote(id)
                            + (similar == null
                                    ? " in the table " + noun + "s"
                                    : "; did you mean " + Names.quote(similar.get(0)) + "?"));
        } else {
            line.error(
                    field,
                    Names.quote(id) + " is ambiguous: a spreadsheet may have made it of the " + noun + " "
                            + Names.quote(sameNumber.get(0)) + " or " + Names.quote(sameNumber.get(1))
                            + "; format the column as text, and type the id again");
        }
        return null;
    }

    /** The ids by their value as a number, or else by their key. */
    private Map<Object, List<String>> alike() {
        if (alike == null) {
            alike = new HashMap<>();
            for (String id : new TreeSet<>(elements.keySet())) {
                Optional<BigDecimal> number = number(id);
                alike.computeIfAbsent(number.isPresent() ? number.get() : Names.key(id), key -> new ArrayList<>(1))
                        .add(id);
            }
        }
        return alike;
    }

    private static Optional<BigDecimal> number(String id) {
        if (id.length() > MAX_NUMBER_LENGTH || Numbers.parse(id).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new BigDecimal(id).stripTrailingZeros());
        } catch (NumberFormatException | ArithmeticException hugeExponent) {
            return Optional.empty();
        }
    }
}
