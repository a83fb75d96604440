package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.numbers.NotationEvidence;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** Rewrites the numbers of one edit that have two readings, such as 19.000, so that they have one. */
public final class EnteredNumbers {
    /** Asks the user which reading of a number is meant. */
    @FunctionalInterface
    public interface Question {
        /** The answer; or nothing, to leave the numbers as they were written. */
        Optional<Notation> ask(String example, Notation likeliest) throws EditRefusedException;
    }

    private final Locale locale;
    private final Question question;
    private String note;

    /** For a user of the locale. */
    public EnteredNumbers(Locale locale, Question question) {
        this.locale = locale;
        this.question = question;
    }

    /** For typing, where the user sees the value at once: an open point is the decimal point, an open comma refused. */
    public static EnteredNumbers typed() {
        return new EnteredNumbers(Locale.getDefault(Locale.Category.FORMAT), (example, likeliest) -> Optional.empty());
    }

    /** How such a number was read, if there was one. */
    public Optional<String> note() {
        return Optional.ofNullable(note);
    }

    /** The text for one column of some rows, with one reading. */
    public String settle(String text, SheetColumn column, List<? extends EObject> rows) throws EditRefusedException {
        var cell = new TreeMap<>(Map.of(0, text));
        settle(List.of(cell), List.of(column), rows);
        return cell.get(0);
    }

    /** The decimal mark of a block whose first row has headings; nothing if none of its numbers has two readings. */
    public Optional<Notation> notationOf(
            List<List<String>> block, List<SheetColumn> columns, List<? extends EObject> rows)
            throws EditRefusedException {
        var evidence = new NotationEvidence(locale);
        for (int i = 0; block.size() > 1 && i < block.get(0).size(); i++) {
            int at = i;
            int known = Headings.find(block.get(0).get(at), columns);
            if (known < 0 || columns.get(known).isNumber()) {
                evidence.addColumn(
                        block.stream()
                                .skip(1)
                                .filter(line -> at < line.size())
                                .map(line -> line.get(at))
                                .toList(),
                        () -> known < 0 ? DoubleStream.empty() : values(columns.get(known), rows));
            }
        }
        return evidence.example().isEmpty() ? Optional.empty() : decide(evidence);
    }

    /** Rewrites lines of texts, each by the index of its column. The rows are those that the table has now. */
    void settle(
            Collection<? extends Map<Integer, String>> lines, List<SheetColumn> columns, List<? extends EObject> rows)
            throws EditRefusedException {
        var byColumn = new TreeMap<Integer, List<String>>();
        lines.forEach(line -> line.forEach((index, text) -> {
            if (columns.get(index).isNumber()) {
                byColumn.computeIfAbsent(index, first -> new ArrayList<>()).add(text);
            }
        }));
        var evidence = new NotationEvidence(locale);
        byColumn.forEach((index, texts) -> evidence.addColumn(texts, () -> values(columns.get(index), rows)));
        if (evidence.example().isEmpty()) {
            return;
        }
        String example = evidence.example().get();
        decide(evidence).ifPresent(notation -> {
            lines.forEach(line ->
                    line.replaceAll((index, text) -> byColumn.containsKey(index) ? rewrite(text, notation) : text));
            note = "\"" + Labels.brief(example) + "\" was read as "
                    + Numbers.format(Numeral.of(example).value(notation)) + ", and any others like it alike.";
        });
    }

    private Optional<Notation> decide(NotationEvidence evidence) throws EditRefusedException {
        return evidence.decision().isPresent()
                ? evidence.decision()
                : question.ask(evidence.example().orElseThrow(), evidence.likeliest());
    }

    private static DoubleStream values(SheetColumn column, List<? extends EObject> rows) {
        return rows.stream().flatMapToDouble(row -> Numbers.parse(column.shown(row)).stream());
    }

    private static String rewrite(String text, Notation notation) {
        Numeral numeral = Numeral.of(text);
        return numeral.isAmbiguous()
                ? Numbers.format(numeral.value(notation))
                        + numeral.currency().map(mark -> " " + mark.text()).orElse("")
                : text;
    }
}
