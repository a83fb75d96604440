package org.haulberg.io.internal.scenario;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Degrees;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.Calendars;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.numbers.YesOrNo;
import org.haulberg.model.text.Labels;

/**
 * The cells of one element. A cell that cannot be read is reported, and gives null.
 *
 * @param columns for each of the table's fields, its column or -1
 * @param period the period that the header gives, where there is one column a period
 * @param implied the cells of fields that the row does not hold itself, such as a matrix's market
 */
record Line(TableScan scan, Row row, int[] columns, int period, Map<Integer, Cell> implied) {
    static final int NO_PERIOD = -1;

    Line(TableScan scan, Row row, int[] columns, int period) {
        this(scan, row, columns, period, Map.of());
    }

    /** This line with one more implied cell. */
    Line with(int field, Cell cell) {
        Map<Integer, Cell> more = new HashMap<>(implied);
        more.put(field, cell);
        return new Line(scan, row, columns, period, more);
    }

    List<Field> fields() {
        return Field.of(scan.layout().table());
    }

    int field(String name) {
        return Field.indexOf(scan.layout().table(), name);
    }

    Cell cell(int field) {
        return implied.containsKey(field) ? implied.get(field) : row.cell(columns[field]);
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

    void refuseEmpty(int field) {
        error(field, "the cell is empty, but " + fields().get(field).name() + " is required");
    }

    /** The cell's text; null if it is empty, which is an error in a required column. */
    String text(int field) {
        Cell cell = cell(field);
        if (cell.isEmpty()) {
            if (columns[field] >= 0 && fields().get(field).mustBeFilled()) {
                refuseEmpty(field);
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
        double value =
                text(field) == null ? Double.NaN : scan.numbers().read(cell(field), columns[field], () -> place(field));
        return Double.isNaN(value) ? null : value;
    }

    /** The degrees in a cell of a latitude or a longitude; NaN for any other field, or if it holds none. */
    double degrees(int field) {
        EStructuralFeature feature = fields().get(field).feature();
        if (feature == NetworkPackage.Literals.NODE__LATITUDE) {
            return Degrees.latitude(cell(field).text());
        }
        return feature == NetworkPackage.Literals.NODE__LONGITUDE
                ? Degrees.longitude(cell(field).text())
                : Double.NaN;
    }

    /** A period that is written as its number or as a date. */
    Integer period(int field) throws InputException {
        if (period != NO_PERIOD || cell(field).isEmpty()) {
            return period != NO_PERIOD ? Integer.valueOf(period) : integer(field);
        }
        String text = scan.periodText(row, columns[field]);
        if (scan.dates().isDate(text, scan)) {
            return scan.dates().period(text, () -> place(field));
        } else if (!scan.numbersPeriods()) {
            error(
                    field,
                    Names.quote(text)
                            + " is not a date; write one such as Jul 2027, or head the column period and count from 0");
            return null;
        }
        return integer(field);
    }

    Integer integer(int field) throws InputException {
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
        Optional<Boolean> flag = text == null ? Optional.empty() : YesOrNo.read(text);
        if (text != null && flag.isEmpty()) {
            error(field, Names.quote(text) + " is neither yes nor no");
        }
        return flag.orElse(null);
    }

    Object choice(int field) {
        String text = text(field);
        ScenarioColumn column = fields().get(field).column();
        Object choice = text == null ? null : column.choice(text).orElse(null);
        if (text != null && choice == null) {
            error(
                    field,
                    Names.quote(text) + " is not a " + column.label().toLowerCase(Locale.ROOT) + "; write "
                            + Labels.either(column.choices()));
        }
        return choice;
    }

    LocalDate date(int field) {
        Optional<LocalDate> date = cell(field).date();
        String text = date.isPresent() ? null : text(field);
        if (text != null) {
            date = Calendars.firstDay(text);
            if (date.isEmpty()) {
                error(
                        field,
                        Names.quote(text) + " is not a date that can be read in one way only; write it as 2027-01-31");
            }
        }
        return date.orElse(null);
    }
}
