package org.haulberg.fit.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.internal.NameIndex;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.fit.internal.StatedUnits;
import org.haulberg.fit.internal.UnitColumn;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.dates.DateOrder;

/** Reads a history in one pass. Each row becomes a shipment, or is counted under the reason why it cannot. */
final class HistoryReader {
    private static final Pattern SURCHARGE =
            Pattern.compile(".*(surcharge|accessorial|zuschlag).*|fuel|fsc|tolls?|maut");
    private static final Set<String> NO_NAME =
            Set.of("na", "null", "none", "unknown", "notapplicable", "tbd", "other", "");
    /** Beyond this range, rates and sums of amounts would overflow. */
    private static final double LARGEST = 1e100;

    private final RoleTable table;
    private final int origin;
    private final int destination;
    private final int carrier;
    private final int quantity;
    private final Role moneyRole;
    private final int money;
    private final int revenue;
    private final int width;
    private final NumberReader numbers;
    private final DateColumn dates;
    private final UnitColumn moneyUnit;
    private final UnitColumn quantityUnit;
    private final PlaceColumns places;
    private final NameIndex carriers = new NameIndex(List.of());
    private final Bids bids = new Bids();
    private final Shipments shipments;
    private final UnusedRows unused = new UnusedRows();
    private final Map<String, Boolean> labels = new HashMap<>();
    private long notChosen;

    /** Reads the money from the column of the given role, which is freight or rate. */
    HistoryReader(RoleTable table, Role moneyRole, Optional<DateOrder> order) {
        this.table = table;
        this.moneyRole = moneyRole;
        origin = table.columns().column(Role.ORIGIN);
        destination = table.columns().column(Role.DESTINATION);
        carrier = table.columns().column(Role.CARRIER);
        quantity = table.columns().column(Role.QUANTITY);
        money = table.columns().column(moneyRole);
        revenue = table.columns().column(Role.REVENUE);
        boolean text = table.data().sheet().separator() != Sheet.NO_SEPARATOR;
        width = text ? table.data().names().size() : Integer.MAX_VALUE;
        numbers = table.data().numbers(quantity, money, revenue);
        dates = new DateColumn(table, order);
        places = new PlaceColumns(table);
        moneyUnit = UnitColumn.ofMoney(table);
        quantityUnit = UnitColumn.ofQuantity(table);
        shipments = new Shipments(revenue >= 0);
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
        dates.split().ifPresent(mapping::add);
        dates.example(order).ifPresent(example -> mapping.add("dates: " + order.word() + ", so " + example));
        places.namesakes().ifPresent(mapping::add);
        if (notChosen > 0) {
            mapping.add("rows: only those where " + table.condition() + ", and not the other "
                    + Numbers.fixed(notChosen, 0));
        }
        warnOfNames();
        warnOfSurcharges();
        Units units = units();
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
        double amount = number(row, quantity);
        double paid = number(row, money);
        double freight = moneyRole == Role.RATE ? paid * amount : paid;
        boolean named = isName(row.cell(origin)) && isName(row.cell(destination)) && isName(row.cell(carrier));
        int date = named && amount > 0 && paid > 0 ? dates.of(row) : DateColumn.NO_DATE;
        if (date == DateColumn.NO_DATE) {
            leaveOut(row, amount, paid, freight);
            return;
        }
        moneyUnit.check(row);
        quantityUnit.check(row);
        int bid = bids.of(
                places.origin(row),
                places.destination(row),
                carriers.of(row.cell(carrier).text()));
        if (Limits.ROWS.exceededBy(bids.count())) {
            throw table.whole()
                    .refuse("it has more than " + Numbers.fixed(Limits.ROWS.max(), 0)
                            + " pairs of lane and carrier, which is the limit; take regions in place of addresses");
        }
        shipments.add(bid, date, amount, freight, revenue < 0 ? Double.NaN : number(row, revenue));
    }

    private double number(Row row, int column) throws InputException {
        double value = numbers.readIfNumber(
                row.cell(column), column, () -> table.data().place(row, column));
        return Math.abs(value) > LARGEST || value != 0 && Math.abs(value) < 1 / LARGEST ? Double.NaN : value;
    }

    private boolean isName(Cell cell) {
        return !cell.isEmpty() && cell.defect() == null && !labels.computeIfAbsent(cell.text(), TotalRows::isLabel);
    }

    private void leaveOut(Row row, double amount, double paid, double freight) {
        Optional<Role> unnamed = Stream.of(Role.ORIGIN, Role.DESTINATION, Role.CARRIER)
                .filter(role -> !isName(row.cell(table.columns().column(role))))
                .findFirst();
        String why;
        Role fault;
        if (table.repeatsHeader(row) || isTotal(row, unnamed.isPresent())) {
            unused.addSummary(row.number());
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

    private void warnOfNames() {
        Stream.of(places.joinedSpellings(), carriers.joinedSpellings())
                .flatMap(Optional::stream)
                .forEach(joined -> table.faults().warning(table.whole(), joined));
        List<String> blanks = carriers.names().stream()
                .filter(name -> NO_NAME.contains(Names.key(name)))
                .toList();
        if (!blanks.isEmpty()) {
            table.faults()
                    .warning(
                            table.whole(),
                            RoleTable.quoted(blanks, blanks.size())
                                    + " seems to stand for no carrier in particular; its rows"
                                    + " were kept, so it bids against the others as a carrier of its own");
        }
    }

    private void warnOfSurcharges() {
        List<String> surcharges = table.data().names().stream()
                .filter(header -> SURCHARGE.matcher(Names.key(header)).matches()
                        && !table.columns().header(moneyRole).equals(header))
                .toList();
        if (!surcharges.isEmpty()
                && !Names.key(table.columns().header(moneyRole)).contains("total")) {
            table.faults()
                    .warning(
                            table.whole(),
                            "only " + Names.quote(table.columns().header(moneyRole)) + " was read as the "
                                    + moneyRole.word() + "; if it does not hold "
                                    + RoleTable.quoted(surcharges, surcharges.size()) + ", add a column with the sum");
        }
    }

    private Units units() throws InputException {
        StatedUnits stated = StatedUnits.of(table.columns().header(moneyRole), numbers.currency(money));
        String ofQuantity = StatedUnits.symbol(
                quantityUnit.orElse(StatedUnits.ofQuantity(table.columns().header(Role.QUANTITY))));
        String ofMoney = moneyUnit.orElse(stated.money());
        if (!stated.quantity().isEmpty() && !stated.quantity().equalsIgnoreCase(ofQuantity)) {
            table.faults()
                    .warning(
                            table.data().place(table.data().header(), money),
                            "the rate is per " + Names.quote(stated.quantity()) + ", and was multiplied by the column "
                                    + Names.quote(table.columns().header(Role.QUANTITY))
                                    + " as it stands; nothing is converted, so check that this is its unit");
        }
        String ofRevenue = StatedUnits.of(table.columns().header(Role.REVENUE), numbers.currency(revenue))
                .money();
        if (StatedUnits.areOtherCurrencies(ofMoney, ofRevenue)) {
            throw table.data()
                    .place(table.data().header(), revenue)
                    .refuse("the revenue is in " + ofRevenue + " and the freight in " + ofMoney
                            + "; nothing is converted, so give both in one currency");
        }
        return new Units(ofMoney, ofQuantity.isEmpty() ? stated.quantity() : ofQuantity, "");
    }
}
