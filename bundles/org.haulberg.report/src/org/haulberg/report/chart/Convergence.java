package org.haulberg.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Units;
import org.haulberg.game.solver.Iteration;
import org.haulberg.report.internal.chart.LineChart;

/** Charts a solver's plan and bound, step by step. */
final class Convergence {
    private static final int MOST_STEPS = 300;

    private Convergence() {}

    static LineChart of(List<Iteration> steps, Units units) {
        int stride = 1 + steps.size() / MOST_STEPS;
        int[] shown = IntStream.range(0, steps.size())
                .filter(step -> step % stride == 0 || step == steps.size() - 1)
                .toArray();
        double[] numbers = Arrays.stream(shown).mapToDouble(step -> step + 1).toArray();
        double[] bounds = Arrays.stream(shown)
                .mapToDouble(step -> steps.get(step).bound())
                .toArray();
        var chart = new LineChart(
                        ChartKind.CONVERGENCE.title(),
                        "Step of the solver",
                        Units.label("Shipper's NPV", units.money()))
                .magnified()
                .wholeSteps();
        chart.line(
                "Plan",
                Palette.series(0),
                0,
                numbers,
                Arrays.stream(shown)
                        .mapToDouble(step -> steps.get(step).value())
                        .toArray());
        if (Arrays.stream(bounds).anyMatch(Double::isFinite)) {
            chart.line("Upper bound", Palette.series(2), 1, numbers, bounds);
        }
        return chart;
    }
}
