package org.haulberg.ui.grid.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.command.FreezeColumnCommand;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.event.RowStructuralRefreshEvent;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.event.CellSelectionEvent;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.ui.grid.internal.sheet.Cells;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Theme;

/** The NatTable for one set of columns. Only the cells in sight are ever asked for their text. */
public final class SheetTable {
    /** The size of a part of the table. Its painters take the contents from the view. */
    private record Extent(IntSupplier columns, IntSupplier rows) implements IDataProvider {
        @Override
        public Object getDataValue(int column, int row) {
            return null;
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException("Cells are edited through the session");
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }
    }

    private final ScenarioSession session;
    private final SheetView view;
    private final List<SheetColumn> columns;
    private final DataLayer body;
    private final DataLayer numbers;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final NatTable widget;
    private final CellSizes sizes;
    private final CellEditor editor;

    SheetTable(Composite parent, ScenarioSession session, GridPanel panel) {
        this.session = session;
        view = panel.view();
        columns = view.columns();
        sizes = new CellSizes(parent, view);
        var bodyExtent = new Extent(columns::size, this::lines);
        body = new DataLayer(bodyExtent, sizes.narrowest(), sizes.line());
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        var frozen = new CompositeFreezeLayer(new FreezeLayer(selection), viewport, selection, false);
        var headingExtent = new Extent(columns::size, () -> 1);
        var numberExtent = new Extent(() -> 1, this::lines);
        numbers = new DataLayer(numberExtent, sizes.numbers(), sizes.line());
        var headings = new ColumnHeaderLayer(
                new DataLayer(headingExtent, sizes.narrowest(), sizes.heading()), frozen, selection, false);
        headings.addConfiguration(new DefaultColumnResizeBindings());
        var rowNumbers = new RowHeaderLayer(numbers, frozen, selection, false);
        var corner = new CornerLayer(new DataLayer(new Extent(() -> 1, () -> 1)), rowNumbers, headings);
        widget = new NatTable(
                parent,
                NatTable.DEFAULT_STYLE_OPTIONS,
                new GridLayer(frozen, headings, rowNumbers, corner, false),
                false);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(widget);
        widget.setFont(JFaceResources.getDialogFont());
        Theme.keepColours(widget);
        editor = new CellEditor(this, panel);
        widget.configure();
        paintInTheme();
        Theme.onChange(widget, this::paintInTheme);
        sizes.widths().forEach((column, width) -> body.setColumnWidthByPosition(column, width, false));
        if (!view.sheet().ownsRows() && columns.size() > 1) {
            widget.doCommand(new FreezeColumnCommand(frozen, 0));
        }
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                panel.selected();
            }
        });
        new GridInput(this, panel).install();
    }

    /** The control. */
    public NatTable widget() {
        return widget;
    }

    /** The selected cells. */
    public Cells cells() {
        var cells = new Cells(new TreeMap<>());
        for (Rectangle area : selection.getSelectionModel().getSelections()) {
            int row = Math.max(0, area.y);
            int column = Math.max(0, area.x);
            cells.add(row, column, Math.min(area.height, lines() - row), Math.min(area.width, columns.size() - column));
        }
        return cells;
    }

    /** Selects a rectangle of cells as the user would, and scrolls to its first. */
    public void select(int row, int column, int rowCount, int columnCount) {
        selection.clear(false);
        if (row >= 0 && rowCount > 0) {
            selection.getSelectionModel().addSelection(new Rectangle(column, row, columnCount, rowCount));
            moveCursor(row, column, true);
        }
        selection.fireLayerEvent(new CellSelectionEvent(selection, -1, -1, false, false));
        widget.redraw();
    }

    /** What is said of a cell in its tooltip: its findings, or else its help. */
    public String noteAt(int row, int column) {
        return CellNote.of(session, view, row, column).text();
    }

    boolean hasRemark(int row, int column) {
        return CellNote.of(session, view, row, column).isRemark();
    }

    CellEditor editor() {
        return editor;
    }

    /** The rows, and the line after them that adds a row. */
    int lines() {
        return view.rows().size() + (view.sheet().ownsRows() ? 1 : 0);
    }

    /** Moves the cursor off a cell that takes no edits, to the first selected one that does. Tells if there is one. */
    boolean findEditable() {
        Point cursor = cursor();
        if (cursor == null || takesEdits(cursor.y, cursor.x)) {
            return cursor != null;
        }
        for (Map.Entry<Integer, BitSet> row : cells().byRow().entrySet()) {
            OptionalInt column = row.getValue().stream()
                    .filter(each -> takesEdits(row.getKey(), each))
                    .findFirst();
            if (column.isPresent()) {
                moveCursor(row.getKey(), column.getAsInt(), true);
                return true;
            }
        }
        return false;
    }

    private boolean takesEdits(int row, int column) {
        return row >= view.rows().size()
                || columns.get(column).isEditable(view.rows().get(row));
    }

    /** The cell that typing edits, as column and row, or null. */
    Point cursor() {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        boolean inside = anchor.rowPosition >= 0 && anchor.rowPosition < lines() && anchor.columnPosition >= 0;
        return inside ? new Point(anchor.columnPosition, anchor.rowPosition) : null;
    }

    CellNote noteAtCursor() {
        Point cursor = cursor();
        return cursor == null ? CellNote.of(session, view, -1, -1) : CellNote.of(session, view, cursor.y, cursor.x);
    }

    /** Scrolls to a cell, and gives its bounds in the control, or null if the control is too small to show it. */
    Rectangle reveal(Point cell) {
        viewport.moveCellPositionIntoViewport(cell.x, cell.y);
        for (int row = 1; row < widget.getRowCount(); row++) {
            for (int column = 1;
                    widget.getRowIndexByPosition(row) == cell.y && column < widget.getColumnCount();
                    column++) {
                if (widget.getColumnIndexByPosition(column) == cell.x) {
                    return widget.getBoundsByPosition(column, row);
                }
            }
        }
        return null;
    }

    void rowsChanged() {
        selection.clear(false);
        numbers.setColumnWidthByPosition(0, sizes.numbers(), false);
        body.fireLayerEvent(new RowStructuralRefreshEvent(body));
    }

    /** Selects the given columns of these elements' rows, without telling anyone. */
    void selectRows(Set<EObject> elements, int[] selectedColumns, boolean scroll) {
        selection.clear(false);
        List<EObject> rows = view.rows();
        int first = -1;
        int start = -1;
        for (int row = 0; row <= rows.size() && selectedColumns.length > 0; row++) {
            boolean selected = row < rows.size() && elements.contains(rows.get(row));
            if (selected && start < 0) {
                start = row;
                first = first < 0 ? row : first;
            } else if (!selected && start >= 0) {
                selectRun(start, row - start, selectedColumns);
                start = -1;
            }
        }
        if (first >= 0) {
            moveCursor(first, selectedColumns[0], scroll);
        }
        widget.redraw();
    }

    private void selectRun(int row, int rowCount, int[] selectedColumns) {
        int from = 0;
        for (int i = 1; i <= selectedColumns.length; i++) {
            if (i == selectedColumns.length || selectedColumns[i] != selectedColumns[i - 1] + 1) {
                selection
                        .getSelectionModel()
                        .addSelection(new Rectangle(selectedColumns[from], row, i - from, rowCount));
                from = i;
            }
        }
    }

    private void moveCursor(int row, int column, boolean scroll) {
        selection.moveSelectionAnchor(column, row);
        selection.setLastSelectedCell(column, row);
        if (scroll && widget.getClientArea().height > 0) {
            viewport.moveCellPositionIntoViewport(column, row);
        } else if (scroll) {
            widget.getDisplay().asyncExec(() -> {
                if (!widget.isDisposed() && widget.getClientArea().height > 0 && cursor() != null) {
                    reveal(cursor());
                }
            });
        }
    }

    private void paintInTheme() {
        TableColours colours = TableColours.of(widget);
        IConfigRegistry registry = widget.getConfigRegistry();
        widget.setBackground(colours.theme().background());
        registry.registerConfigAttribute(FreezeConfigAttributes.SEPARATOR_COLOR, colours.faint());
        registry.registerConfigAttribute(
                CellConfigAttributes.GRID_LINE_COLOR, colours.theme().grid());
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER, new CellPainter(session, view, this, sizes, colours));
        widget.redraw();
    }
}
