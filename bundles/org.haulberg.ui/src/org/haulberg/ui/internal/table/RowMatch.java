package org.haulberg.ui.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haulberg.io.table.Table;

/**
 * The rows of a table matched with the baseline's, by their keys. Rows that only the baseline has come last.
 *
 * @param now the table's row at each place, or -1
 * @param before the baseline's row at each place, or -1
 */
record RowMatch(int[] now, int[] before) {

    /** Returns the match, or nothing if both tables have the same rows in the same order, which is usual. */
    static Optional<RowMatch> of(Table now, Table before) {
        List<String> keys = TableKeys.of(now).stream()
                .filter(TableKeys.of(before)::contains)
                .toList();
        // The summary's one row starts with its status, which is no key.
        boolean summaries = now.name().equals("summary");
        if (summaries
                || now.rowCount() == before.rowCount() && keys.stream().allMatch(key -> agree(now, before, key))) {
            return Optional.empty();
        }
        return Optional.of(match(now, before, keys));
    }

    private static boolean agree(Table now, Table before, String key) {
        int left = TableKeys.indexOf(now, key);
        int right = TableKeys.indexOf(before, key);
        return IntStream.range(0, now.rowCount())
                .parallel()
                .allMatch(row -> Objects.equals(now.value(row, left), before.value(row, right)));
    }

    /** Chains the baseline's rows that differ only in period, so that the hash table need not hold every row. */
    private static RowMatch match(Table now, Table before, List<String> keys) {
        List<String> timeless =
                keys.stream().filter(key -> !TableKeys.TIMES.contains(key)).toList();
        var numbering = new TableKeys();
        int[] nowKeys = numbering.number(now, timeless);
        int[] beforeKeys = numbering.number(before, timeless);
        // A chain's head is a link of its own, after those of the rows.
        int heads = beforeKeys.length;
        var next = new int[heads + numbering.count()];
        Arrays.fill(next, -1);
        for (int row = heads - 1; row >= 0; row--) {
            next[row] = next[heads + beforeKeys[row]];
            next[heads + beforeKeys[row]] = row;
        }
        int nowPeriod = keys.contains(TableKeys.PERIOD) ? TableKeys.indexOf(now, TableKeys.PERIOD) : -1;
        int beforePeriod = TableKeys.indexOf(before, TableKeys.PERIOD);
        var partners = new int[nowKeys.length];
        var matched = new BitSet(heads);
        for (int row = 0; row < partners.length; row++) {
            int link = heads + nowKeys[row];
            while (next[link] >= 0
                    && nowPeriod >= 0
                    && !Objects.equals(now.value(row, nowPeriod), before.value(next[link], beforePeriod))) {
                link = next[link];
            }
            partners[row] = next[link];
            if (partners[row] >= 0) {
                matched.set(partners[row]);
                next[link] = next[partners[row]];
            }
        }
        int[] all = IntStream.concat(
                        Arrays.stream(partners), IntStream.range(0, heads).filter(row -> !matched.get(row)))
                .toArray();
        return new RowMatch(
                IntStream.range(0, all.length)
                        .map(row -> row < partners.length ? row : -1)
                        .toArray(),
                all);
    }
}
