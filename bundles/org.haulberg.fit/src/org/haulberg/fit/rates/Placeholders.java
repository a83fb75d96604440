package org.haulberg.fit.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.Section;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.Periods;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;

/** Fills in what a card does not say of the plants and markets that it adds to a scenario. */
final class Placeholders {
    private static final double DEMAND = 100;
    private static final double CAPACITY = 1e7;
    private static final int LISTED = 5;

    private final Scenario scenario;
    private final int plants;
    private final int markets;
    private final int carriers;

    /** Remembers what the scenario has before the card is added. */
    Placeholders(Scenario scenario) {
        this.scenario = scenario;
        plants = scenario.getPlants().size();
        markets = scenario.getMarkets().size();
        carriers = scenario.getCarriers().size();
    }

    /** Makes a scenario that has only the card solvable. */
    Section fillStarted() {
        scenario.getPlants().forEach(plant -> plant.setCapacity(CAPACITY));
        assumeDemand(DEMAND);
        return new Section(
                "Assumed",
                List.of("A card has no quantities. Until you enter yours, each market takes " + Numbers.amount(DEMAND)
                        + " in each of " + Numbers.count(Periods.count(scenario.getHorizon()), "period")
                        + ", and each plant can make " + Numbers.amount(CAPACITY) + " at no cost."));
    }

    /** Leaves added plants and markets idle, so that a misspelt name moves no goods. Returns a clause on each kind. */
    List<String> fillAdded() {
        assumeDemand(0);
        List<String> clauses = new ArrayList<>();
        tell(scenario.getPlants(), plants, "plant", ", with a capacity of 0", clauses);
        tell(scenario.getMarkets(), markets, "market", ", with a demand of 0", clauses);
        tell(scenario.getCarriers(), carriers, "carrier", "", clauses);
        return clauses;
    }

    private void assumeDemand(double demand) {
        for (Market market :
                scenario.getMarkets().subList(markets, scenario.getMarkets().size())) {
            market.setPotentialDemand(demand);
            Assumed.mark(market, ScenarioPackage.Literals.MARKET__POTENTIAL_DEMAND);
        }
    }

    private static void tell(List<? extends EObject> all, int known, String noun, String how, List<String> clauses) {
        List<String> ids = all.stream().map(Ids::of).toList();
        if (ids.size() > known) {
            clauses.add("added " + Numbers.count(ids.size() - known, noun) + " that the scenario lacked" + how + ": "
                    + ids.stream()
                            .skip(known)
                            .limit(LISTED)
                            .map(id -> Names.quote(id)
                                    + Names.nearest(id, ids.subList(0, known))
                                            .map(near -> " (it has " + Names.quote(near) + ")")
                                            .orElse(""))
                            .collect(Collectors.joining(", "))
                    + (ids.size() - known > LISTED ? " and more" : ""));
        }
    }
}
