package org.haulberg.io.internal.cells;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.numbers.CurrencyMark;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.numbers.Numeral;

/**
 * Reads the numbers of one sheet. Most spellings show their decimal mark. For one that does not, such as 1,234, the
 * sheet's other numbers decide; then the user's choice; then those of its neighbours with the same separator; then
 * the custom that goes with the separator, with a warning. If none of them does, the cell is an error.
 */
public final class NumberReader {
    private final Sheet sheet;
    private final int headerRow;
    private final BitSet numericColumns;
    private final ReadOptions options;
    private final Faults faults;
    private final List<NumberReader> neighbours;
    private final Currencies currencies;
    private Set<Notation> shown;
    private boolean warned;
    private boolean warnedOfFormulas;

    /** Makes a reader and adds it to the list of the readers of one folder or workbook. */
    public NumberReader(Sheet sheet, int headerRow, BitSet numericColumns, Reading reading) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.numericColumns = numericColumns;
        options = reading.options();
        faults = reading.faults();
        currencies = reading.currencies();
        neighbours = reading.numberReaders();
        neighbours.add(this);
    }

    /** The value of a cell that is not empty; or NaN, after an error has been recorded. */
    public double read(Cell cell, int column, Supplier<Place> place) throws InputException {
        if (cell.defect() != null) {
            return refuse(place, cell.defect());
        }
        Numeral numeral = numeral(cell);
        if (numeral.isNumber()) {
            return value(cell, numeral, column, place);
        }
        String cause = cell.text().startsWith("=")
                ? " is a formula; save its value instead"
                : cell.text().equals("-")
                        ? " is not a number: it can mean zero or no value; write 0, or leave the cell empty"
                        : " is not a number";
        return refuse(place, Names.quote(cell.text()) + cause);
    }

    /** As {@link #read}, but an empty cell or one that holds no number is NaN without an error. */
    public double readIfNumber(Cell cell, int column, Supplier<Place> place) throws InputException {
        if (cell.type() == Cell.Type.FORMULA) {
            return refuse(place, cell.defect());
        }
        Numeral numeral = numeral(cell);
        return numeral.isNumber() ? value(cell, numeral, column, place) : Double.NaN;
    }

    /** The currency that the cells read so far have shown in a column. */
    public Optional<CurrencyMark> currency(int column) {
        return currencies.of(new Currencies.ColumnOf(sheet.origin(), column));
    }

    private static Numeral numeral(Cell cell) {
        if (cell.type() == Cell.Type.NUMBER) {
            double value = Double.parseDouble(cell.text());
            return new Numeral(value, value, cell.currency());
        }
        return Numeral.of(cell.type() == Cell.Type.TEXT ? cell.text() : "");
    }

    private double value(Cell cell, Numeral numeral, int column, Supplier<Place> place) throws InputException {
        String text = cell.text();
        if (cell.source() == Cell.Source.UNCONFIRMED && !warnedOfFormulas) {
            warnedOfFormulas = true;
            faults.warning(
                    place.get(),
                    "the workbook asks to be recalculated, so the formula's stored value " + text
                            + " may be out of date, and others on this sheet alike; to be sure, recalculate it in a spreadsheet and save it");
        }
        if (numeral.currency().isPresent()) {
            currencies.add(
                    new Currencies.ColumnOf(sheet.origin(), column),
                    numeral.currency().get(),
                    place);
        }
        double value = numeral.isAmbiguous() ? decide(text, numeral, place) : numeral.value(Notation.DECIMAL_POINT);
        return Double.isInfinite(value) ? refuse(place, Names.quote(text) + " is too large a number") : value;
    }

    private double decide(String text, Numeral numeral, Supplier<Place> place) throws InputException {
        boolean point = Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma());
        Set<Notation> marks = shown();
        if (marks.size() == 1) {
            return numeral.value(marks.iterator().next());
        }
        if (options.decimalMark().isPresent()) {
            return options.decimalMark().get() == ReadOptions.DecimalMark.POINT
                    ? numeral.withPoint()
                    : numeral.withComma();
        }
        if (point && sheet.separator() == ',') {
            return numeral.withPoint();
        }
        Optional<Notation> likely = marks.isEmpty() ? likely(point) : Optional.empty();
        String choices = numeral.readings();
        if (likely.isEmpty()) {
            return refuse(
                    place,
                    Names.quote(text) + " is ambiguous: it can mean " + choices + ", and the table shows "
                            + (marks.isEmpty() ? "no decimal mark" : "both decimal marks")
                            + "; write it without a thousands separator or with one more decimal, or name the mark with --decimal");
        }
        double value = numeral.value(likely.get());
        if (!warned) {
            warned = true;
            faults.warning(
                    place.get(),
                    Names.quote(text) + " can mean " + choices
                            + ", and no other number of the table shows its decimal mark; it was read as "
                            + NumberText.of(value)
                            + ", and others like it alike; name the mark with --decimal if that is wrong");
        }
        return value;
    }

    private Optional<Notation> likely(boolean point) throws InputException {
        Set<Notation> marks = EnumSet.noneOf(Notation.class);
        for (NumberReader neighbour : neighbours) {
            if (neighbour.sheet.separator() == sheet.separator()) {
                marks.addAll(neighbour.shown());
            }
        }
        if (!marks.isEmpty()) {
            return marks.size() == 1 ? Optional.of(marks.iterator().next()) : Optional.empty();
        }
        if (sheet.separator() == ';') {
            return point ? Optional.empty() : Optional.of(Notation.DECIMAL_COMMA);
        }
        return point || sheet.separator() == ',' ? Optional.of(Notation.DECIMAL_POINT) : Optional.empty();
    }

    /** The decimal marks that the sheet's numbers prove. This takes a scan, so it waits until it is needed. */
    private Set<Notation> shown() {
        if (shown == null) {
            shown = EnumSet.noneOf(Notation.class);
            try {
                sheet.scan(this::collectMarks);
            } catch (InputException e) {
                // The rows above the fault are the evidence; the scan that reads the sheet reports the fault.
                return shown;
            }
        }
        return shown;
    }

    private boolean collectMarks(Row row) {
        for (int i = numericColumns.nextSetBit(0);
                i >= 0 && i < row.cells().size() && row.number() > headerRow;
                i = numericColumns.nextSetBit(i + 1)) {
            Cell cell = row.cell(i);
            if (cell.type() == Cell.Type.TEXT && !cell.isEmpty()) {
                Numeral.of(cell.text()).proves().ifPresent(shown::add);
            }
        }
        return shown.size() < 2;
    }

    private double refuse(Supplier<Place> place, String cause) {
        faults.error(place.get(), cause);
        return Double.NaN;
    }
}
