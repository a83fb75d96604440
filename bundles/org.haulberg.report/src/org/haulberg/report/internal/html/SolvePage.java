package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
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

    private final Scenario scenario;
    private final Result result;
    private final Game game;
    private final Units units;
    private final Totals totals;
    private final SolveTables tables;
    private final Page page;

    private SolvePage(Scenario scenario, Result result) {
        this.scenario = scenario;
        this.result = result;
        game = result.game();
        units = Units.of(scenario);
        totals = new Totals(result);
        tables = new SolveTables(new FigureTables(totals, units, Output.REPORT));
        page = new Page(
                Assumptions.name(scenario, "Prices, rates and flows"),
                "Equilibrium of a freight pricing game: " + Assumptions.size(scenario));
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
        page.table(tables.shipper(), MOST_ROWS);
        page.facts(tables.shipperFacts());
        page.table(tables.carriers(), MOST_ROWS);
        page.table(tables.plants(), MOST_ROWS);
        page.table(tables.markets(), MOST_ROWS);
        page.table(tables.lanes(), MOST_ROWS);
        page.section("Assumptions");
        Assumptions.write(page, scenario);
        page.section("Proof");
        page.paragraph(proof());
        page.table(tables.checks(), Integer.MAX_VALUE);
        page.section("Source");
        Map<String, String> source = new LinkedHashMap<>();
        source.put("Scenario's SHA-256", hash);
        source.put("Solver", result.run().id() + " " + result.run().version());
        source.put("Gap asked for", Numbers.significant(result.run().targetGap(), 3));
        page.facts(source);
        return page.finish();
    }

    private void findings() {
        Accounts.ShipperAccount shipper = result.accounts().shipper();
        List<Accounts.CarrierAccount> carriers = result.accounts().carriers();
        page.section("Findings");
        List<Page.Tile> tiles =
                new ArrayList<>(List.of(new Page.Tile("Shipper NPV", money(shipper.npv()), Palette.shipper())));
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            tiles.add(new Page.Tile(
                    game.carriers().id(carrier) + " NPV",
                    money(carriers.get(carrier).npv()),
                    Palette.carrier(carrier)));
        }
        page.tiles(tiles);
        List<String> findings = new ArrayList<>();
        findings.add(
                shipper.revenue() <= 0
                        ? "The shipper earns no revenue."
                        : "Of the shipper's revenue of " + money(shipper.revenue()) + ", freight takes "
                                + Numbers.percent(shipper.freight() / shipper.revenue()) + ", production "
                                + Numbers.percent(shipper.productionCost() / shipper.revenue()) + " and holding "
                                + Numbers.percent(shipper.holdingCost() / shipper.revenue()) + ".");
        double hauled =
                carriers.stream().mapToDouble(Accounts.CarrierAccount::hauled).sum();
        if (hauled > 0 && carriers.size() > 1) {
            findings.add("Shares of the freight: "
                    + String.join(
                            ", ",
                            IntStream.range(0, carriers.size())
                                    .mapToObj(carrier -> game.carriers().id(carrier) + " "
                                            + Numbers.percent(
                                                    carriers.get(carrier).hauled() / hauled))
                                    .toList())
                    + ".");
        }
        findings.add(capacity());
        findings.add(proof());
        page.list(findings);
        result.warnings().forEach(page::warning);
        Assumptions.warnOfSamples(page, scenario);
    }

    private String capacity() {
        return IntStream.range(0, game.plants().count())
                .boxed()
                .filter(plant -> (int) PlantFigures.PERIODS_AT_CAPACITY.value(totals, plant) > 0)
                .max(Comparator.comparingDouble(plant -> PlantFigures.CAPACITY_WORTH.value(totals, plant)))
                .map(plant -> "Plant " + game.plants().id(plant) + " is the tightest: it runs at capacity in "
                        + (int) PlantFigures.PERIODS_AT_CAPACITY.value(totals, plant) + " of "
                        + game.periods().count() + " periods."
                        + (PlantFigures.CAPACITY_WORTH.value(totals, plant) > 0
                                ? " One more unit of capacity throughout would add about "
                                        + money(PlantFigures.CAPACITY_WORTH.value(totals, plant))
                                        + " to the shipper's NPV."
                                : ""))
                .orElse("No plant runs at its capacity.");
    }

    private void charts(int[] lanes) {
        var charts = new ResultCharts(result, units);
        for (ChartKind kind : List.of(
                ChartKind.PRODUCTION,
                ChartKind.STOCK,
                ChartKind.PRICES,
                ChartKind.DEMAND,
                ChartKind.RATES,
                ChartKind.VOLUMES)) {
            page.chart(charts.chart(kind, Subset.ALL), 0);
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
        page.chart(charts.chart(ChartKind.CARRIER_VOLUMES, Subset.ALL), 0);
        page.chart(charts.chart(ChartKind.CONVERGENCE, Subset.ALL), 0);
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
                + Numbers.significant(result.gap().orElse(Double.NaN), 2) + ".";
    }

    private String money(double amount) {
        return (Numbers.compact(amount, 4) + " " + units.money()).strip();
    }
}
