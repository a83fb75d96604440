package org.haulberg.ui.internal.views;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.game.run.SolverComparison;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.io.table.Table;
import org.haulberg.model.Games;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Revision;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.JobProgress;
import org.haulberg.ui.internal.solve.SolverSettings;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.session.ScenarioSession;

/** Runs several solvers on the active scenario, and lists each one's NPV, gap, residual and time. */
public final class CompareSolversView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.compare";

    /** How the last comparison of a scenario ended; without a table, the note says why. */
    private record Outcome(Revision revision, Table table, String note) {}

    private final Map<ScenarioSession, Outcome> outcomes = new WeakHashMap<>();
    private final Set<String> leftOut = new HashSet<>();
    private ViewHeader header;
    private Button start;
    private ResultGrid grid;
    private Table shown;
    private Job job;

    /** Returns the rows that the view shows. */
    public Table table() {
        return grid.table();
    }

    /** Compares the ticked solvers on the active scenario, unless a comparison is running. */
    public void compare() {
        ScenarioSession session = session();
        if (session != null) {
            session.solving().withSnapshot(snapshot -> {
                if (job == null && !header.isDisposed()) {
                    schedule(session, snapshot);
                }
            });
        }
    }

    @Override
    public void scenarioChanged(List<Notification> batch) {
        invalidate();
    }

    @Override
    public void setFocus() {
        grid.control().setFocus();
    }

    @Override
    public void dispose() {
        stop();
        super.dispose();
    }

    @Override
    void create(Composite parent) {
        header = new ViewHeader(parent);
        start = header.button(SWT.PUSH, "Compare", this::startOrStop);
        for (SolverInfo solver : Solvers.installed().all()) {
            Button box = header.button(SWT.CHECK, solver.id().replace("&", "&&"), () -> toggle(solver.id()));
            box.setToolTipText(solver.name());
            box.setSelection(true);
        }
        header.finish();
        grid = new ResultGrid(parent);
        GridActions.install(grid, getViewSite().getActionBars());
    }

    @Override
    void refresh() {
        Outcome outcome = outcomes.get(session());
        Table table = outcome == null ? null : outcome.table();
        boolean stale = table != null
                && job == null
                && outcome.revision().game() != session().solving().revision().game();
        start.setText(job == null ? "Compare" : "Stop");
        start.setEnabled(job != null || session() != null && !ticked().isEmpty());
        String idle = outcome == null ? "Runs each ticked solver with its own options." : outcome.note();
        header.tell(job == null ? idle : "Solving…", stale);
        grid.setStale(stale);
        if (table != shown) {
            shown = table;
            grid.show(table);
        }
    }

    private void startOrStop() {
        if (job == null) {
            compare();
        } else {
            stop();
        }
    }

    private void stop() {
        if (job != null) {
            job.cancel();
        }
    }

    private void toggle(String solver) {
        if (!leftOut.remove(solver)) {
            leftOut.add(solver);
        }
        invalidate();
    }

    private List<SolverInfo> ticked() {
        return Solvers.installed().all().stream()
                .filter(solver -> !leftOut.contains(solver.id()))
                .toList();
    }

    private void schedule(ScenarioSession session, Snapshot snapshot) {
        List<SolverInfo> solvers = ticked();
        job = Job.create("Comparing solvers on " + session.name(), monitor -> {
            Outcome outcome = run(snapshot, solvers, monitor);
            Ui.later(() -> outcomes.put(session, outcome));
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> {
            job = null;
            invalidate();
        })));
        job.schedule();
        invalidate();
    }

    private static Outcome run(Snapshot snapshot, List<SolverInfo> solvers, IProgressMonitor monitor) {
        if (!snapshot.errors().isEmpty()) {
            return new Outcome(
                    snapshot.revision(),
                    null,
                    "Cannot be solved yet. " + snapshot.errors().get(0).message());
        }
        monitor.beginTask("Comparing solvers", IProgressMonitor.UNKNOWN);
        try {
            var comparison = SolverComparison.run(
                    Games.of(snapshot.scenario()), solvers, SolverSettings::options, new JobProgress(monitor));
            String money = snapshot.scenario().getMoneyUnit();
            return new Outcome(
                    snapshot.revision(), SolverComparisonTable.of(comparison, money == null ? "" : money), "");
        } catch (InfeasibleException e) {
            return new Outcome(snapshot.revision(), null, "No feasible plan. " + e.getMessage());
        } catch (CancellationException e) {
            return new Outcome(snapshot.revision(), null, "The comparison was stopped.");
        }
    }
}
