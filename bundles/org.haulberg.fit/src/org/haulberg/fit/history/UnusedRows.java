package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.haulberg.figures.Numbers;
import org.haulberg.io.internal.cells.Names;

/** Counts the rows of a history that were not used, by reason, with their volume and spend where a row shows them. */
final class UnusedRows {
    private static final String SUMMARY = "A heading or a total";
    private static final int KINDS_OF_TEXT = 50;
    private static final int SHOWN_TEXTS = 3;

    private final Map<String, Reason> reasons = new LinkedHashMap<>();

    /** The rows that were left out for one reason. */
    static final class Reason {
        private final String text;
        private final int firstRow;
        private final Map<String, Example> examples = new LinkedHashMap<>();
        private long rows;
        private long withVolume;
        private long withSpend;
        private double volume;
        private double spend;

        private Reason(String text, int firstRow) {
            this.text = text;
            this.firstRow = firstRow;
        }

        String text() {
            return text;
        }

        int firstRow() {
            return firstRow;
        }

        long rows() {
            return rows;
        }

        /** The sum of the quantities' sizes, or NaN if no row has one. */
        double volume() {
            return withVolume == 0 ? Double.NaN : volume;
        }

        double spend() {
            return withSpend == 0 ? Double.NaN : spend;
        }

        long withoutVolume() {
            return text.equals(SUMMARY) ? 0 : rows - withVolume;
        }

        long withoutSpend() {
            return text.equals(SUMMARY) ? 0 : rows - withSpend;
        }

        /** The commonest texts that stood in place of a value, with how many rows have one like it. */
        String examples() {
            return examples.values().stream()
                    .sorted(Comparator.comparingLong(example -> -example.rows))
                    .limit(SHOWN_TEXTS)
                    .map(example -> Names.quote(example.text) + " (" + Numbers.fixed(example.rows, 0) + ")")
                    .collect(Collectors.joining(", "));
        }
    }

    /** Texts that differ only in their digits, such as references to other rows. */
    private static final class Example {
        private final String text;
        private long rows;

        Example(String text) {
            this.text = text;
        }
    }

    /** Counts a row. The quantity and the freight are NaN if unknown, and the text is that of the cell at fault. */
    void add(String why, int row, double quantity, double freight, String text) {
        Reason reason = reasons.computeIfAbsent(why, key -> new Reason(why, row));
        reason.rows++;
        if (Double.isFinite(quantity)) {
            reason.withVolume++;
            reason.volume += Math.abs(quantity);
        }
        if (Double.isFinite(freight)) {
            reason.withSpend++;
            reason.spend += Math.abs(freight);
        }
        if (!text.isEmpty()) {
            Example example = reason.examples.compute(
                    withoutDigits(text),
                    (kind, known) ->
                            known == null && reason.examples.size() < KINDS_OF_TEXT ? new Example(text) : known);
            if (example != null) {
                example.rows++;
            }
        }
    }

    /** Counts a row that is no shipment, so that the history lacks no volume or spend for it. */
    void addSummary(int row, String label) {
        add(SUMMARY, row, Double.NaN, Double.NaN, label);
    }

    /** The reasons, the commonest first. */
    List<Reason> reasons() {
        List<Reason> all = new ArrayList<>(reasons.values());
        all.sort(Comparator.comparingLong(reason -> -reason.rows));
        return all;
    }

    long rows() {
        return (long) sum(Reason::rows);
    }

    /** The sum of a figure over the reasons that know it. */
    double sum(ToDoubleFunction<Reason> figure) {
        return reasons.values().stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .sum();
    }

    private static String withoutDigits(String text) {
        StringBuilder rest = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (!Character.isDigit(text.charAt(at))) {
                rest.append(text.charAt(at));
            }
        }
        return rest.toString();
    }
}
