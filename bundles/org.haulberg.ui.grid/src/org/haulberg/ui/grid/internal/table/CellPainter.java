package org.haulberg.ui.grid.internal.table;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.haulberg.model.Severity;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.grid.internal.form.FormField;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Theme;

/** Paints every cell and heading. A finding tints its cell and marks its corner, and a value without effect is struck out, so colour is not the only sign. */
final class CellPainter extends AbstractCellPainter {
    private static final int PADDING = CellSizes.PADDING;
    private static final int BOX = 12;
    private static final int CORNER = 7;
    private static final int LONGEST = 400;
    private static final String UNUSED = "no effect";

    private final ScenarioSession session;
    private final SheetView view;
    private final SheetTable table;
    private final CellSizes sizes;
    private final TableColours colours;
    private final Theme theme;

    CellPainter(ScenarioSession session, SheetView view, SheetTable table, CellSizes sizes, TableColours colours) {
        this.session = session;
        this.view = view;
        this.table = table;
        this.sizes = sizes;
        this.colours = colours;
        theme = colours.theme();
    }

    @Override
    public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
        boolean selected = cell.getDisplayMode() == DisplayMode.SELECT;
        LabelStack labels = cell.getConfigLabels();
        gc.setFont(JFaceResources.getDialogFont());
        gc.setBackground(selected ? colours.selectedHeader() : colours.header());
        gc.fillRectangle(bounds);
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        if (labels.hasLabel(GridRegion.CORNER)
                || column < 0
                || row < 0
                || column >= view.columns().size()) {
            return;
        }
        if (labels.hasLabel(GridRegion.COLUMN_HEADER)) {
            paintHeading(gc, bounds, column);
        } else if (labels.hasLabel(GridRegion.ROW_HEADER)) {
            write(gc, bounds, row < view.rows().size() ? Integer.toString(row + 1) : "+", theme.muted(), true);
        } else {
            paintBody(gc, bounds, row, column, selected);
        }
    }

    @Override
    public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
        return sizes.width(cell.getColumnIndex());
    }

    @Override
    public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
        return sizes.line();
    }

    private void paintHeading(GC gc, Rectangle bounds, int index) {
        SheetColumn column = view.columns().get(index);
        int half = (bounds.height - PADDING) / 2;
        var upper = new Rectangle(bounds.x, bounds.y + PADDING / 2, bounds.width, half);
        write(gc, upper, column.label(), theme.foreground(), column.isNumber());
        write(
                gc,
                new Rectangle(upper.x, upper.y + half, upper.width, half),
                sizes.unit(index),
                theme.muted(),
                column.isNumber());
        int direction = view.direction(index);
        if (direction != 0) {
            int x = column.isNumber() ? upper.x + PADDING + 4 : upper.x + upper.width - PADDING - 4;
            int y = upper.y + half / 2;
            gc.setBackground(theme.accent());
            gc.fillPolygon(new int[] {x - 5, y + 3 * direction, x + 5, y + 3 * direction, x, y - 3 * direction});
        }
    }

    private void paintBody(GC gc, Rectangle bounds, int index, int columnIndex, boolean selected) {
        SheetColumn column = view.columns().get(columnIndex);
        EObject row = index < view.rows().size() ? view.rows().get(index) : null;
        List<Finding> findings = row == null ? List.of() : CellNote.findings(session, column, row);
        Severity severity = findings.isEmpty() ? null : findings.get(0).severity();
        boolean unused = row != null && column.unused(view.unused(), row).isPresent();
        if (selected || row == null || severity != null || column.isEditable(row) && !unused) {
            gc.setBackground(selected ? colours.selected() : colours.tint(severity));
            gc.fillRectangle(bounds);
        }
        // A row that was just deleted is still here until the session's next batch.
        if (row != null && row.eContainer() != null) {
            String text = column.text(row);
            if (column.isFlag()) {
                paintBox(gc, bounds, text.equals("yes"), unused ? colours.faint() : theme.accent());
            } else if (unused) {
                paintUnused(gc, bounds, text, column.isNumber());
            } else {
                if (column instanceof FeatureColumn && Assumed.isMarked(row, column.feature())) {
                    gc.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
                }
                write(
                        gc,
                        bounds,
                        text.isEmpty() ? column.inherited(row) : text,
                        text.isEmpty() ? colours.faint() : colours.text(severity, theme.foreground()),
                        column.isNumber());
            }
        }
        if (severity != null) {
            gc.setBackground(colours.text(severity, null));
            gc.fillPolygon(new int[] {bounds.x, bounds.y, bounds.x + CORNER, bounds.y, bounds.x, bounds.y + CORNER});
        }
        if (selected && new Point(columnIndex, index).equals(table.cursor())) {
            gc.setForeground(theme.accent());
            gc.drawRectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1);
        }
    }

    /** Where the check box of a cell lies. */
    static Rectangle box(Rectangle cell) {
        return new Rectangle(cell.x + PADDING, cell.y + (cell.height - BOX) / 2 - 1, BOX, BOX);
    }

    private void paintUnused(GC gc, Rectangle bounds, String text, boolean right) {
        if (text.isEmpty()) {
            return;
        }
        write(gc, bounds, text, theme.muted(), right);
        int width = Math.min(gc.stringExtent(text).x, bounds.width - 2 * PADDING);
        int x = right ? bounds.x + bounds.width - PADDING - width : bounds.x + PADDING;
        gc.drawLine(x, bounds.y + bounds.height / 2, x + width, bounds.y + bounds.height / 2);
        gc.setFont(FormField.smallFont());
        if (width + gc.stringExtent(UNUSED).x + 3 * PADDING <= bounds.width) {
            write(gc, bounds, UNUSED, colours.faint(), !right);
        }
    }

    private void paintBox(GC gc, Rectangle bounds, boolean checked, Color fill) {
        Rectangle box = box(bounds);
        gc.setForeground(theme.muted());
        if (checked) {
            gc.setBackground(fill);
            gc.fillRoundRectangle(box.x, box.y, BOX + 1, BOX + 1, 4, 4);
            gc.setForeground(theme.background());
            gc.setLineWidth(2);
            gc.drawPolyline(new int[] {box.x + 3, box.y + 7, box.x + 5, box.y + 9, box.x + 10, box.y + 4});
            gc.setLineWidth(0);
        } else {
            gc.drawRoundRectangle(box.x, box.y, BOX, BOX, 4, 4);
        }
    }

    private static void write(GC gc, Rectangle bounds, String text, Color colour, boolean right) {
        if (!text.isEmpty()) {
            String shown = fit(gc, text, bounds.width - 2 * PADDING);
            Point extent = gc.stringExtent(shown);
            gc.setForeground(colour);
            gc.drawString(
                    shown,
                    right ? bounds.x + bounds.width - PADDING - extent.x : bounds.x + PADDING,
                    bounds.y + (bounds.height - extent.y) / 2,
                    true);
        }
    }

    /** The text on one line, cut short with an ellipsis if it is wider than the width. */
    static String fit(GC gc, String text, int width) {
        String line = text.substring(0, Math.min(text.length(), LONGEST))
                .replace('\n', ' ')
                .replace('\t', ' ');
        if (gc.stringExtent(line).x <= width) {
            return line;
        }
        int fits = 0;
        int tooLong = line.length();
        while (tooLong - fits > 1) {
            int middle = (fits + tooLong) / 2;
            if (gc.stringExtent(line.substring(0, middle) + "\u2026").x <= width) {
                fits = middle;
            } else {
                tooLong = middle;
            }
        }
        return line.substring(0, fits) + "\u2026";
    }
}
