package org.haulberg.model.internal.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/** The errors found in one file, which are reported together and in the order of their lines. */
final class FileErrors {
    private static final int MOST = 1_000;
    private static final int MOST_UNTOLD = 100_000;

    private record Fault(int tag, String attribute, String cause) {}

    private final Source source;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Problem> unplaced = new ArrayList<>();
    private int untold;
    private int passedOver;

    FileErrors(Source source) {
        this.source = source;
    }

    /** Notes an error at an attribute of a start tag, or at the tag if the attribute is null. */
    void add(int tag, String attribute, String cause) {
        if (faults.size() < MOST) {
            faults.add(new Fault(tag, attribute, cause));
        } else {
            untold++;
        }
    }

    /** Notes an error that has its place already. */
    void add(Problem problem) {
        if (unplaced.size() < MOST) {
            unplaced.add(problem);
        } else {
            untold++;
        }
    }

    /** Whether to give up, since the parser keeps every name it meets, however wrong. */
    boolean isHopeless() {
        return untold + passedOver > MOST_UNTOLD;
    }

    /** Counts names that lie within an error already noted. */
    void passOver(int names) {
        passedOver += names;
    }

    boolean isEmpty() {
        return faults.isEmpty() && unplaced.isEmpty();
    }

    /** Ends the reading at a fault after which nothing more can be trusted, or afforded. */
    InputException stop(int tag, String cause) {
        faults.add(new Fault(tag, null, cause));
        return refusal();
    }

    /** Conflict markers are reported alone, since whatever else is wrong may only be their effect. */
    InputException refusal() {
        List<Problem> problems = SyntaxErrors.conflicts(source);
        if (problems.isEmpty()) {
            faults.sort(Comparator.comparingInt(Fault::tag));
            for (Fault fault : faults) {
                problems.add(Problem.error(
                        source.name(), source.places().of(fault.tag(), fault.attribute()), fault.cause()));
            }
            problems.addAll(unplaced);
            if (untold > 0) {
                problems.add(Problem.error(source.name(), "", "There are " + untold + " more errors."));
            }
        }
        return new InputException(problems);
    }
}
