package org.haulberg.ui.grid.internal.table;

import java.util.BitSet;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.haulberg.ui.session.WhatIfMenu;

/** The keys, clicks, tooltips and context menu of a table, beyond NatTable's own for selecting and resizing. */
final class GridInput {
    private static final int RESIZE_GRIP = 5;

    private final SheetTable table;
    private final GridPanel panel;
    private final NatTable widget;
    private Point pressed;

    GridInput(SheetTable table, GridPanel panel) {
        this.table = table;
        this.panel = panel;
        widget = table.widget();
    }

    void install() {
        // A plain click on a heading sorts, and must not also select a whole column in every part.
        UiBindingRegistry bindings = widget.getUiBindingRegistry();
        bindings.registerFirstSingleClickBinding(
                MouseEventMatcher.columnHeaderLeftClick(SWT.NONE), (source, event) -> source.forceFocus());
        bindings.registerFirstSingleClickBinding(
                MouseEventMatcher.columnHeaderLeftClick(SWT.MOD1),
                (source, event) -> selectColumn(source.getColumnIndexByPosition(source.getColumnPositionByX(event.x))));
        widget.addListener(SWT.KeyDown, this::key);
        widget.addListener(SWT.MouseDown, event -> {
            pressed = new Point(event.x, event.y);
            widget.setToolTipText(null);
            widget.setFocus();
        });
        widget.addListener(SWT.MouseUp, this::click);
        widget.addListener(SWT.MouseDoubleClick, event -> {
            Point cell = cellAt(event);
            if (event.button == 1 && cell != null && cell.x >= 0 && cell.y >= 0 && !isFlag(cell)) {
                table.editor().open(null);
            }
        });
        widget.addListener(SWT.MouseMove, event -> {
            Point cell = cellAt(event);
            String tip = cell == null ? null : tip(cell);
            if (!Objects.equals(tip, widget.getToolTipText())) {
                widget.setToolTipText(tip);
            }
        });
        widget.addListener(SWT.MenuDetect, this::selectUnderMenu);
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        widget.setMenu(menu.createContextMenu(widget));
        widget.addDisposeListener(event -> menu.dispose());
    }

    private void key(Event event) {
        Point cursor = table.cursor();
        // AltGr comes as Ctrl and Alt together on Windows, and types characters.
        int modifiers = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        boolean types = modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT);
        if (cursor == null) {
            if (event.keyCode == SWT.ARROW_DOWN && table.lines() > 0) {
                table.select(0, 0, 1, 1);
            }
        } else if (modifiers == SWT.MOD1 && event.keyCode == 'd') {
            panel.edits().fillDown();
        } else if (event.keyCode == SWT.F2) {
            table.editor().open(null);
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            panel.delete();
        } else if (types && event.character == ' ' && isFlag(cursor)) {
            toggle(cursor);
        } else if (types && event.character > ' ') {
            table.editor().open(String.valueOf(event.character));
        }
    }

    private void click(Event event) {
        Point cell = cellAt(event);
        if (event.button != 1
                || cell == null
                || cell.x < 0
                || pressed == null
                || (event.stateMask & SWT.MODIFIER_MASK) != 0
                || Math.abs(pressed.x - event.x) + Math.abs(pressed.y - event.y) > RESIZE_GRIP) {
            return;
        }
        Rectangle bounds =
                widget.getBoundsByPosition(widget.getColumnPositionByX(event.x), widget.getRowPositionByY(event.y));
        if (cell.y < 0) {
            if (event.x > bounds.x + RESIZE_GRIP && event.x < bounds.x + bounds.width - RESIZE_GRIP) {
                panel.sortBy(cell.x);
            }
        } else if (isFlag(cell) && event.x <= CellPainter.box(bounds).x + CellPainter.box(bounds).width + RESIZE_GRIP) {
            toggle(cell);
        }
    }

    private void selectColumn(int column) {
        table.select(0, column, panel.view().rows().size(), 1);
    }

    private void toggle(Point cell) {
        if (cell.y < panel.view().rows().size()) {
            String now =
                    panel.view().columns().get(cell.x).text(panel.view().rows().get(cell.y));
            panel.edits().fill(now.equals("yes") ? "no" : "yes");
        }
    }

    /** Headings explain themselves; a cell speaks only if it has a finding, or no effect. */
    private String tip(Point cell) {
        if (cell.x < 0) {
            return null;
        }
        String help = table.noteAt(cell.y, cell.x);
        if (cell.y < 0) {
            return help.replace("&", "&&") + "\nClick to sort; Ctrl+click or right-click to select.";
        }
        return table.hasRemark(cell.y, cell.x) ? help.replace("&", "&&") : null;
    }

    private void selectUnderMenu(Event event) {
        var at = new Event();
        Point inside = widget.toControl(event.x, event.y);
        at.x = inside.x;
        at.y = inside.y;
        Point cell = event.detail == SWT.MENU_KEYBOARD ? null : cellAt(at);
        if (cell != null && cell.y < 0 && cell.x >= 0) {
            selectColumn(cell.x);
        } else if (cell != null && cell.y >= 0) {
            BitSet selected = table.cells().byRow().get(cell.y);
            if (selected == null || !selected.get(Math.max(0, cell.x))) {
                table.select(
                        cell.y,
                        Math.max(0, cell.x),
                        1,
                        cell.x < 0 ? panel.view().columns().size() : 1);
            }
        }
    }

    private void fill(IMenuManager menu) {
        GridEdits edits = panel.edits();
        boolean any = !table.cells().elements(panel.view()).isEmpty();
        add(menu, "&Edit\tF2", table.cursor() != null, () -> table.editor().open(null));
        add(menu, "&Fill Down", any, edits::fillDown);
        add(menu, "&Multiply...", any, edits::askAndMultiply);
        if (!edits.replacingPeriods().isEmpty()) {
            add(menu, "&Scale the Periods...", true, edits::askAndScalePeriods);
        }
        menu.add(new Separator());
        add(menu, "&Copy", any, panel::copy);
        add(menu, "Copy with &Headings", any, () -> edits.copy(true));
        add(menu, "&Paste", true, panel::paste);
        add(menu, "Paste as &Table...", panel.view().sheet().takesTables(), edits::pasteAsTable);
        add(menu, "C&lear", any, edits::clear);
        if (panel.view().sheet().ownsRows()) {
            menu.add(new Separator());
            add(menu, "&Add Row", true, edits::addRow);
            add(menu, "&Delete Rows", any, edits::deleteRows);
        }
        WhatIfMenu.addTo(menu, panel.session(), table.cells().elements(panel.view()));
    }

    private static void add(IMenuManager menu, String text, boolean enabled, Runnable work) {
        var action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setEnabled(enabled);
        menu.add(action);
    }

    private boolean isFlag(Point cell) {
        return panel.view().columns().get(cell.x).isFlag();
    }

    /** The column and row under the mouse, -1 for a heading or row number, or null outside the table. */
    private Point cellAt(Event event) {
        int column = widget.getColumnPositionByX(event.x);
        int row = widget.getRowPositionByY(event.y);
        if (column < 0 || row < 0 || column >= widget.getColumnCount() || row >= widget.getRowCount()) {
            return null;
        }
        return new Point(
                column == 0 ? -1 : widget.getColumnIndexByPosition(column),
                row == 0 ? -1 : widget.getRowIndexByPosition(row));
    }
}
