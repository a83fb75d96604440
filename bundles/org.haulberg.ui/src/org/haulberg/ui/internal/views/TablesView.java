package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.result.ResultTables;
import org.haulberg.io.table.Table;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.session.Lane;
import org.haulberg.ui.session.WhatIfMenu;

/**
 * The result tables, narrowed to the selection, with the user's filter and groups, their totals and their differences
 * from the baseline. All that is worked out in the background. Choosing a row selects its elements.
 */
public final class TablesView extends ResultView {

    /** The view's id. */
    public static final String ID = "org.haulberg.ui.tables";

    private static final String FIRST_TABLE = "sales";

    private ViewHeader header;
    private Combo choice;
    private QueryControls controls;
    private ResultGrid grid;
    private Latest worker;
    private List<String> names = List.of();
    private String chosen = FIRST_TABLE;
    private TableRequest requested;
    private Table totals;
    private Focus focus = Focus.ALL;
    private boolean follow = true;
    private boolean onePeriod;
    private boolean differences = true;
    private boolean ownSelection;
    private Lane ownLane;
    private String count = "";

    /** Returns the rows that the view shows. */
    public Table table() {
        return grid.table();
    }

    /** Returns their totals as one row, once they are worked out. */
    public Optional<Table> totals() {
        return Optional.ofNullable(totals);
    }

    /** Shows the named table with a filter and groups, as the controls would. */
    public void ask(String table, String filter, String... groupBy) {
        chosen = table;
        controls.set(filter, groupBy);
        followAgain();
    }

    @Override
    public void setFocus() {
        grid.control().setFocus();
    }

    @Override
    public void selectionChanged(Object source) {
        ownSelection = source == this;
        if (!ownSelection && ownLane != null && session().lane().equals(Optional.of(ownLane))) {
            session().setLane(null);
        }
        ownLane = null;
        super.selectionChanged(source);
    }

    @Override
    void create(Composite parent) {
        header = new ViewHeader(parent);
        choice = header.choice("Which table to show", List.of(), () -> ask(names.get(choice.getSelectionIndex()), ""));
        controls = new QueryControls(header, this::invalidate);
        header.menuButton("Show", this::addOptions);
        header.finish();
        grid = new ResultGrid(parent);
        grid.onRow(this::select);
        GridActions.install(grid, getViewSite().getActionBars(), this::addCellItems);
        worker = new Latest("Preparing a table", parent);
    }

    @Override
    void refresh() {
        TableRequest request = solved().map(this::request).orElse(null);
        grid.setStale(stale());
        choice.setEnabled(request != null);
        Optional<Table> shortfalls = shortfalls();
        if (shortfalls.isPresent()) {
            worker.cancel();
            requested = null;
            choice.setEnabled(false);
            showTotals(null);
            grid.setStale(false);
            if (table() != shortfalls.get()) {
                grid.show(shortfalls.get());
            }
            header.tell("No feasible plan: what the markets lack", false);
            return;
        }
        if (request == null) {
            worker.cancel();
            grid.show(null);
            showTotals(null);
            count = SolveStatus.of(session()).text();
        } else if (!request.equals(requested)) {
            count = "Working…";
            worker.compute(request::answer, this::show);
        }
        requested = request;
        tell();
    }

    /** Where fixed quantities cannot be met, what is lacking says more than a stale result. */
    private Optional<Table> shortfalls() {
        return Optional.ofNullable(session())
                .flatMap(session -> session.whatIfs()
                        .state()
                        .shortfalls()
                        .or(() -> session.solving().state().shortfalls()));
    }

    private void addOptions(IMenuManager menu) {
        menu.add(Actions.toggle("Only the &Selection", follow, () -> {
            follow = !follow;
            followAgain();
        }));
        String period = solved().map(solved ->
                        solved.result().game().periods().label(session().period()))
                .orElse("");
        menu.add(
                Actions.toggle("Only the &Period in Focus" + (period.isEmpty() ? "" : ": " + period), onePeriod, () -> {
                    onePeriod = !onePeriod;
                    invalidate();
                }));
        IAction changes = Actions.toggle("&Differences from the Baseline", differences, () -> {
            differences = !differences;
            invalidate();
        });
        changes.setEnabled(baseline().isPresent());
        menu.add(changes);
    }

    private void addCellItems(IMenuManager menu) {
        int row = grid.pointed().y < table().rowCount() ? grid.pointed().y : -1;
        int column = grid.pointed().x < table().columns().size() ? grid.pointed().x : -1;
        controls.addTo(menu, table(), row, column);
        if (session() != null && row >= 0) {
            WhatIfMenu.addTo(
                    menu,
                    session(),
                    new ResultRow(table(), row).subjects(session().scenario(), column));
        }
    }

    private void followAgain() {
        ownSelection = false;
        invalidate();
    }

    private TableRequest request(Solved solved) {
        if (!ownSelection) {
            focus = follow ? session().focus(solved.result().game()) : Focus.ALL;
        }
        ResultTables tables = TableRequest.tables(solved.scenario(), solved.totals());
        if (!tables.names().equals(names)) {
            names = tables.names();
            choice.setItems(names.stream().map(ResultTables::title).toArray(String[]::new));
            header.layout();
        }
        chosen = names.contains(chosen) ? chosen : FIRST_TABLE;
        choice.select(names.indexOf(chosen));
        return new TableRequest(
                solved,
                differences ? baseline().orElse(null) : null,
                chosen,
                focus,
                onePeriod ? Set.of(session().period()) : Set.of(),
                controls.filter(),
                controls.groupBy());
    }

    /** The rows come first, because the totals read every one of them. */
    private void show(TableRequest.Answer answer) {
        controls.offer(answer.whole());
        if (answer.rows() == null) {
            count = answer.problem();
            grid.show(null);
            showTotals(null);
        } else {
            count = answer.rows().count();
            grid.show(answer.rows().rows());
            showTotals(totals == null ? null : Table.of("totals", "", totals.columns(), List.of()));
            totals = null;
            worker.compute(answer.rows()::totals, this::showTotals);
        }
        tell();
    }

    private void showTotals(Table row) {
        totals = row == null || row.columns().isEmpty() ? null : row;
        grid.showTotals(totals);
    }

    private void tell() {
        String selected = requested == null ? "" : requested.focus().on(table()).describe();
        header.tell(count + (selected.isEmpty() ? "" : ". Selected: " + selected), session());
    }

    private void select(int index) {
        if (session() == null) {
            return;
        }
        var row = new ResultRow(table(), index);
        List<EObject> elements = row.elements(session().scenario());
        if (!elements.isEmpty()) {
            session().select(elements, this);
            ownLane = row.lane().orElse(null);
            session().setLane(ownLane);
        }
        row.period().ifPresent(session()::setPeriod);
    }
}
