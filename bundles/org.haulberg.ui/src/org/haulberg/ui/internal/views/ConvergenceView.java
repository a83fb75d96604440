package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.solver.Iteration;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Column.Kind;
import org.haulberg.io.table.Table;
import org.haulberg.report.chart.ResultCharts;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.widgets.ChartCanvas;
import org.jfree.chart.JFreeChart;

/** The value, the bound and the penalty at each step of the solver: as it runs, and afterwards. */
public final class ConvergenceView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.convergence";

    /** A run's steps, as charts and as rows. */
    private record Drawn(JFreeChart chart, Optional<JFreeChart> penalty, Table table) {
        static Drawn of(List<Iteration> steps, Units units) {
            JFreeChart chart = ResultCharts.convergence(steps, units);
            return new Drawn(chart, PenaltyChart.of(steps, chart), ConvergenceView.table(steps, units));
        }
    }

    private ViewHeader header;
    private ChartCanvas canvas;
    private ChartCanvas penalty;
    private ResultGrid grid;
    private Latest worker;
    private List<Iteration> shown = List.of();

    /** Returns the steps that the view shows. */
    public Table table() {
        return grid.table();
    }

    @Override
    public void setFocus() {
        grid.control().setFocus();
    }

    @Override
    void create(Composite parent) {
        header = new ViewHeader(parent);
        header.finish();
        var sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        canvas = new ChartCanvas(sash);
        penalty = new ChartCanvas(sash);
        penalty.setVisible(false);
        grid = new ResultGrid(sash);
        sash.setWeights(38, 27, 35);
        GridActions.install(grid, getViewSite().getActionBars());
        worker = new Latest("Preparing the convergence chart", parent);
    }

    @Override
    void refresh() {
        boolean running = watchSolver();
        List<Iteration> underway = running ? session().solving().steps() : List.of();
        List<Iteration> steps = underway.isEmpty()
                ? solved().map(solved -> solved.result().run().iterations()).orElse(List.of())
                : underway;
        boolean stale = stale() && underway.isEmpty();
        String count =
                steps.isEmpty() ? "" : " " + Numbers.amount(steps.size()) + (steps.size() == 1 ? " step." : " steps.");
        header.tell(stale ? "" : SolveStatus.of(session()).text() + count, stale);
        canvas.setFaded(stale);
        penalty.setFaded(stale);
        grid.setStale(stale);
        if (steps.isEmpty()) {
            worker.cancel();
            canvas.setMessage(solved().isPresent() && !running ? "The solver reported no steps." : "");
            showPenalty(Optional.empty());
            grid.show(null);
        } else if (steps != shown) {
            Units units = solved().map(Solved::units).orElse(Units.NONE);
            worker.compute(() -> Drawn.of(steps, units), drawn -> {
                canvas.setChart(drawn.chart());
                showPenalty(drawn.penalty());
                grid.show(drawn.table());
            });
        }
        shown = steps;
    }

    private void showPenalty(Optional<JFreeChart> chart) {
        chart.ifPresent(penalty::setChart);
        penalty.setVisible(chart.isPresent());
        penalty.getParent().layout();
    }

    /** Lists the steps, without the figures that the solver never gives. */
    private static Table table(List<Iteration> steps, Units units) {
        List<Figure> figures = Stream.of(
                        new Figure(
                                Column.of(
                                        "value",
                                        Kind.NUMBER,
                                        units.money(),
                                        "The shipper's NPV under the current or best plan."),
                                Iteration::value),
                        new Figure(
                                Column.of(
                                        "bound",
                                        Kind.NUMBER,
                                        units.money(),
                                        "The best upper bound on the shipper's NPV."),
                                Iteration::bound),
                        new Figure(
                                Column.of(
                                        "penalty",
                                        Kind.NUMBER,
                                        "",
                                        "How far the plan is from an equilibrium, in the solver's own measure."),
                                Iteration::penalty))
                .filter(figure -> steps.stream().anyMatch(step -> figure.at(step) != null))
                .toList();
        var columns =
                new ArrayList<>(List.of(Column.of("step", Kind.INTEGER, "", "The solver's steps, counted from 1.")));
        figures.forEach(figure -> columns.add(figure.column()));
        var rows = new ArrayList<List<Object>>();
        for (Iteration step : steps) {
            var row = new ArrayList<Object>(List.of(rows.size() + 1));
            figures.forEach(figure -> row.add(figure.at(step)));
            rows.add(row);
        }
        return Table.of("convergence", "Convergence", columns, rows);
    }

    /** One of the figures of a step. */
    private record Figure(Column column, ToDoubleFunction<Iteration> reading) {
        Double at(Iteration step) {
            double value = reading.applyAsDouble(step);
            return Double.isFinite(value) ? value : null;
        }
    }
}
