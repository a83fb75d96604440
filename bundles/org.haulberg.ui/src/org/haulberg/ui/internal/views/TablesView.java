package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.figures.Numbers;
import org.haulberg.io.result.ResultTables;
import org.haulberg.io.table.Table;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.internal.table.RowSubset;
import org.haulberg.ui.session.Lane;

/** The result tables that the command line writes, narrowed to the selection. Choosing a row selects its elements. */
public final class TablesView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.tables";

    private static final String FIRST_TABLE = "sales";

    /** What decides the rows. */
    private record Request(Solved solved, String table, Focus focus, Set<Integer> periods) {}

    /** All tables of the result, the one that was asked for, and its rows in focus. */
    private record Answer(List<Table> all, Table whole, Table rows) {}

    private ViewHeader header;
    private Combo choice;
    private Button follow;
    private Button onePeriod;
    private ResultGrid grid;
    private Latest worker;
    private List<String> names = List.of();
    private Request requested;
    private Focus focus = Focus.ALL;
    private boolean ownSelection;
    private Lane ownLane;
    private String count = "";

    /** Returns the rows that the view shows. */
    public Table table() {
        return grid.table();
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
        choice = header.choice("Which table to show", List.of(), this::followAgain);
        follow = header.button(SWT.CHECK, "Follow selection", this::followAgain);
        follow.setSelection(true);
        onePeriod = header.button(SWT.CHECK, "One period", this::invalidate);
        onePeriod.setToolTipText("Only the period that the diagram and the Explanation show");
        header.finish();
        grid = new ResultGrid(parent);
        grid.onRow(this::select);
        GridActions.install(grid, getViewSite().getActionBars());
        worker = new Latest("Preparing a table", parent);
    }

    @Override
    void refresh() {
        Request request = solved().map(this::request).orElse(null);
        grid.setStale(stale());
        choice.setEnabled(request != null);
        if (request == null) {
            worker.cancel();
            grid.show(null);
            count = SolveStatus.of(session()).text();
        } else if (!request.equals(requested)) {
            worker.compute(() -> answer(request), this::show);
        }
        requested = request;
        header.tell(count, stale());
    }

    private void followAgain() {
        ownSelection = false;
        invalidate();
    }

    private Request request(Solved solved) {
        if (!ownSelection) {
            focus = follow.getSelection() ? Focus.of(session(), solved.result().game()) : Focus.ALL;
        }
        return new Request(
                solved,
                names.isEmpty() ? FIRST_TABLE : names.get(choice.getSelectionIndex()),
                focus,
                onePeriod.getSelection() ? Set.of(session().period()) : Set.of());
    }

    private static Answer answer(Request request) {
        List<Table> all = ResultTables.of(
                        request.solved().result(), request.solved().scenario())
                .all();
        Table whole = all.stream()
                .filter(table -> table.name().equals(request.table()))
                .findFirst()
                .orElse(all.get(0));
        Focus focus = column(whole, "plant") >= 0 && column(whole, "market") >= 0
                ? request.focus().onLanes()
                : request.focus();
        return new Answer(
                all,
                whole,
                RowSubset.matching(
                        whole,
                        Map.of(
                                "plant",
                                focus.plants(),
                                "market",
                                focus.markets(),
                                "carrier",
                                focus.carriers(),
                                "arc",
                                focus.arcs(),
                                "period",
                                request.periods())));
    }

    private void show(Answer answer) {
        List<String> current = answer.all().stream().map(Table::name).toList();
        if (!current.equals(names)) {
            names = current;
            choice.setItems(answer.all().stream().map(Table::title).toArray(String[]::new));
            choice.select(answer.all().indexOf(answer.whole()));
            header.layout();
        }
        grid.show(answer.rows());
        int rows = answer.whole().rowCount();
        count = (answer.rows().rowCount() < rows ? Numbers.amount(answer.rows().rowCount()) + " of " : "")
                + Numbers.amount(rows)
                + (rows == 1 ? " row" : " rows");
        header.tell(count, stale());
    }

    private void select(int row) {
        if (session() == null) {
            return;
        }
        Scenario scenario = session().scenario();
        Object plant = cell(row, "plant");
        Object market = cell(row, "market");
        Object arc = cell(row, "arc");
        var elements = new ArrayList<EObject>();
        scenario.getPlants().stream()
                .filter(one -> one.getNode() != null && one.getNode().getId().equals(plant))
                .forEach(elements::add);
        scenario.getMarkets().stream()
                .filter(one -> one.getNode() != null && one.getNode().getId().equals(market))
                .forEach(elements::add);
        if (arc != null) {
            scenario.getNetwork().getArcs().stream()
                    .filter(one -> arc.equals(one.getId()))
                    .forEach(elements::add);
        }
        if (!elements.isEmpty()) {
            session().select(elements, this);
            ownLane = plant != null && market != null ? new Lane(plant.toString(), market.toString()) : null;
            session().setLane(ownLane);
        }
        if (cell(row, "period") instanceof Integer period) {
            session().setPeriod(period);
        }
    }

    private Object cell(int row, String name) {
        int column = column(table(), name);
        return column < 0 ? null : table().value(row, column);
    }

    private static int column(Table table, String name) {
        return table.columns().stream().map(column -> column.name()).toList().indexOf(name);
    }
}
