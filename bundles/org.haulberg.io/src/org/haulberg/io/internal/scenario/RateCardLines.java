package org.haulberg.io.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.io.headers.RateMatrix;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;

/**
 * Makes lines of {@code lane_costs} from that table as people keep it. A matrix gives a line for each cell, and a table
 * without carriers one for each carrier of the scenario.
 */
final class RateCardLines implements TableScan.Receiver {
    private final HeaderLayout layout;
    private final List<Carrier> carriers;
    private final TableScan.Receiver receiver;
    private final Map<Integer, int[]> matrixColumns = new HashMap<>();
    private final Map<List<Object>, Row> firstRows = new HashMap<>();

    RateCardLines(HeaderLayout layout, List<Carrier> carriers, TableScan.Receiver receiver) {
        this.layout = layout;
        this.carriers = carriers;
        this.receiver = receiver;
    }

    /** Whether the headers of a table called arcs are those of a rate card or a matrix. */
    static boolean isCard(List<String> headers) {
        boolean list = Stream.of(Role.ORIGIN, Role.DESTINATION)
                        .allMatch(role -> headers.stream().anyMatch(role::fits))
                && headers.stream().anyMatch(header -> Role.CARRIER.fits(header) || Role.RATE.fits(header));
        return list || matrix(headers).isPresent();
    }

    /** The matrix that the headers make, if its corner is empty or names one end of the lanes. */
    static Optional<RateMatrix> matrix(List<String> headers) {
        return RateMatrix.of(headers).filter(matrix -> {
            String corner = headers.get(matrix.placeColumn());
            return corner.isEmpty()
                    || Role.ORIGIN.fits(corner)
                    || Role.DESTINATION.fits(corner)
                    || Role.PLACE.isNamedBy(corner);
        });
    }

    @Override
    public void accept(Line line) throws InputException {
        if (layout.matrix().isEmpty()) {
            forEachCarrier(line);
            return;
        }
        int across = line.field(layout.matrix().get().marketsInRows() ? "plant" : "market");
        for (int column : layout.matrix().get().rateColumns()) {
            if (!RateMatrix.meansNoLane(line.row().cell(column))) {
                int[] columns = matrixColumns.computeIfAbsent(column, key -> {
                    int[] own = layout.columns().clone();
                    own[across] = column;
                    own[line.field("cost")] = column;
                    return own;
                });
                forEachCarrier(new Line(line.scan(), line.row(), columns, Line.NO_PERIOD)
                        .with(across, layout.header().cell(column)));
            }
        }
    }

    private void forEachCarrier(Line line) throws InputException {
        int field = line.field("carrier");
        if (isSecondRate(line)) {
            return;
        } else if (line.columns()[field] >= 0) {
            receiver.accept(line);
            return;
        }
        int errors = line.scan().faults().errorCount();
        for (Carrier carrier : carriers) {
            if (line.scan().faults().errorCount() == errors) {
                receiver.accept(line.with(field, Cell.text(carrier.getId())));
            }
        }
    }

    /** Reports a lane and carrier that an earlier row has too, if a column that is not read tells them apart. */
    private boolean isSecondRate(Line line) {
        if (layout.unreadColumns().isEmpty()) {
            return false;
        }
        List<Object> key = List.of(
                line.cell(line.field("plant")).text(),
                line.cell(line.field("market")).text(),
                line.cell(line.field("carrier")).text(),
                line.period() == Line.NO_PERIOD
                        ? line.cell(line.field("period")).text()
                        : line.period());
        Row first = firstRows.putIfAbsent(key, line.row());
        String differing = layout.unreadColumns().stream()
                .filter(column ->
                        first != null && !first.cell(column).equals(line.row().cell(column)))
                .map(column -> Names.quote(layout.header().cell(column).text()))
                .collect(Collectors.joining(" and "));
        if (!differing.isEmpty()) {
            line.scan()
                    .faults()
                    .error(
                            line.place(),
                            "row " + first.number() + " has a cost for this lane and carrier too, and differs in "
                                    + differing + "; keep one of them, or choose among them with import-rates");
        }
        return !differing.isEmpty();
    }
}
