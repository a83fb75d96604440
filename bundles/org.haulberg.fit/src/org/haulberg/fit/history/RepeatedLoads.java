package org.haulberg.fit.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.haulberg.figures.Numbers;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;

/**
 * Counts the rows that repeat another's shipment number, lane, carrier and freight. Exports that overlap give such
 * rows, and so do those that print a load's whole freight on each of its items. A row is kept as a hash of 64 bits.
 */
final class RepeatedLoads {
    private static final Pattern NUMBER =
            Pattern.compile("(shipment|load|consignment|bol|waybill|pro|tracking|sendungs?)(id|no|nr|number|nummer)?");
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int column;
    private final String header;
    private final LongStream.Builder hashes = LongStream.builder();

    RepeatedLoads(DataTable data) {
        List<String> names = data.names();
        header = names.stream()
                .filter(name -> NUMBER.matcher(Names.key(name)).matches())
                .findFirst()
                .orElse(null);
        column = header == null ? -1 : names.indexOf(header);
    }

    void add(Row row, int bid, double freight) {
        String number = row.cell(column).text();
        if (!number.isEmpty()) {
            long hash = mixed(mixed(bid) ^ Double.doubleToLongBits(freight));
            for (int at = 0; at < number.length(); at++) {
                hash = mixed(hash ^ number.charAt(at));
            }
            hashes.add(hash);
        }
    }

    /** Ends the counting. */
    Optional<String> warning() {
        long[] sorted = hashes.build().toArray();
        Arrays.sort(sorted);
        long repeats = IntStream.range(1, sorted.length)
                .filter(at -> sorted[at] == sorted[at - 1])
                .count();
        return repeats == 0
                ? Optional.empty()
                : Optional.of("the " + Names.quote(header)
                        + ", lane, carrier and freight of an earlier row come again in " + Numbers.count(repeats, "row")
                        + ". All were kept, so a load that is listed twice is paid twice");
    }

    private static long mixed(long bits) {
        long product = bits * MIXER;
        return product ^ product >>> Integer.SIZE;
    }
}
