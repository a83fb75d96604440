package org.haulberg.fit.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.internal.NameIndex;
import org.haulberg.fit.internal.PlaceColumns;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.Role;
import org.haulberg.io.headers.TotalRows;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.dates.DateOrder;

/** Reads a history in one pass. Each row becomes a shipment, or is counted under the reason why it cannot. */
final class HistoryReader {
    private static final Pattern CANCELLED = Pattern.compile("(?iu)cancell?ed|void(ed)?|storn(o|iert)|annulée?");

    private final RoleTable table;
    private final int origin;
    private final int destination;
    private final int carrier;
    private final int quantity;
    private final Role moneyRole;
    private final int money;
    private final boolean withRevenue;
    private final int status;
    private final int width;
    private final RowAmounts amounts;
    private final RepeatedLoads repeats;
    private final DateColumn dates;

    private final PlaceColumns places;
    private final NameIndex carriers = new NameIndex(List.of());
    private final Bids bids = new Bids();
    private final Shipments shipments;
    private final UnusedRows unused = new UnusedRows();
    private final Map<String, Boolean> labels = new HashMap<>();
    private final Map<String, Boolean> statuses = new HashMap<>();
    private long notChosen;

    /** Reads the money from the column of the given role, which is freight or rate. */
    HistoryReader(RoleTable table, Role moneyRole, Optional<DateOrder> order) throws InputException {
        this.table = table;
        this.moneyRole = moneyRole;
        origin = table.columns().column(Role.ORIGIN);
        destination = table.columns().column(Role.DESTINATION);
        carrier = table.columns().column(Role.CARRIER);
        quantity = table.columns().column(Role.QUANTITY);
        money = table.columns().column(moneyRole);
        withRevenue = table.columns().has(Role.REVENUE);
        int stated = table.data().column("status", "shipment status", "load status");
        status = table.isFilteredBy(stated) ? -1 : stated;
        boolean text = table.data().sheet().separator() != Sheet.NO_SEPARATOR;
        width = text ? table.data().names().size() : Integer.MAX_VALUE;
        amounts = new RowAmounts(table, moneyRole);
        repeats = new RepeatedLoads(table.data());
        dates = new DateColumn(table, order);
        places = new PlaceColumns(table);

        shipments = new Shipments(withRevenue);
    }

    History read(Path file) throws InputException {
        int header = table.data().header().number();
        table.data().sheet().scan(row -> {
            if (row.number() > header) {
                accept(row);
            }
            return true;
        });
        table.faults().throwIfErrors();
        if (shipments.size() == 0) {
            throw table.whole().refuse(whyNoRows());
        }
        DateOrder order = dates.order();
        List<String> mapping = new ArrayList<>(table.mapping(History.ROLES.stream()
                .filter(role -> role == moneyRole || role != Role.FREIGHT && role != Role.RATE)
                .toList()));
        amounts.conversion().ifPresent(mapping::add);
        dates.split().ifPresent(mapping::add);
        dates.example(order).ifPresent(example -> mapping.add("dates: " + order.word() + ", so " + example));
        places.namesakes().ifPresent(mapping::add);
        if (notChosen > 0) {
            mapping.add("rows: only those where " + table.condition() + ", and not the other "
                    + Numbers.fixed(notChosen, 0));
        }
        Stream.concat(
                        Stream.of(places.joinedSpellings(), carriers.joinedSpellings(), repeats.warning())
                                .flatMap(Optional::stream),
                        CarrierNames.warnings(carriers.names()).stream())
                .forEach(cause -> table.faults().warning(table.whole(), cause));
        amounts.warnOfDoubts(shipments);
        Units units = amounts.units();
        return new History(
                new History.Source(
                        file, table.whole(), mapping, unused, table.faults().problems()),
                new History.Rows(shipments, bids, places.names(), carriers.names(), dates.in(order)),
                units);
    }

    private void accept(Row row) throws InputException {
        if (!table.isChosen(row)) {
            notChosen++;
            return;
        }
        if (row.cells().size() > width) {
            unused.add("More cells than headers", row.number(), Double.NaN, Double.NaN, "");
            return;
        }
        boolean named = isName(row.cell(origin)) && isName(row.cell(destination)) && isName(row.cell(carrier));
        if (!named && isTotal(row, true)) {
            unused.addSummary(
                    row.number(),
                    Stream.of(origin, destination, carrier)
                            .map(column -> row.cell(column).text())
                            .filter(name -> labels.getOrDefault(name, false))
                            .findFirst()
                            .orElse(""));
            return;
        }
        double amount = amounts.quantity(row);
        double paid = amounts.paid(row);
        double freight = amounts.freight(amount, paid);
        if (isCancelled(row)) {
            unused.add("Cancelled", row.number(), amount, freight, "");
            return;
        }
        int date = named && amount > 0 && paid > 0 ? dates.of(row) : DateColumn.NO_DATE;
        if (date == DateColumn.NO_DATE) {
            leaveOut(row, amount, paid, freight);
            return;
        }
        amounts.checkUnits(row);
        int bid = bids.of(
                places.origin(row),
                places.destination(row),
                carriers.of(row.cell(carrier).text()));
        if (Limits.ROWS.exceededBy(bids.count())) {
            throw table.whole()
                    .refuse("it has more than " + Numbers.fixed(Limits.ROWS.max(), 0)
                            + " pairs of lane and carrier, which is the limit; take regions in place of addresses");
        }
        shipments.add(bid, date, amount, freight, withRevenue ? amounts.revenue(row) : Double.NaN);
        repeats.add(row, bid, freight);
    }

    private boolean isName(Cell cell) {
        return !cell.isEmpty() && cell.defect() == null && !labels.computeIfAbsent(cell.text(), this::isLabel);
    }

    /** A subtotal follows the rows that it sums up, so their name has been met. */
    private boolean isLabel(String name) {
        return TotalRows.isLabel(name)
                || TotalRows.summed(name).filter(labels::containsKey).isPresent();
    }

    private boolean isCancelled(Row row) {
        return status >= 0 && statuses.computeIfAbsent(row.cell(status).text(), CANCELLED.asMatchPredicate()::test);
    }

    private void leaveOut(Row row, double amount, double paid, double freight) {
        Optional<Role> unnamed = Stream.of(Role.ORIGIN, Role.DESTINATION, Role.CARRIER)
                .filter(role -> !isName(row.cell(table.columns().column(role))))
                .findFirst();
        String why;
        Role fault;
        if (table.repeatsHeader(row) || isTotal(row, false)) {
            unused.addSummary(row.number(), "");
            return;
        } else if (Double.isNaN(amount) || Double.isNaN(paid)) {
            fault = Double.isNaN(amount) ? Role.QUANTITY : moneyRole;
            why = "No number for " + fault.word()
                    + (Double.isNaN(amount) && Double.isNaN(paid) ? " or " + moneyRole.word() : "");
        } else if (amount <= 0 || paid <= 0) {
            fault = amount <= 0 ? Role.QUANTITY : moneyRole;
            why = "A " + fault.word() + ((amount <= 0 ? amount : paid) == 0 ? " of 0" : " below 0");
            unused.add(why, row.number(), amount, freight, "");
            return;
        } else {
            fault = unnamed.orElse(Role.DATE);
            why = "No " + fault.word();
        }
        unused.add(
                why,
                row.number(),
                amount,
                freight,
                row.cell(table.columns().column(fault)).text());
    }

    /** A total has a label in place of a name or a date, or neither a name nor a date. A title has nothing else. */
    private boolean isTotal(Row row, boolean unnamed) {
        Cell date = row.cell(table.columns().column(Role.DATE));
        boolean bare = row.cell(origin).isEmpty()
                && row.cell(destination).isEmpty()
                && row.cell(carrier).isEmpty();
        return bare
                        && (date.isEmpty()
                                || row.cell(quantity).isEmpty()
                                        && row.cell(money).isEmpty())
                || TotalRows.hasLabel(unnamed ? row.cells() : List.of(date));
    }

    private String whyNoRows() {
        if (unused.rows() == 0) {
            return notChosen > 0 ? "there is no row where " + table.condition() : "there are no rows below the header";
        }
        return "no row can be used. "
                + unused.reasons().stream()
                        .map(reason -> reason.text() + ": " + Numbers.count(reason.rows(), "row")
                                + (reason.examples().isEmpty() ? "" : ", such as " + reason.examples()))
                        .collect(Collectors.joining(". "))
                + ". The columns read were " + String.join("; ", table.mapping(History.ROLES));
    }
}
