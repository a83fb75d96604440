package org.haulberg.report.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Indexed;
import org.haulberg.report.internal.chart.BarChart;
import org.haulberg.report.internal.chart.LineChart;
import org.jfree.chart.JFreeChart;

/**
 * Draws how a result differs from a baseline: a counterpart to each of {@link ResultCharts}, of the elements that move
 * most. Elements are matched by id, and periods by their number.
 */
public record DifferenceCharts(Totals baseline, Totals result, Units units) {

    /** A difference below this share of the value is the solver's rounding. */
    private static final double NOISE = 1e-7;

    /** A new chart in the light style, of any kind but the convergence. */
    public JFreeChart chart(ChartKind kind, Subset subset) {
        Map<String, double[]> changes = changes(kind, subset);
        var sizes = new HashMap<String, Double>();
        changes.forEach((id, values) -> sizes.put(
                id,
                Arrays.stream(values).filter(Double::isFinite).map(Math::abs).sum()));
        Set<String> largest = changes.keySet().stream()
                .sorted(Comparator.comparingDouble(id -> -sizes.get(id)))
                .limit(ResultCharts.MOST_LINES)
                .collect(Collectors.toSet());
        List<String> shown = changes.keySet().stream().filter(largest::contains).toList();
        List<Color> colors = IntStream.range(0, shown.size())
                .mapToObj(place -> color(kind, shown.get(place), place))
                .toList();
        String title = kind.title() + ", against the baseline";
        String axis = Units.label("Change", unit(kind));
        String note = shown.size() < changes.size()
                ? "The " + shown.size() + " that move most, of " + Numbers.amount(changes.size())
                : "";
        if (kind == ChartKind.NPV || kind == ChartKind.MARGINS) {
            return new BarChart(title, axis, shown)
                    .note(note)
                    .series(
                            "Change",
                            colors.isEmpty() ? List.of(Palette.shipper()) : colors,
                            shown.stream().mapToDouble(id -> changes.get(id)[0]).toArray())
                    .build();
        }
        LineChart chart = LineChart.overPeriods(title, result.game().periods(), units, axis)
                .note(note);
        for (int line = 0; line < shown.size(); line++) {
            chart.line(
                    shown.get(line),
                    colors.get(line),
                    0,
                    LineChart.positions(result.game().periods()),
                    changes.get(shown.get(line)));
        }
        return chart.build();
    }

    /** An amount that one side lacks is 0 there; a price or a ratio is unknown. So is a period that the baseline lacks. */
    private Map<String, double[]> changes(ChartKind kind, Subset subset) {
        Map<String, double[]> before = new ChartedValues(baseline, subset).of(kind);
        Map<String, double[]> now = new ChartedValues(result, subset).of(kind);
        double missing = switch (kind) {
            case PRICES, RATES, MARGINS, FLEET_USE -> Double.NaN;
            default -> 0;
        };
        var changes = new LinkedHashMap<String, double[]>();
        Stream.concat(now.keySet().stream(), before.keySet().stream())
                .distinct()
                .forEach(id -> {
                    var change = new double
                            [kind == ChartKind.NPV || kind == ChartKind.MARGINS
                                    ? 1
                                    : result.game().periods().count()];
                    double[] earlier = before.get(id);
                    double[] later = now.get(id);
                    Arrays.setAll(
                            change,
                            period -> period >= baseline.game().periods().count()
                                    ? Double.NaN
                                    : difference(
                                            earlier == null ? missing : earlier[period],
                                            later == null ? missing : later[period]));
                    if (Arrays.stream(change).anyMatch(Double::isFinite)) {
                        changes.put(id, change);
                    }
                });
        return changes;
    }

    /** The change from one value to another; 0 where it is only a solver's rounding. */
    public static double difference(double before, double now) {
        return Math.abs(now - before) <= NOISE * Math.abs(now) ? 0 : now - before;
    }

    private String unit(ChartKind kind) {
        return switch (kind) {
            case PRICES, RATES -> units.price();
            case STOCK -> units.quantity();
            case NPV -> units.money();
            case SHARES, MARGINS, FLEET_USE -> "points";
            default -> units.flow();
        };
    }

    /** An element keeps the colour that it has in the result's own chart. */
    private Color color(ChartKind kind, String id, int place) {
        Indexed sites = switch (kind) {
            case PRODUCTION, STOCK -> result.game().plants();
            case PRICES, DEMAND -> result.game().markets();
            default -> result.game().carriers();
        };
        int index = sites.indexOf(id);
        if (kind == ChartKind.VOLUMES || sites != result.game().carriers() && sites.count() > ResultCharts.MOST_LINES) {
            return Palette.series(place);
        }
        if (index < 0) {
            return Palette.shipper();
        }
        return sites == result.game().carriers() ? Palette.carrier(index) : Palette.series(index);
    }
}
