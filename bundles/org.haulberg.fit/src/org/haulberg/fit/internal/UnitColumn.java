package org.haulberg.fit.internal;

import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;

/** A column that states each row's currency or unit of quantity. Nothing is converted, so all rows must agree. */
public final class UnitColumn {
    private static final Set<String> MONEY = Set.of(
            "currency",
            "currencycode",
            "curr",
            "ccy",
            "freightcurrency",
            "ratecurrency",
            "währung",
            "devise",
            "moneda");
    private static final Set<String> QUANTITY = Set.of(
            "unit",
            "uom",
            "quantityunit",
            "qtyunit",
            "weightunit",
            "weightuom",
            "quantityuom",
            "rateunit",
            "per",
            "einheit");

    private final RoleTable table;
    private final int column;
    private String unit = "";
    private int firstRow;

    private UnitColumn(RoleTable table, Set<String> headers) {
        this.table = table;
        column = IntStream.range(0, table.data().names().size())
                .filter(at -> !table.columns().columns().containsValue(at))
                .filter(at -> headers.contains(Names.key(table.data().names().get(at))))
                .findFirst()
                .orElse(-1);
    }

    public static UnitColumn ofMoney(RoleTable table) {
        return new UnitColumn(table, MONEY);
    }

    public static UnitColumn ofQuantity(RoleTable table) {
        return new UnitColumn(table, QUANTITY);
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
