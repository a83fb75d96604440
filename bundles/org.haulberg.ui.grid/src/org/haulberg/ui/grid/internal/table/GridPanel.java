package org.haulberg.ui.grid.internal.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.grid.internal.ScalingOffer;
import org.haulberg.ui.grid.internal.ScopedListeners;
import org.haulberg.ui.grid.internal.sheet.Cells;
import org.haulberg.ui.grid.internal.sheet.Sheet;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;

/** A table with its tool bar, filter and message line, kept in step with the session. */
public final class GridPanel {
    private final ScenarioSession session;
    private final List<Sheet> sheets;
    private final Composite control;
    private final GridBar bar;
    private final MessageLine message;
    private final ScalingOffer offer;
    private SheetView view;
    private RuleKind shownRule;
    private SheetTable table;
    private GridEdits edits;
    /** Set while this panel moves its own selection, which is then not the user's doing. */
    private boolean quiet;

    GridPanel(Composite parent, ScenarioSession session, List<Sheet> sheets) {
        this.session = session;
        this.sheets = sheets;
        shownRule = session.scenario().getMarketRule();
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        bar = new GridBar(control, sheets, this);
        offer = new ScalingOffer(
                control,
                session,
                row -> view.sheet().ownsRows() && row.eClass() == view.sheet().rowType());
        message = new MessageLine(control, () -> edits.askAndScalePeriods());
        show(offered().get(0));
        ScopedListeners.commands(control, this::commit);
        ScopedListeners.session(control, session, new SessionListener() {
            @Override
            public void scenarioChanged(List<Notification> batch) {
                refresh();
            }

            @Override
            public void scenarioReplaced() {
                refresh();
            }

            @Override
            public void findingsChanged() {
                table.widget().redraw();
                explain(false);
            }

            @Override
            public void selectionChanged(Object source) {
                if (source != GridPanel.this && source != session) {
                    followSession();
                }
            }
        });
    }

    /** The rows and columns that are shown. */
    public SheetView view() {
        return view;
    }

    /** The table itself. */
    public SheetTable table() {
        return table;
    }

    /** What can be done to the selected cells. */
    public GridEdits edits() {
        return edits;
    }

    /** The line under the table. */
    public String message() {
        return message.text();
    }

    /** Shows another of the panel's sheets. */
    public void show(Sheet sheet) {
        commit();
        view = new SheetView(sheet, session.scenario());
        bar.clearFilter();
        rebuild();
        followSession();
    }

    /** Shows only the rows that match. */
    public void filter(String text) {
        rearrange(() -> view.filter(text));
    }

    /** Sorts by a column: rising, then falling, then not at all. */
    public void sortBy(int column) {
        rearrange(() -> view.sortBy(column));
    }

    /** Copies the selected cells. */
    public void copy() {
        edits.copy(false);
    }

    /** Copies the selected cells, and then deletes them. */
    public void cut() {
        edits.cut();
    }

    /** Pastes at the selection. */
    public void paste() {
        edits.paste();
    }

    /** Deletes the selected rows if they are selected whole, or else clears the selected cells. */
    public void delete() {
        edits.delete();
    }

    /** Selects every cell. */
    public void selectAll() {
        table.select(0, 0, view.rows().size(), view.columns().size());
    }

    /** Goes to the filter. */
    public void find() {
        bar.focusFilter();
    }

    /** Offers a way to the page's other table while that is out of sight; null takes the offer away. */
    void linkTo(GridPanel other, Runnable go) {
        bar.linkTo(other == null ? null : () -> other.currentSheet().title(), go);
    }

    ScenarioSession session() {
        return session;
    }

    /** The sheets to choose from: first those that the scenario's rule uses, then those that still hold rows. */
    public List<Sheet> offered() {
        Scenario scenario = session.scenario();
        return sheets.stream()
                .filter(sheet -> sheet.isOffered(scenario))
                .sorted(Comparator.comparing(sheet -> !sheet.table().isUsedBy(scenario.getMarketRule())))
                .toList();
    }

    Composite control() {
        return control;
    }

    boolean hasFocus() {
        Control focus = control.getDisplay().getFocusControl();
        while (focus != null && focus != control) {
            focus = focus.getParent();
        }
        return focus != null;
    }

    void setFocus() {
        table.widget().setFocus();
    }

    void commit() {
        if (table != null) {
            table.editor().commit();
        }
    }

    /** Selects the cell that holds an element's feature, in whichever of the sheets has it. */
    void reveal(EObject element, EStructuralFeature feature) {
        commit();
        refresh();
        for (Sheet sheet :
                Stream.concat(Stream.of(view.sheet()), sheets.stream()).toList()) {
            EObject row = sheet.ownsRows() ? element : element.eContainer();
            if (element.eClass() != sheet.cellType() || row == null || !sheet.isOffered(session.scenario())) {
                continue;
            }
            List<SheetColumn> columns = sheet.columns(session.scenario());
            int column = IntStream.range(0, columns.size())
                    .filter(i -> columns.get(i).shows(feature)
                            && columns.get(i).elements(row).contains(element))
                    .findFirst()
                    .orElse(sheet.ownsRows() ? 0 : -1);
            if (column >= 0) {
                if (sheet != view.sheet() || !view.rows().contains(row)) {
                    show(sheet);
                }
                table.select(view.rows().indexOf(row), column, 1, 1);
                break;
            }
        }
        setFocus();
    }

    /** Catches up with the scenario, keeping the same elements selected. */
    void refresh() {
        if (currentSheet() != view.sheet()) {
            show(currentSheet());
        }
        shownRule = session.scenario().getMarketRule();
        List<SheetColumn> columns = view.columns();
        keepingSelection(() -> view.refresh(session.scenario()));
        if (columns != view.columns()) {
            boolean focused = table.widget().isFocusControl();
            rebuild();
            if (focused) {
                setFocus();
            }
        }
        table.widget().redraw();
        bar.update(view);
        explain(false);
    }

    void refuse(String reason) {
        message.refuse(reason);
    }

    /** Says how an edit was understood, until the selection moves. */
    void tell(String text) {
        message.tell(text);
    }

    /** The user moved the selection. */
    void selected() {
        if (!quiet) {
            List<EObject> rows = table.cells().elements(view);
            session.select(rows, this);
            explain(true);
        }
    }

    /** The sheet to show: another one once the rule has changed to one that ignores this, or this has lost its rows. */
    private Sheet currentSheet() {
        RuleKind rule = session.scenario().getMarketRule();
        boolean gone = rule != shownRule && !view.sheet().table().isUsedBy(rule)
                || !view.sheet().isOffered(session.scenario());
        return gone ? offered().get(0) : view.sheet();
    }

    private void rearrange(Runnable change) {
        commit();
        int selected = table.cells().byRow().size();
        keepingSelection(change);
        bar.update(view);
        // Rows that a filter hides must not go on being edited through the Properties view.
        if (table.cells().byRow().size() < selected) {
            selected();
        }
    }

    private void keepingSelection(Runnable change) {
        List<EObject> before = view.rows();
        List<SheetColumn> columns = view.columns();
        Cells cells = table.cells();
        change.run();
        if (before != view.rows() && columns == view.columns()) {
            Set<EObject> selected = cells.byRow().headMap(before.size()).keySet().stream()
                    .map(before::get)
                    .collect(Collectors.toSet());
            quietly(() -> {
                table.editor().cancel();
                table.rowsChanged();
                table.selectRows(selected, cells.columns(), false);
            });
        }
    }

    private void rebuild() {
        if (table != null) {
            table.editor().cancel();
            table.widget().dispose();
        }
        edits = new GridEdits(session, this);
        table = new SheetTable(control, session, this);
        table.widget().moveAbove(offer.control());
        bar.update(view);
        explain(true);
        control.layout();
    }

    /** A node stands for its plant or market, they for their node, and a row for its owner. */
    private void followSession() {
        var selected = new HashSet<EObject>(session.selection());
        for (EObject element : session.selection()) {
            selected.add(element.eContainer());
            selected.add(
                    element instanceof Plant plant
                            ? plant.getNode()
                            : element instanceof Market market ? market.getNode() : element);
        }
        Set<EObject> rows = view.rows().stream()
                .filter(row -> selected.contains(row)
                        || row instanceof Plant plant && selected.contains(plant.getNode())
                        || row instanceof Market market && selected.contains(market.getNode()))
                .collect(Collectors.toSet());
        if (!rows.equals(new HashSet<>(table.cells().elements(view)))) {
            commit();
            quietly(() -> table.selectRows(rows, new int[] {0}, true));
            explain(true);
        }
    }

    private void quietly(Runnable change) {
        quiet = true;
        try {
            change.run();
        } finally {
            quiet = false;
        }
    }

    private void explain(boolean overRefusal) {
        offer.update();
        if (overRefusal || !message.answersEdit()) {
            message.explain(table.noteAtCursor());
        }
    }
}
