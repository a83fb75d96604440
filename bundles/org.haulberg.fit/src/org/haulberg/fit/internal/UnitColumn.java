package org.haulberg.fit.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;

/** A column that states each row's currency or unit of quantity. Nothing is converted, so all rows must agree. */
public final class UnitColumn {
    private static final Pattern MONEY =
            Pattern.compile("(freight|rate)?currency(code)?|curr|ccy|währung|währg|devise|moneda");
    private static final Pattern ANY_MONEY = Pattern.compile(".*(currency|währung).*");
    private static final Pattern QUANTITY =
            Pattern.compile("(quantity|qty|weight|rate)?(unit|uom)|per|(rate|charge)?basis|(gewichts|mengen)?einheit");
    private static final Pattern ANY_QUANTITY = Pattern.compile("unitofmeasure");

    private final RoleTable table;
    private final int column;
    private String unit = "";
    private int firstRow;

    /** Takes the column that the first pattern finds, or else the next. */
    private UnitColumn(RoleTable table, List<Pattern> headers) {
        this.table = table;
        column = headers.stream()
                .flatMapToInt(header -> IntStream.range(0, table.data().names().size())
                        .filter(at -> !table.columns().columns().containsValue(at))
                        .filter(at -> header.matcher(
                                        Names.key(table.data().names().get(at)))
                                .matches()))
                .findFirst()
                .orElse(-1);
    }

    /** Beside an amount whose header names its currency, a column such as "Invoice currency" is that of another. */
    public static UnitColumn ofMoney(RoleTable table, String amountHeader) {
        boolean stated = !StatedUnits.of(amountHeader, Optional.empty()).money().isEmpty();
        return new UnitColumn(table, stated ? List.of(MONEY) : List.of(MONEY, ANY_MONEY));
    }

    /** Beside a quantity whose header names its unit, a "Unit of measure" is that of the goods. */
    public static UnitColumn ofQuantity(RoleTable table) {
        boolean stated =
                !StatedUnits.ofQuantity(table.columns().header(Role.QUANTITY)).isEmpty();
        return new UnitColumn(table, stated ? List.of(QUANTITY) : List.of(QUANTITY, ANY_QUANTITY));
    }

    /** Refuses a row in another unit than those before it. */
    public void check(Row row) throws InputException {
        String text = row.cell(column).text();
        if (text.isEmpty() || text.equalsIgnoreCase(unit)) {
            return;
        }
        if (!unit.isEmpty()) {
            throw table.data()
                    .place(row, column)
                    .refuse("this row is in " + Names.quote(text) + ", but row " + firstRow + " is in "
                            + Names.quote(unit) + ", and nothing is converted; give all in one unit and remove this"
                            + " column, or keep the rows of one unit with --where");
        }
        unit = text;
        firstRow = row.number();
    }

    /** The unit that the rows stated, or else the given one. */
    public String orElse(String other) {
        return unit.isEmpty() ? other : unit;
    }
}
