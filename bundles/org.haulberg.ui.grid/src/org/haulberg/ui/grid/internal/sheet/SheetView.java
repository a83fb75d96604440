package org.haulberg.ui.grid.internal.sheet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.effects.UnusedValues;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/**
 * The rows of a sheet as one table shows them, sorted and filtered. Both are applied when asked for and not after each
 * edit, so that a row never jumps away from under the user; rows that are new since then come last.
 */
public final class SheetView {
    /** A row with its value in the sorted column, worked out once. */
    private record Keyed(EObject row, double number, String text) {}

    private final Sheet sheet;
    private Scenario scenario;
    private UnusedValues unused;
    private List<SheetColumn> columns = List.of();
    private List<EObject> all = List.of();
    private List<EObject> rows = List.of();
    private int sorted = -1;
    private boolean descending;
    private String filter = "";

    /** A view of all rows in the scenario's order. */
    public SheetView(Sheet sheet, Scenario scenario) {
        this.sheet = sheet;
        refresh(scenario);
    }

    public Sheet sheet() {
        return sheet;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The columns. The same list is given for as long as they do not change. */
    public List<SheetColumn> columns() {
        return columns;
    }

    /** The rows that are shown. The same list is given for as long as they do not change. */
    public List<EObject> rows() {
        return rows;
    }

    /** Which values have no effect, as of the last refresh. */
    public UnusedValues unused() {
        return unused;
    }

    /** The number of rows, shown or not. */
    public int total() {
        return all.size();
    }

    /** 1 if the rows rise by this column, -1 if they fall, or else 0. */
    public int direction(int column) {
        if (column != sorted) {
            return 0;
        }
        return descending ? -1 : 1;
    }

    /** Catches up with the scenario, or with one that has replaced it. */
    public void refresh(Scenario current) {
        boolean replaced = current != scenario;
        scenario = current;
        unused = new UnusedValues(scenario);
        List<SheetColumn> nowColumns = sheet.columns(scenario);
        if (!nowColumns.equals(columns)) {
            sorted = sorted < 0 ? -1 : nowColumns.indexOf(columns.get(sorted));
            columns = nowColumns;
        }
        List<EObject> before = all;
        all = Elements.all(scenario, sheet.rowType());
        if (all.equals(before)) {
            return;
        }
        if (replaced || sorted < 0 && filter.isBlank()) {
            arrange();
            return;
        }
        var present = new HashSet<>(all);
        var known = new HashSet<>(before);
        rows = Stream.concat(
                        rows.stream().filter(present::contains), all.stream().filter(row -> !known.contains(row)))
                .toList();
    }

    /** Sorts by a column: rising at first, then falling, then not at all. */
    public void sortBy(int column) {
        boolean again = column == sorted;
        sorted = again && descending ? -1 : column;
        descending = again && !descending;
        arrange();
    }

    /** Shows only the rows that a {@link SheetFilter} of this text lets pass. */
    public void filter(String text) {
        filter = text;
        arrange();
    }

    private void arrange() {
        List<EObject> passing =
                all.stream().filter(SheetFilter.of(filter, columns, scenario)).toList();
        if (sorted < 0) {
            rows = passing;
            return;
        }
        SheetColumn column = columns.get(sorted);
        Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text, Ids.ORDER);
        rows = passing.stream()
                .map(row -> keyed(row, column))
                .sorted(descending ? order.reversed() : order)
                .map(Keyed::row)
                .toList();
    }

    private Keyed keyed(EObject row, SheetColumn column) {
        String text = column.shown(row);
        OptionalDouble number = column.number(scenario, row);
        return new Keyed(row, number.orElse(Double.POSITIVE_INFINITY), number.isPresent() ? "" : text);
    }
}
