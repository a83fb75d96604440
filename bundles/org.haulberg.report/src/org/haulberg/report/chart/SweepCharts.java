package org.haulberg.report.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.Units;
import org.haulberg.report.internal.chart.HeatMap;
import org.haulberg.report.internal.chart.LineChart;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.StudyResult;
import org.jfree.chart.JFreeChart;

/** The charts of a sweep: lines along one parameter, or a heat map for each player over two. */
record SweepCharts(StudyResult result, Sweep sweep) {
    private static final int MOST_POINTS = 400;
    private static final int MOST_CELLS_A_SIDE = 40;

    List<StudyChart> all() {
        if (sweep.axes().size() == 2) {
            return result.players().stream()
                    .map(player -> new StudyChart(player.name(), 0, () -> heatMap(player)))
                    .toList();
        }
        Units units = Units.of(result.plan().baseline());
        return List.of(
                lines(
                        "Net present value",
                        StudyCharts.money("NPV", result),
                        (run, player) -> run.outcome(player).npv()),
                lines("Change from the baseline", "Change in NPV (%)", this::percentChange),
                lines(
                        "Mean price and rates",
                        Units.label("Price or rate", units.price()),
                        (run, player) -> run.outcome(player).price()),
                lines(
                        "Mean sales and volumes",
                        Units.label("Volume", units.flow()),
                        (run, player) -> run.outcome(player).volume()));
    }

    private double percentChange(Run run, Player player) {
        double baseline = result.baseline().earnings(player);
        return 100 * (run.earnings(player) - baseline) / Math.abs(baseline);
    }

    private StudyChart lines(String title, String label, ToDoubleBiFunction<Run, Player> value) {
        return new StudyChart(title, 0, () -> {
            int[] points = shown(0, MOST_POINTS);
            double[] numbers = Arrays.stream(points)
                    .mapToDouble(point -> sweep.number(point, 0))
                    .toArray();
            var chart = new LineChart(title, label(0), label).note(note(points.length));
            for (Player player : result.players()) {
                chart.line(
                        player.name(),
                        StudyCharts.color(player),
                        0,
                        numbers,
                        Arrays.stream(points)
                                .mapToDouble(point ->
                                        value.applyAsDouble(result.trials().get(point), player))
                                .toArray());
            }
            return chart.build();
        });
    }

    private JFreeChart heatMap(Player player) {
        int[] across = shown(0, MOST_CELLS_A_SIDE);
        int[] up = shown(1, MOST_CELLS_A_SIDE);
        int inner = sweep.axes().get(1).steps().numbers().size();
        double[] values = Arrays.stream(across)
                .flatMap(column -> Arrays.stream(up).map(row -> column * inner + row))
                .mapToDouble(point -> result.trials().get(point).outcome(player).npv())
                .toArray();
        return HeatMap.of(
                player.name() + ": net present value",
                note(values.length),
                side(0, across),
                side(1, up),
                StudyCharts.money("NPV", result),
                values);
    }

    private HeatMap.Side side(int axis, int[] steps) {
        return new HeatMap.Side(
                label(axis),
                Arrays.stream(steps)
                        .mapToObj(sweep.axes().get(axis).steps().numbers()::get)
                        .toList());
    }

    /** An axis's steps from the lowest up, thinned evenly if there are too many to draw. */
    private int[] shown(int axis, int most) {
        List<Double> numbers = sweep.axes().get(axis).steps().numbers();
        List<Integer> sorted = IntStream.range(0, numbers.size())
                .boxed()
                .sorted(Comparator.comparing(numbers::get))
                .toList();
        int count = Math.min(most, sorted.size());
        return IntStream.range(0, count)
                .map(step -> sorted.get(step * (sorted.size() - 1) / Math.max(1, count - 1)))
                .toArray();
    }

    private String label(int axis) {
        return sweep.axes().get(axis).parameter().label() + ", "
                + Keywords.of(sweep.axes().get(axis).by());
    }

    private String note(int shown) {
        String thinned = shown < result.trials().size()
                ? shown + " of " + result.trials().size() + " points. "
                : "";
        boolean gaps = result.trials().stream().anyMatch(run -> !run.status().solved());
        return (thinned + (gaps ? "Points that were not solved are left out." : "")).strip();
    }
}
