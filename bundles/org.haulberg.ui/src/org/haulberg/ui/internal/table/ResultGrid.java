package org.haulberg.ui.internal.table;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.cell.IConfigLabelAccumulator;
import org.eclipse.nebula.widgets.nattable.layer.event.IStructuralChangeEvent;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionModel;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.CellSelectionEvent;
import org.eclipse.nebula.widgets.nattable.sort.event.ColumnHeaderClickEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.io.table.Table;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.widgets.Theme;

/** A read-only grid that asks its table only for the cells on screen. A click on a heading sorts, in the background. */
public final class ResultGrid {

    private static final int SAMPLED_ROWS = 40;
    private static final int WIDEST_COLUMN = 900;

    private final CellTexts cells = new CellTexts();
    private final DataLayer body = new DataLayer(cells.body());
    private final DataLayer headings = new DataLayer(cells.header());
    private final SelectionLayer selection = new SelectionLayer(body, false);
    private final NatTable grid;
    private final Latest sorting;
    private Table source = CellTexts.NONE;
    private int sortColumn = -1;
    private boolean descending;
    private Point pointed = new Point(-1, -1);

    /** Adds the grid to {@code parent}, which has a grid layout or is a sash. */
    public ResultGrid(Composite parent) {
        selection.setSelectionModel(new SelectionModel(selection) {
            @Override
            public void handleLayerEvent(IStructuralChangeEvent event) {
                // New rows clear the selection anyway. The inherited check visits every row, for seconds on a long
                // table.
            }
        });
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.addConfiguration(new DefaultMoveSelectionConfiguration());
        var viewport = new ViewportLayer(selection);
        var header = new ColumnHeaderLayer(headings, viewport, selection, false);
        header.addConfiguration(new DefaultColumnResizeBindings());
        var layers = new CompositeLayer(1, 2);
        layers.setChildLayer(GridRegion.COLUMN_HEADER, header, 0, 0);
        layers.setChildLayer(GridRegion.BODY, viewport, 0, 1);
        IConfigLabelAccumulator numbers = (labels, column, row) -> {
            if (column >= 0 && column < cells.table().columns().size() && cells.isNumeric(column)) {
                labels.addLabel(GridLook.NUMBER);
            }
        };
        body.setConfigLabelAccumulator(numbers);
        headings.setConfigLabelAccumulator(numbers);
        grid = new NatTable(parent, NatTable.DEFAULT_STYLE_OPTIONS, layers, false);
        grid.configure();
        grid.getUiBindingRegistry()
                .registerFirstSingleClickBinding(
                        new ColumnHeaderClickEventMatcher(SWT.NONE, MouseEventMatcher.LEFT_BUTTON),
                        (table, event) -> sortBy(table.getColumnIndexByPosition(table.getColumnPositionByX(event.x))));
        grid.addListener(SWT.MouseMove, event -> explain(event.x, event.y));
        grid.addListener(SWT.MenuDetect, event -> point(grid.toControl(event.x, event.y)));
        grid.addListener(SWT.MouseExit, event -> grid.setToolTipText(null));
        Theme.keepColours(grid);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        sorting = new Latest("Sorting a table", grid);
        setStale(false);
    }

    /** Returns the widget. */
    public Control control() {
        return grid;
    }

    /** Returns the rows as they are shown. */
    public Table table() {
        return cells.table();
    }

    /** Shows {@code table}, or nothing if it is null. It stays sorted by the column of the same name. */
    public void show(Table table) {
        Table next = table == null ? CellTexts.NONE : table;
        if (!next.columns().equals(source.columns())) {
            sortColumn = sortColumn < 0
                    ? -1
                    : TableKeys.indexOf(next, source.columns().get(sortColumn).name());
        }
        source = next;
        arrange();
    }

    /** Shows a row of totals below the headings, in the columns of the same names; null for none. */
    public void showTotals(Table totals) {
        cells.showTotals(totals == null ? CellTexts.NONE : totals);
        fitColumns(false);
        grid.refresh();
    }

    /** Returns the column (x) and the row (y) on which the context menu was opened; -1 outside the cells. */
    public Point pointed() {
        return pointed;
    }

    /** Takes up the theme's colours, greyed if the rows are stale. */
    public void setStale(boolean stale) {
        GridLook.apply(grid, stale);
    }

    /** Tells {@code listener} the row that the user moves to. */
    public void onRow(IntConsumer listener) {
        selection.addLayerListener(event -> {
            if (event instanceof CellSelectionEvent && grid.isFocusControl()) {
                int row = selection.getSelectionAnchor().getRowPosition();
                if (row >= 0 && row < table().rowCount()) {
                    listener.accept(row);
                }
            }
        });
    }

    /** Returns the rows that hold a selected cell or, if there are none, all. */
    public IntStream chosenRows() {
        var ranges = selection.getSelectedRowPositions();
        return ranges.isEmpty()
                ? IntStream.range(0, table().rowCount())
                : ranges.stream()
                        .sorted(Comparator.comparingInt(range -> range.start))
                        .flatMapToInt(range -> IntStream.range(range.start, Math.min(range.end, table().rowCount())));
    }

    /** Selects every row. */
    public void selectAll() {
        selection.selectAll();
    }

    /** Sorts by a column: rising, then falling, then not at all. */
    public void sortBy(int column) {
        if (column < 0) {
            return;
        }
        boolean again = column == sortColumn;
        sortColumn = again && descending ? -1 : column;
        descending = again && !descending;
        arrange();
    }

    private void arrange() {
        Table table = source;
        int column = sortColumn;
        boolean falling = descending;
        if (column < 0) {
            sorting.cancel();
            display(table, -1);
        } else {
            sorting.compute(() -> RowSubset.sorted(table, column, falling), sorted -> display(sorted, column));
        }
    }

    private void display(Table table, int sortedBy) {
        boolean fresh = !table.columns().equals(table().columns()) || table().rowCount() == 0;
        selection.clear(false);
        cells.show(table, sortedBy, descending);
        fitColumns(fresh);
        grid.refresh();
    }

    /** Measures some rows. Unless the columns are {@code fresh}, they only grow. */
    private void fitColumns(boolean fresh) {
        var measure = new GC(grid);
        measure.setFont(JFaceResources.getDialogFont());
        int height = measure.getFontMetrics().getHeight() + 6;
        body.setDefaultRowHeight(height);
        headings.setDefaultRowHeight(height + 2);
        int rows = table().rowCount();
        for (int column = 0; column < table().columns().size(); column++) {
            int width = Math.max(
                    measure.textExtent(cells.heading(column) + " ▲").x, measure.textExtent(cells.total(column)).x);
            for (int row = 0; row < rows; row += 1 + rows / SAMPLED_ROWS) {
                width = Math.max(width, measure.textExtent(cells.text(row, column) + "0").x);
            }
            width = Math.min(WIDEST_COLUMN, width + 2 * GridLook.PADDING + 2);
            body.setColumnWidthByPosition(
                    column, fresh ? width : Math.max(width, body.getConfiguredColumnWidthByPosition(column)), false);
        }
        measure.dispose();
    }

    private void point(Point at) {
        int position = grid.getRowPositionByY(at.y);
        pointed = new Point(
                grid.getColumnIndexByPosition(grid.getColumnPositionByX(at.x)),
                position < cells.headerRows() ? -1 : grid.getRowIndexByPosition(position));
    }

    private void explain(int x, int y) {
        int column = grid.getColumnIndexByPosition(grid.getColumnPositionByX(x));
        int position = grid.getRowPositionByY(y);
        String text = null;
        if (column >= 0 && column < table().columns().size() && position == 0) {
            text = table().columns().get(column).help();
        } else if (column >= 0 && column < table().columns().size() && position == 1 && cells.headerRows() > 1) {
            text = cells.totalHelp(column);
        } else if (column >= 0 && column < table().columns().size() && position > 0 && !cells.isNumeric(column)) {
            int row = grid.getRowIndexByPosition(position);
            text = row >= 0
                            && row < table().rowCount()
                            && cells.text(row, column).length() > 40
                    ? cells.text(row, column)
                    : null;
        }
        text = text == null ? null : text.replace("&", "&&");
        if (!Objects.equals(text, grid.getToolTipText())) {
            grid.setToolTipText(text);
        }
    }
}
