package org.haulberg.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.Iteration;
import org.haulberg.report.internal.chart.LineChart;
import org.jfree.chart.JFreeChart;

/**
 * Draws the charts of one result, for the workbench and for reports alike. Where there would be too many lines to tell
 * apart, a chart shows their median and spread instead, and says so.
 */
public final class ResultCharts {
    static final int MOST_LINES = 8;
    private static final int MOST_CAPACITIES = 4;
    private static final int SINGLED_OUT = 3;
    static final String BAND = "Median and middle 80% of ";

    private final Result result;
    private final Totals totals;
    private final Game game;
    private final Equilibrium plan;
    private final Units units;
    private final double[] times;

    /** Charts of this result, with axes in these units. */
    public ResultCharts(Result result, Units units) {
        this(new Totals(result), units);
    }

    /** Charts of a result whose sums are kept. */
    public ResultCharts(Totals totals, Units units) {
        this.totals = totals;
        result = totals.result();
        this.units = units;
        game = result.game();
        plan = result.equilibrium();
        times = LineChart.positions(game.periods());
    }

    /** A new chart in the light style. It has tooltips when drawn with a {@code ChartRenderingInfo}. */
    public JFreeChart chart(ChartKind kind, Subset subset) {
        int[] plants = select(game.plants(), subset.plants());
        int[] markets = select(game.markets(), subset.markets());
        int[] carriers = select(game.carriers(), subset.carriers());
        return switch (kind) {
            case PRODUCTION -> production(plants).build();
            case STOCK ->
                sites(start(kind, "Stock", units.quantity()), game.plants(), "Plant", plants, plan::stock)
                        .build();
            case PRICES ->
                sites(start(kind, "Price", units.price()).fitted(), game.markets(), "Market", markets, plan::price)
                        .build();
            case DEMAND ->
                sites(start(kind, "Demand", units.flow()), game.markets(), "Market", markets, plan::demand)
                        .build();
            case RATES, VOLUMES, CARRIER_VOLUMES, SHARES, MARGINS, FLEET_USE, NPV ->
                new CarrierCharts(totals, units, plants, markets, carriers).chart(kind);
            case CONVERGENCE -> convergence();
        };
    }

    /** The convergence of a solve that may still be running. */
    public static JFreeChart convergence(List<Iteration> steps, Units units) {
        return Convergence.of(steps, units).build();
    }

    private LineChart start(ChartKind kind, String quantity, String unit) {
        return LineChart.overPeriods(kind.title(), game.periods(), units, Units.label(quantity, unit));
    }

    private LineChart production(int[] plants) {
        LineChart chart = start(ChartKind.PRODUCTION, "Production", units.flow());
        sites(chart, game.plants(), "Plant", plants, plan::production);
        if (plants.length <= MOST_CAPACITIES) {
            double peak = Arrays.stream(plants)
                    .mapToDouble(plant -> most(overTime(period -> plan.production(plant, period))))
                    .max()
                    .orElse(0);
            for (int line = 0; line < plants.length; line++) {
                int plant = plants[line];
                double[] capacity = overTime(period -> game.plants().capacity(plant, period));
                // A capacity far above all production would flatten the lines that matter.
                if (most(capacity) <= 3 * peak) {
                    chart.line(
                            "Capacity of " + game.plants().id(plant),
                            color(game.plants(), plant, line),
                            1,
                            times,
                            capacity);
                }
            }
        }
        return chart;
    }

    private LineChart sites(
            LineChart chart, Indexed all, String noun, int[] sites, ToDoubleBiFunction<Integer, Integer> value) {
        List<double[]> lines = Arrays.stream(sites)
                .mapToObj(site -> overTime(period -> value.applyAsDouble(site, period)))
                .toList();
        List<Integer> shown = IntStream.range(0, sites.length).boxed().toList();
        if (sites.length > MOST_LINES) {
            double[] sums = lines.stream()
                    .mapToDouble(
                            line -> Arrays.stream(line).filter(Double::isFinite).sum())
                    .toArray();
            shown = shown.stream()
                    .sorted(Comparator.comparingDouble(line -> -sums[line]))
                    .limit(SINGLED_OUT)
                    .toList();
            String many = Numbers.amount(sites.length) + (all == game.plants() ? " plants" : " markets");
            chart.note(BAND + many + ", and the three highest").band("All " + many, Palette.shipper(), times, lines);
        }
        for (int position = 0; position < shown.size(); position++) {
            int site = sites[shown.get(position)];
            // A bare number would not say what it is.
            String name = all.id(site).chars().anyMatch(Character::isLetter) ? all.id(site) : noun + " " + all.id(site);
            chart.line(name, color(all, site, position), 0, times, lines.get(shown.get(position)));
        }
        return chart;
    }

    private JFreeChart convergence() {
        List<Iteration> steps = new ArrayList<>(result.run().iterations());
        if (steps.isEmpty()) {
            steps.add(new Iteration(
                    result.accounts().shipper().npv(), result.upperBound().orElse(Double.NaN), 0));
        }
        String proof = result.gap().isPresent()
                ? "Final gap " + Numbers.ratio(result.gap().getAsDouble())
                : "The solver gives no bound";
        return Convergence.of(steps, units).note(proof).build();
    }

    /** With few sites, each keeps its colour whatever is selected. */
    private static Color color(Indexed all, int site, int position) {
        return Palette.series(all.count() <= MOST_LINES ? site : position);
    }

    private double[] overTime(IntToDoubleFunction value) {
        return IntStream.range(0, game.periods().count()).mapToDouble(value).toArray();
    }

    private static double most(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }

    private static int[] select(Indexed all, Set<String> ids) {
        int[] named = ids.stream()
                .mapToInt(all::indexOf)
                .filter(index -> index >= 0)
                .sorted()
                .toArray();
        return named.length > 0 ? named : IntStream.range(0, all.count()).toArray();
    }
}
