package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.RuleSummary;
import org.haulberg.figures.explain.Words;
import org.haulberg.game.MarketRule;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.horizon.Convention;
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
                Numbers.count(scenario.getPlants().size(), "plant"),
                Numbers.count(scenario.getMarkets().size(), "market"),
                Numbers.count(scenario.getCarriers().size(), "carrier"),
                Numbers.count(Periods.count(scenario.getHorizon()), "period"));
    }

    /** Warns that figures rest on placeholder or assumed values, if they do. */
    static void warnOfSamples(Page page, Scenario scenario) {
        if (scenario.getPlants().stream().anyMatch(Plant::isSample)
                || scenario.getMarkets().stream().anyMatch(Market::isSample)
                || scenario.getCarriers().stream().anyMatch(Carrier::isSample)) {
            page.warning(
                    "Some plants, markets or carriers still have sample values, so these figures are only an illustration.");
        }
        List<String> assumed = new InputTables(scenario).assumedColumns();
        if (!assumed.isEmpty()) {
            page.warning("Some inputs were assumed, not observed: " + Words.list(assumed)
                    + ". They are marked under Assumptions.");
        }
    }

    static void write(Page page, Scenario scenario) {
        page.paragraph(scenario.getNotes());
        List<String> rules = new ArrayList<>(
                RuleSummary.of(MarketRule.valueOf(scenario.getMarketRule().name())));
        rules.add(
                scenario.getHorizon().getConvention() == Convention.PAPER
                        ? "Time follows the paper's convention: both ends of the horizon are periods, and what is sold in"
                                + " the first comes out of no stock."
                        : "Each period lasts one step, and all that is sold comes from production or stock.");
        page.list(rules);
        var inputs = new InputTables(scenario);
        page.facts(inputs.facts());
        inputs.tables().forEach(table -> page.table(table, MOST_ROWS));
        if (inputs.hasRanges()) {
            page.note("A range gives the lowest and the highest value over the periods.");
        }
        if (!inputs.assumedColumns().isEmpty()) {
            page.note(InputTables.MARK + " Assumed, not observed.");
        }
    }
}
