package org.haulberg.ui.internal.table;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;
import org.haulberg.ui.widgets.Theme;

/** Paints a result grid in the colours of the workbench's theme. */
final class GridLook {
    /** The label of cells that hold numbers. */
    static final String NUMBER = "number";

    static final int PADDING = 8;

    private GridLook() {}

    static void apply(NatTable grid, boolean stale) {
        Theme theme = Theme.of(grid);
        IConfigRegistry registry = grid.getConfigRegistry();
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER, new PaddingDecorator(new TextPainter(), 0, PADDING, 0, PADDING));
        registry.registerConfigAttribute(CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, theme.grid());

        Style body = colours(theme.background(), stale ? theme.muted() : theme.foreground());
        body.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDialogFont());
        body.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        body.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, body);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE,
                colours(blend(theme.background(), theme.accent(), 0.25), theme.foreground()),
                DisplayMode.SELECT);

        Style heading = colours(blend(theme.background(), theme.grid(), 0.45), theme.foreground());
        var number = new Style();
        number.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        for (DisplayMode mode : new DisplayMode[] {DisplayMode.NORMAL, DisplayMode.SELECT}) {
            registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, heading, mode, GridRegion.COLUMN_HEADER);
            registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, number, mode, NUMBER);
        }
        grid.setBackground(theme.background());
        grid.redraw();
    }

    private static Style colours(Color background, Color foreground) {
        var style = new Style();
        style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
        style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, foreground);
        return style;
    }

    private static Color blend(Color base, Color tint, double share) {
        return new Color(
                (int) (base.getRed() + share * (tint.getRed() - base.getRed())),
                (int) (base.getGreen() + share * (tint.getGreen() - base.getGreen())),
                (int) (base.getBlue() + share * (tint.getBlue() - base.getBlue())));
    }
}
