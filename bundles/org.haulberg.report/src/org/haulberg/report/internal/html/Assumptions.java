package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/** What a reader must know to trust a report: the rules of the game, and the scenario's main inputs. */
final class Assumptions {
    private static final int MOST_ROWS = 25;

    private Assumptions() {}

    static String name(Scenario scenario, String otherwise) {
        return scenario.getName() == null || scenario.getName().isBlank() ? otherwise : scenario.getName();
    }

    static String size(Scenario scenario) {
        return String.join(
                ", ",
                count(scenario.getPlants().size(), "plant"),
                count(scenario.getMarkets().size(), "market"),
                count(scenario.getCarriers().size(), "carrier"),
                count(Periods.count(scenario.getHorizon()), "period"));
    }

    /** Warns that figures rest on placeholder values, if they do. */
    static void warnOfSamples(Page page, Scenario scenario) {
        if (scenario.getPlants().stream().anyMatch(Plant::isSample)
                || scenario.getMarkets().stream().anyMatch(Market::isSample)
                || scenario.getCarriers().stream().anyMatch(Carrier::isSample)) {
            page.warning(
                    "Some plants, markets or carriers still have sample values, so these figures are only an illustration.");
        }
    }

    static void write(Page page, Scenario scenario) {
        page.paragraph(scenario.getNotes());
        page.list(List.of(
                "The shipper sets prices and production first. The carriers then set their rates all at once, carry all"
                        + " demand, and each takes its cheapest route. Their equilibrium decides which plant serves a market.",
                "Demand falls in a straight line with price. A carrier's volume falls with its own rate and rises with"
                        + " its rivals'. Arcs have no congestion and no capacity.",
                scenario.getHorizon().getConvention() == Convention.PAPER
                        ? "Time follows the paper's convention: both ends of the horizon are periods, and what is sold in"
                                + " the first comes out of no stock."
                        : "Each period lasts one step, and all that is sold comes from production or stock."));
        page.facts(facts(scenario));
        Units units = Units.of(scenario);
        List<Carrier> carriers = scenario.getCarriers();
        page.table(
                new TableBuilder()
                        .text("carrier", "Carrier", row -> carriers.get(row).getId())
                        .number(
                                "own",
                                "Own price sensitivity",
                                "",
                                row -> carriers.get(row).getOwnPriceSensitivity())
                        .number(
                                "cost",
                                "Cost factor",
                                "",
                                row -> carriers.get(row).getCostFactor())
                        .whole(
                                "tariffs",
                                "Tariffs",
                                row -> carriers.get(row).getTariffs().size())
                        .text("rivalry", "Sensitivity to rivals", row -> rivalry(carriers.get(row)))
                        .build("carriers", "Carriers", carriers.size()),
                MOST_ROWS);
        List<Plant> plants = scenario.getPlants();
        page.table(
                new TableBuilder()
                        .text("plant", "Plant", row -> plants.get(row).getNode().getId())
                        .number(
                                "capacity",
                                "Capacity",
                                units.flow(),
                                row -> plants.get(row).getCapacity())
                        .number(
                                "production",
                                "Production cost",
                                units.price(),
                                row -> plants.get(row).getProductionCost())
                        .number(
                                "holding",
                                "Holding cost",
                                "",
                                row -> plants.get(row).getHoldingCost())
                        .number(
                                "initial",
                                "Initial stock",
                                units.quantity(),
                                row -> plants.get(row).getInitialStock())
                        .number(
                                "closing",
                                "Closing stock",
                                units.quantity(),
                                row -> plants.get(row).getClosingStock())
                        .whole(
                                "periods",
                                "Periods with other values",
                                row -> plants.get(row).getPeriods().size())
                        .build("plants", "Plants", plants.size()),
                MOST_ROWS);
    }

    private static Map<String, String> facts(Scenario scenario) {
        Horizon horizon = scenario.getHorizon();
        int periods = Periods.count(horizon);
        var sensitivity = new DoubleSummaryStatistics();
        var demand = new DoubleSummaryStatistics();
        for (Market market : scenario.getMarkets()) {
            sensitivity.accept(market.getPriceSensitivity());
            market.getPeriods().forEach(period -> demand.accept(period.getPotentialDemand()));
            if (market.getPeriods().size() < periods) {
                demand.accept(market.getPotentialDemand());
            }
        }
        Units units = Units.of(scenario);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                Units.label("Horizon", units.time()),
                Numbers.significant(horizon.getStart(), 8) + " to " + Numbers.significant(horizon.getEnd(), 8)
                        + " in steps of " + Numbers.significant(horizon.getStep(), 8));
        facts.put(
                "Discount rate",
                Numbers.significant(horizon.getDiscountRate(), 6) + " per "
                        + (units.time().isEmpty() ? "unit of time" : units.time()));
        List<String> network = new ArrayList<>(List.of(
                count(scenario.getNetwork().getNodes().size(), "node"),
                count(scenario.getNetwork().getArcs().size(), "arc")));
        if (!scenario.getNetwork().getRoutes().isEmpty()) {
            network.add(count(scenario.getNetwork().getRoutes().size(), "listed route"));
        }
        facts.put("Network", String.join(", ", network));
        facts.put("Markets' price sensitivity", range(sensitivity));
        facts.put(Units.label("Potential demand", units.flow()), range(demand));
        return facts;
    }

    private static String rivalry(Carrier carrier) {
        return String.join(
                ", ",
                carrier.getRivalries().stream()
                        .map(each -> each.getRival().getId() + ": " + Numbers.amount(each.getCrossPriceSensitivity()))
                        .toList());
    }

    private static String range(DoubleSummaryStatistics values) {
        return Numbers.amount(values.getMin())
                + (values.getMax() > values.getMin() ? " to " + Numbers.amount(values.getMax()) : "");
    }

    private static String count(int number, String noun) {
        return Numbers.amount(number) + " " + noun + (number == 1 ? "" : "s");
    }
}
