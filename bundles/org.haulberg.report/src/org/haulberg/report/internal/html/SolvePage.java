package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.MarketFigures;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.figures.explain.Explainer;
import org.haulberg.figures.explain.Explanation;
import org.haulberg.figures.explain.Words;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.io.table.display.FigureTables;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.chart.ChartKind;
import org.haulberg.report.chart.NetworkMaps;
import org.haulberg.report.chart.Palette;
import org.haulberg.report.chart.ResultCharts;
import org.haulberg.report.chart.Subset;

/** The report of one solve. */
public final class SolvePage {
    private static final int MOST_ROWS = 20;
    private static final int FEW_LANES = 4;
    private static final int MOST_CARRIER_TILES = 4;
    private static final List<ChartKind> CHARTS = List.of(
            ChartKind.CARRIER_VOLUMES,
            ChartKind.SHARES,
            ChartKind.MARGINS,
            ChartKind.FLEET_USE,
            ChartKind.PRODUCTION,
            ChartKind.STOCK,
            ChartKind.PRICES,
            ChartKind.DEMAND,
            ChartKind.RATES,
            ChartKind.VOLUMES);

    private final Scenario scenario;
    private final Result result;
    private final Game game;
    private final Units units;
    private final Totals totals;
    private final SolveTables tables;
    private final Explainer explainer;
    private final Page page;

    private SolvePage(Scenario scenario, Result result) {
        this.scenario = scenario;
        this.result = result;
        game = result.game();
        units = Units.of(scenario);
        totals = new Totals(result);
        tables = new SolveTables(new FigureTables(totals, units, Output.REPORT));
        explainer = new Explainer(totals, scenario);
        Periods periods = game.periods();
        page = new Page(
                Assumptions.name(scenario, "Prices, rates and flows"),
                "Freight under the "
                        + (game.rule() == MarketRule.PAPER
                                ? "paper's"
                                : game.rule().key()) + " rule: " + Assumptions.size(scenario)
                        + (periods.date(0).isEmpty() ? "" : ", " + Words.stretch(periods, 0, periods.count() - 1)));
    }

    /** The page for the result of this scenario, which has this hash. */
    public static String of(Scenario scenario, Result result, String hash) {
        return new SolvePage(scenario, result).write(hash);
    }

    private String write(String hash) {
        int[] lanes = tables.busyLanes();
        findings();
        page.section("Flow map");
        page.chart(NetworkMaps.flows(scenario, result), NetworkMaps.height(scenario));
        page.section("Charts");
        charts(lanes);
        page.section("Tables");
        page.note("Totals over the horizon. Money is in present value; quantities, prices and rates are not.");
        page.table(tables.figures().shipper(), Integer.MAX_VALUE);
        page.table(tables.carriers(), MOST_ROWS);
        page.table(tables.plants(), MOST_ROWS);
        page.table(tables.markets(), MOST_ROWS);
        page.table(tables.lanes(), MOST_ROWS);
        reasons();
        page.section("Assumptions");
        Assumptions.write(page, scenario);
        page.section("Proof");
        page.paragraph(proof());
        page.table(tables.checks(), Integer.MAX_VALUE);
        page.chart(new ResultCharts(result, units).chart(ChartKind.CONVERGENCE, Subset.ALL), 0);
        page.section("Source");
        Map<String, String> source = new LinkedHashMap<>();
        source.put("Scenario's SHA-256", hash);
        source.put("Solver", result.run().id() + " " + result.run().version());
        source.put("Gap asked for", Numbers.significant(result.run().targetGap(), 3));
        page.facts(source);
        return page.finish();
    }

    private void findings() {
        page.section("Findings");
        page.tiles(tiles());
        page.explanation(explainer.overview());
        page.paragraph(proof());
        Assumptions.warnOfSamples(page, scenario);
    }

    /** The shipper's result and its freight bill, then the largest carriers. */
    private List<Page.Tile> tiles() {
        double npv = ShipperFigures.NPV.value(totals, 0);
        List<Page.Tile> tiles = new ArrayList<>(List.of(
                ShipperFigures.REVENUE.value(totals, 0) == 0 && npv < 0
                        ? new Page.Tile("Shipper's cost", money(-npv), Palette.shipper())
                        : new Page.Tile("Shipper NPV", money(npv), Palette.shipper()),
                new Page.Tile("Freight bill", money(ShipperFigures.FREIGHT_COST.value(totals, 0)), Palette.shipper())));
        Arrays.stream(tables.figures().ranked(Subject.CARRIER, CarrierFigures.HAULED))
                .limit(MOST_CARRIER_TILES)
                .forEach(carrier -> tiles.add(new Page.Tile(
                        game.carriers().id(carrier) + " NPV",
                        money(CarrierFigures.NPV.value(totals, carrier)),
                        Palette.carrier(carrier))));
        return tiles;
    }

    /** Explains the largest market, and the plant and the fleet that are worth most, in the busiest period. */
    private void reasons() {
        int period = IntStream.range(0, game.periods().count())
                .boxed()
                .max(Comparator.comparingDouble(
                        each -> game.periods().span(each) * totals.freight().volume(each)))
                .orElseThrow();
        List<Explanation> reasons = new ArrayList<>();
        first(Subject.MARKET, MarketFigures.SOLD).ifPresent(market -> reasons.add(explainer.market(market, period)));
        first(Subject.PLANT, PlantFigures.CAPACITY_WORTH)
                .ifPresent(plant -> reasons.add(explainer.plant(plant, period)));
        first(Subject.CARRIER, CarrierFigures.FLEET_WORTH)
                .ifPresent(carrier -> reasons.add(explainer.carrier(carrier, period)));
        if (!reasons.isEmpty()) {
            page.section("Reasons");
            page.note(
                    "The largest market, and any plant and fleet that hold the plan back most, in the busiest period.");
        }
        for (Explanation reason : reasons) {
            page.subsection(reason.title());
            page.explanation(reason);
        }
    }

    /** The element with the largest value of a figure, if that is above 0. */
    private OptionalInt first(Subject subject, Figure figure) {
        return Arrays.stream(tables.figures().ranked(subject, figure))
                .limit(1)
                .filter(element -> figure.value(totals, element) > 0)
                .findFirst();
    }

    private void charts(int[] lanes) {
        var charts = new ResultCharts(result, units);
        for (ChartKind kind : CHARTS) {
            if (kind.appliesTo(game) && tellsSomething(kind)) {
                page.chart(charts.chart(kind, Subset.ALL), 0);
            }
        }
        if (lanes.length > FEW_LANES) {
            var busiest = new Subset(
                    Set.of(game.plants().id(totals.lanes().plant(lanes[0]))),
                    Set.of(game.markets().id(totals.lanes().market(lanes[0]))),
                    Set.of());
            for (ChartKind kind : List.of(ChartKind.RATES, ChartKind.VOLUMES)) {
                var chart = charts.chart(kind, busiest);
                chart.getTitle().setText((kind == ChartKind.RATES ? "Rates" : "Volumes") + " on the busiest lane");
                page.chart(chart, 0);
            }
        }
    }

    /** A chart of nothing but zeros, or of one carrier's share, is left out. */
    private boolean tellsSomething(ChartKind kind) {
        return switch (kind) {
            case STOCK -> first(Subject.PLANT, PlantFigures.PEAK_STOCK).isPresent();
            case PRICES -> first(Subject.MARKET, MarketFigures.HIGHEST_PRICE).isPresent();
            case SHARES -> game.carriers().count() > 1;
            case MARGINS ->
                IntStream.range(0, game.carriers().count())
                        .anyMatch(carrier -> Math.abs(CarrierFigures.MARGIN.value(totals, carrier)) > 1e-9);
            default -> true;
        };
    }

    private String proof() {
        String verified = "The verifier confirms that this is an equilibrium. ";
        if (result.upperBound().isEmpty()) {
            return verified + "It is not proved optimal: the solver gives no bound, so a better plan may exist.";
        }
        return verified + (result.status() == Status.OPTIMAL ? "It is proved optimal" : "It is not proved optimal")
                + ": no plan earns the shipper more than "
                + (Numbers.amount(result.upperBound().getAsDouble()) + " " + units.money()).strip()
                + ", a relative gap of "
                + Numbers.ratio(result.gap().orElse(Double.NaN)) + ".";
    }

    private String money(double amount) {
        return (Numbers.compact(amount, 4) + " " + units.money()).strip();
    }
}
