package org.haulberg.fit.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.numbers.Numeral;

/**
 * Reads a column of numbers that may carry their unit, as "14 t" and "$25/t" do. The column's unit is that of its
 * header, or else the one that all its first numbers have. A cell in any other unit holds no number.
 */
public final class AmountColumn {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{1,40}?) ?(?:/|per )? ?(\\p{L}++)\\.?");
    private static final int SAMPLED_ROWS = 50;

    private final DataTable data;
    private final NumberReader numbers;
    private final int column;
    private final String unit;

    /** Opens a column whose header states this unit, or none if that is empty. */
    public AmountColumn(DataTable data, NumberReader numbers, int column, String stated) throws InputException {
        this.data = data;
        this.numbers = numbers;
        this.column = column;
        unit = stated.isEmpty() ? shownUnit() : StatedUnits.symbol(stated);
    }

    /** The unit, or the empty string. */
    public String unit() {
        return unit;
    }

    /** The number in a row, or NaN. */
    public double read(Row row) throws InputException {
        double value = read(row.cell(column), row);
        if (Double.isNaN(value) && !unit.isEmpty()) {
            Matcher cell = WITH_UNIT.matcher(row.cell(column).text());
            if (cell.matches() && StatedUnits.symbol(cell.group(2)).equalsIgnoreCase(unit)) {
                return read(Cell.text(cell.group(1)), row);
            }
        }
        return value;
    }

    private double read(Cell cell, Row row) throws InputException {
        return numbers.readIfNumber(cell, column, () -> data.place(row, column));
    }

    private String shownUnit() throws InputException {
        Set<String> units = new HashSet<>();
        for (Row row : data.firstRows(SAMPLED_ROWS)) {
            String text = row.cell(column).text();
            Matcher cell = WITH_UNIT.matcher(text);
            if (Numeral.of(text).isNumber()) {
                return "";
            } else if (cell.matches()
                    && StatedUnits.isUnit(cell.group(2))
                    && Numeral.of(cell.group(1)).isNumber()) {
                units.add(StatedUnits.symbol(cell.group(2)));
            }
        }
        return units.size() == 1 ? units.iterator().next() : "";
    }
}
