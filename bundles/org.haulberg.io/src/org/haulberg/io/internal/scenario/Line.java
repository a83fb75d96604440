package org.haulberg.io.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Flags;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.horizon.Convention;

/**
 * The cells of one element. A cell that cannot be read is reported, and gives null.
 *
 * @param columns for each of the table's fields, its column or -1
 * @param period the period that the header gives, where there is one column a period
 */
record Line(TableScan scan, Row row, int[] columns, int period) {
    static final int NO_PERIOD = -1;

    List<Field> fields() {
        return scan.layout().table().fields();
    }

    int field(String name) {
        return scan.layout().table().indexOf(name);
    }

    Cell cell(int field) {
        return row.cell(columns[field]);
    }

    Place place(int field) {
        return scan.layout().place(row.number(), columns[field]);
    }

    Place place() {
        return scan.layout().sheet().origin().row(row.number());
    }

    void error(int field, String cause) {
        scan.faults().error(place(field), cause);
    }

    /** The cell's text; null if it is empty, which is an error in a required column. */
    String text(int field) {
        Cell cell = cell(field);
        if (cell.isEmpty()) {
            if (columns[field] >= 0 && fields().get(field).need() == Field.Need.REQUIRED) {
                error(field, "the cell is empty, but " + fields().get(field).name() + " is required");
            }
            return null;
        }
        if (cell.defect() != null) {
            error(field, cell.defect());
            return null;
        }
        return cell.text();
    }

    Double number(int field) throws InputException {
        double value = text(field) == null ? Double.NaN : scan.numbers().read(cell(field), () -> place(field));
        return Double.isNaN(value) ? null : value;
    }

    Integer integer(int field) throws InputException {
        if (period != NO_PERIOD) {
            return period;
        }
        Double value = number(field);
        if (value != null && value != value.intValue()) {
            error(
                    field,
                    Names.quote(cell(field).text())
                            + (value == Math.rint(value) ? " is too large" : " is not a whole number"));
            return null;
        }
        return value == null ? null : value.intValue();
    }

    Boolean flag(int field) {
        String text = text(field);
        Optional<Boolean> flag = text == null ? Optional.empty() : Flags.read(text);
        if (text != null && flag.isEmpty()) {
            error(field, Names.quote(text) + " is neither yes nor no");
        }
        return flag.orElse(null);
    }

    Convention convention(int field) {
        String text = text(field);
        Convention convention = text == null ? null : Convention.get(text.toLowerCase(Locale.ROOT));
        if (text != null && convention == null) {
            error(field, Names.quote(text) + " is not a convention; write periods or paper");
        }
        return convention;
    }
}
