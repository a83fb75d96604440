package org.haulberg.io.internal.cells;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.ReadOptions.DecimalMark;
import org.haulberg.model.InputException;

/**
 * Reads the numbers of one sheet. Most spellings show their decimal mark. For one that does not, such as 1,234, the
 * sheet's other numbers decide; then the user's choice; then those of its neighbours with the same separator; then
 * the custom that goes with the separator, with a warning. If none of them does, the cell is an error.
 */
public final class NumberReader {
    private static final int EXACT_DIGITS = 15;
    private static final int GROUP = 3;

    private final Sheet sheet;
    private final int headerRow;
    private final BitSet numericColumns;
    private final ReadOptions options;
    private final Faults faults;
    private final List<NumberReader> neighbours;
    private Set<DecimalMark> shown;
    private boolean warned;

    /** Makes a reader and adds it to the list of the readers of one folder or workbook. */
    public NumberReader(Sheet sheet, int headerRow, BitSet numericColumns, Reading reading) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.numericColumns = numericColumns;
        options = reading.options();
        faults = reading.faults();
        neighbours = reading.numberReaders();
        neighbours.add(this);
    }

    /** The value of a cell that is not empty; or NaN, after an error has been recorded. */
    public double read(Cell cell, Supplier<Place> place) throws InputException {
        String text = cell.text();
        double value = cell.type() == Cell.Type.NUMBER ? Double.parseDouble(text) : plain(text);
        if (cell.defect() != null) {
            return refuse(place, cell.defect());
        }
        if (Double.isNaN(value)) {
            Numeral numeral = Numeral.of(text);
            if (!numeral.isNumber()) {
                return refuse(
                        place,
                        Names.quote(text)
                                + (text.startsWith("=")
                                        ? " is a formula; save its value instead"
                                        : " is not a number"));
            }
            if (numeral.isAmbiguous()) {
                return decide(text, numeral, place);
            }
            value = numeral.value(numeral.proves().orElse(DecimalMark.POINT));
        }
        return Double.isInfinite(value) ? refuse(place, Names.quote(text) + " is too large a number") : value;
    }

    /** The quick way for digits with at most one point that cannot be a thousands separator; NaN for all else. */
    private static double plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = -1;
        long digits = 0;
        double scale = 1;
        if (text.length() - start > EXACT_DIGITS) {
            return Double.NaN;
        }
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
                scale *= point < 0 ? 1 : 10;
            } else if (c == '.' && point < 0 && i > start) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        boolean grouped =
                point > 0 && text.length() - point - 1 == GROUP && point - start <= GROUP && text.charAt(start) != '0';
        return grouped || text.length() == start ? Double.NaN : (start == 0 ? digits : -digits) / scale;
    }

    private double decide(String text, Numeral numeral, Supplier<Place> place) throws InputException {

        boolean point = text.indexOf('.') >= 0;
        Set<DecimalMark> marks = shown();
        if (marks.size() == 1) {
            return numeral.value(marks.iterator().next());
        }
        if (options.decimalMark().isPresent()) {
            return numeral.value(options.decimalMark().get());
        }
        if (point && sheet.separator() == ',') {
            return numeral.withPoint();
        }
        Optional<DecimalMark> likely = marks.isEmpty() ? likely(point) : Optional.empty();
        String choices = NumberText.of(numeral.withPoint()) + " or " + NumberText.of(numeral.withComma());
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

    private Optional<DecimalMark> likely(boolean point) throws InputException {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        for (NumberReader neighbour : neighbours) {
            if (neighbour.sheet.separator() == sheet.separator()) {
                marks.addAll(neighbour.shown());
            }
        }
        if (!marks.isEmpty()) {
            return marks.size() == 1 ? Optional.of(marks.iterator().next()) : Optional.empty();
        }
        if (sheet.separator() == ';') {
            return point ? Optional.empty() : Optional.of(DecimalMark.COMMA);
        }
        return point || sheet.separator() == ',' ? Optional.of(DecimalMark.POINT) : Optional.empty();
    }

    /** The decimal marks that the sheet's numbers prove. This takes a scan, so it waits until it is needed. */
    private Set<DecimalMark> shown() {
        if (shown == null) {
            shown = EnumSet.noneOf(DecimalMark.class);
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
                if (Double.isNaN(plain(cell.text()))) {
                    Numeral.of(cell.text()).proves().ifPresent(shown::add);
                } else if (cell.text().indexOf('.') >= 0) {
                    shown.add(DecimalMark.POINT);
                }
            }
        }
        return shown.size() < 2;
    }

    private double refuse(Supplier<Place> place, String cause) {
        faults.error(place.get(), cause);
        return Double.NaN;
    }
}
