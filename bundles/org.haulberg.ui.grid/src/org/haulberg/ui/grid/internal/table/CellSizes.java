package org.haulberg.ui.grid.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;
import org.haulberg.ui.grid.internal.sheet.SheetView;

/** The sizes of a table's cells, from its font and a sample of its rows. */
final class CellSizes {
    static final int PADDING = 6;
    private static final int SAMPLE = 40;
    private static final int WIDEST_CHARACTERS = 50;

    private final Control control;
    private final SheetView view;
    private final int text;
    private final int digit;

    CellSizes(Control control, SheetView view) {
        this.control = control;
        this.view = view;
        var gc = new GC(control);
        gc.setFont(JFaceResources.getDialogFont());
        text = gc.getFontMetrics().getHeight();
        digit = gc.stringExtent("0").x;
        gc.dispose();
    }

    int line() {
        return text + PADDING;
    }

    /** A list has a line for units; a matrix has one unit, which its first heading shows. */
    int heading() {
        return 2 * text + PADDING;
    }

    int narrowest() {
        return 6 * digit + 2 * PADDING;
    }

    int numbers() {
        return Math.max(2, Integer.toString(view.total()).length()) * digit + 2 * PADDING + 2;
    }

    /** The widths of the columns. Periods past the first few hundred keep the narrowest. */
    Map<Integer, Integer> widths() {
        var widths = new HashMap<Integer, Integer>();
        for (int column = 0; column < Math.min(view.columns().size(), 400); column++) {
            widths.put(column, width(column));
        }
        return widths;
    }

    /** The width that shows a column's heading, and the longest text in rows sampled from all over. */
    int width(int index) {
        SheetColumn column = view.columns().get(index);
        List<EObject> rows = view.rows();
        String longest = column.column().choices().stream()
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        for (int row = 0; row < rows.size(); row += 1 + rows.size() / SAMPLE) {
            String shown = column.shown(rows.get(row));
            longest = shown.length() > longest.length() ? shown : longest;
        }
        var gc = new GC(control);
        gc.setFont(JFaceResources.getDialogFont());
        int heading = Math.max(gc.stringExtent(column.label()).x + 2 * digit, gc.stringExtent(unit(index)).x);
        int width = Math.max(heading, Math.min(gc.stringExtent(longest).x + digit, WIDEST_CHARACTERS * digit));
        gc.dispose();
        int least = column.isNumber() || column.isFlag()
                ? 6
                : column.feature() == NetworkPackage.Literals.ROUTE__STOPS ? WIDEST_CHARACTERS : 11;
        return Math.max(width, least * digit) + 2 * PADDING + 2;
    }

    /** The second line of a heading. A matrix has one unit for all its values, and shows it over the row names. */
    String unit(int index) {
        List<SheetColumn> columns = view.columns();
        if (view.sheet().ownsRows()) {
            return Labels.unit(columns.get(index).feature(), view.scenario());
        }
        return index == 0 && columns.size() > 1 ? Labels.unit(columns.get(1).feature(), view.scenario()) : "";
    }
}
