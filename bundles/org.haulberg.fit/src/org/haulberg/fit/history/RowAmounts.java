package org.haulberg.fit.history;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.internal.AmountColumn;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.fit.internal.StatedUnits;
import org.haulberg.fit.internal.UnitColumn;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.NumberText;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.numbers.Numeral;

/** Reads the quantity, the freight and the revenue of a history's rows, and tells where the freight is in doubt. */
final class RowAmounts {
    private static final Pattern SURCHARGE =
            Pattern.compile(".*(surcharge|accessorial|zuschlag).*|fuel|fsc|tolls?|maut");
    private static final Set<String> WHOLE_ROW = Set.of("load", "shipment", "trip", "truck");
    /** Beyond this range, rates and sums of amounts would overflow. */
    private static final double LARGEST = 1e100;
    /** In the usual currencies, no carrier gets this much for a pound or a kilogram. */
    private static final double DEAR = 100;
    /** Surcharges can part a row's freight from its rate times its quantity, but not by this factor. */
    private static final double APART = 1.5;

    private static final int SAMPLED_ROWS = 50;

    private final RoleTable table;
    private final Role role;
    private final String header;
    private final NumberReader numbers;
    private final AmountColumn quantities;
    private final AmountColumn money;
    private final AmountColumn revenues;
    private final UnitColumn moneyUnit;
    private final UnitColumn quantityUnit;
    private final boolean perRow;
    /** How much of a rate's unit one unit of quantity is; NaN if that is not known. */
    private final double factor;

    /** Reads the money from the column of the given role, which is freight or rate. */
    RowAmounts(RoleTable table, Role role) throws InputException {
        this.table = table;
        this.role = role;
        header = table.columns().header(role);
        numbers = table.data().numbers(column(Role.QUANTITY), column(role), column(Role.REVENUE));
        quantities = open(Role.QUANTITY, StatedUnits.ofQuantity(table.columns().header(Role.QUANTITY)));
        money = open(role, StatedUnits.of(header, Optional.empty()).quantity());
        revenues = open(Role.REVENUE, "");
        moneyUnit = UnitColumn.ofMoney(table, header);
        quantityUnit = UnitColumn.ofQuantity(table);
        perRow = role == Role.FREIGHT
                || WHOLE_ROW.contains(Names.key(money.unit())) && !money.unit().equals(quantities.unit());
        factor = money.unit().isEmpty() ? 1 : 1 / StatedUnits.count(quantities.unit(), money.unit());
    }

    double quantity(Row row) throws InputException {
        return bounded(quantities.read(row));
    }

    /** The freight or the rate, whichever is read. */
    double paid(Row row) throws InputException {
        return bounded(money.read(row));
    }

    double freight(double quantity, double paid) {
        return perRow ? paid : paid * quantity * (Double.isNaN(factor) ? 1 : factor);
    }

    double revenue(Row row) throws InputException {
        return bounded(revenues.read(row));
    }

    /** Refuses a row in another currency or unit than those before it. */
    void checkUnits(Row row) throws InputException {
        moneyUnit.check(row);
        quantityUnit.check(row);
    }

    /** A line on how a rate became the freight, unless it was simply multiplied. */
    Optional<String> conversion() {
        if (role == Role.FREIGHT || !perRow && (Double.isNaN(factor) || factor == 1)) {
            return Optional.empty();
        }
        return Optional.of("the rate is per " + Names.quote(money.unit())
                + (perRow
                        ? ", so it was read as the whole row's freight"
                        : ", and 1 " + quantities.unit() + " was taken as " + NumberText.of(factor) + " "
                                + money.unit()));
    }

    /** The units of the rows that were read. */
    Units units() throws InputException {
        String ofQuantity = StatedUnits.symbol(quantityUnit.orElse(quantities.unit()));
        String ofMoney = moneyUnit.orElse(
                StatedUnits.of(header, numbers.currency(column(role))).money());
        if (!perRow && Double.isNaN(factor) && !money.unit().equalsIgnoreCase(ofQuantity)) {
            warn("the rate is per " + Names.quote(money.unit()) + ", and was multiplied by the column "
                    + Names.quote(table.columns().header(Role.QUANTITY))
                    + " as it stands; nothing is converted, so check that this is its unit");
        }
        String ofRevenue = StatedUnits.of(table.columns().header(Role.REVENUE), numbers.currency(column(Role.REVENUE)))
                .money();
        if (StatedUnits.areOtherCurrencies(ofMoney, ofRevenue)) {
            throw table.data()
                    .place(table.data().header(), column(Role.REVENUE))
                    .refuse("the revenue is in " + ofRevenue + " and the freight in " + ofMoney
                            + "; nothing is converted, so give both in one currency");
        }
        return new Units(ofMoney, ofQuantity.isEmpty() && !perRow ? money.unit() : ofQuantity, "");
    }

    /** Warns where other columns, or the size of the rates, suggest that the freight is another. */
    void warnOfDoubts(Shipments shipments) throws InputException {
        List<String> surcharges = table.data().names().stream()
                .filter(other -> SURCHARGE.matcher(Names.key(other)).matches() && !header.equals(other))
                .toList();
        if (!surcharges.isEmpty() && !Names.key(header).contains("total")) {
            warn("only " + Names.quote(header) + " was read as the " + role.word() + "; if it does not hold "
                    + RoleTable.quoted(surcharges, surcharges.size())
                    + ", name a column that has the sum with --column freight=HEADER");
        }
        List<String> rivals = table.columns().alternatives(role).stream()
                .filter(other -> role.rank(other) == role.rank(header))
                .toList();
        if (!rivals.isEmpty() && !table.isNamed(role)) {
            warn(RoleTable.quoted(rivals, rivals.size()) + " could as well be the " + role.word()
                    + "; choose with --column " + role.word() + "=HEADER");
        }
        double least = IntStream.range(0, shipments.size())
                .mapToDouble(shipments::rate)
                .min()
                .orElseThrow();
        if (!perRow && money.unit().isEmpty() && quantities.unit().matches("kg|lb") && least > DEAR) {
            warn("every rate is above " + Numbers.fixed(DEAR, 0) + " for one " + quantities.unit()
                    + "; if they are the prices of whole loads, say so with --column freight=HEADER");
        }
        if (role == Role.FREIGHT && table.columns().has(Role.RATE) && !table.isNamed(role) && contradictsRates()) {
            warn("this is far from " + Names.quote(table.columns().header(Role.RATE))
                    + " times the quantity; if it is not the freight, read the rates with --column rate=HEADER");
        }
    }

    /** Whether most of the first rows have a freight that their rate explains neither for one unit nor for the row. */
    private boolean contradictsRates() throws InputException {
        int votes = 0;
        for (Row row : table.data().firstRows(SAMPLED_ROWS)) {
            double rate = Numeral.of(row.cell(column(Role.RATE)).text()).value(Notation.DECIMAL_POINT);
            double paid = Numeral.of(row.cell(column(role)).text()).value(Notation.DECIMAL_POINT);
            double quantity = Numeral.of(row.cell(column(Role.QUANTITY)).text()).value(Notation.DECIMAL_POINT);
            String per = StatedUnits.of(table.columns().header(Role.RATE), Optional.empty())
                    .quantity();
            double size = per.isEmpty() ? 1 : StatedUnits.count(quantities.unit(), per);
            double apart = Math.min(Math.abs(Math.log(paid * size / rate / quantity)), Math.abs(Math.log(paid / rate)));
            votes += Double.isFinite(apart) ? apart > Math.log(APART) ? 1 : -1 : 0;
        }
        return votes > 0;
    }

    private AmountColumn open(Role of, String stated) throws InputException {
        return new AmountColumn(table.data(), numbers, column(of), stated);
    }

    private int column(Role of) {
        return table.columns().column(of);
    }

    private void warn(String cause) {
        table.faults().warning(table.data().place(table.data().header(), column(role)), cause);
    }

    private static double bounded(double value) {
        return Math.abs(value) > LARGEST || value != 0 && Math.abs(value) < 1 / LARGEST ? Double.NaN : value;
    }
}
