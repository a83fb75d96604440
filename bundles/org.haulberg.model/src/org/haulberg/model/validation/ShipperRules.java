package org.haulberg.model.validation;

import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.haulberg.model.Periods;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Numbers;

/** Plants and markets need a node each, and a closing stock should be within reach. */
final class ShipperRules {
    private ShipperRules() {}

    static void check(Scenario scenario, Findings findings) {
        checkNodes(scenario.getPlants(), ScenarioPackage.Literals.PLANT__NODE, findings);
        checkNodes(scenario.getMarkets(), ScenarioPackage.Literals.MARKET__NODE, findings);
        for (Plant plant : scenario.getPlants()) {

            checkClosingStock(plant, scenario.getHorizon(), findings);
        }
    }

    private static void checkNodes(List<? extends EObject> sites, EReference node, Findings findings) {
        var seen = new HashSet<Object>();
        for (EObject site : sites) {
            if (findings.isMember((EObject) site.eGet(node)) && !seen.add(site.eGet(node))) {
                findings.error(
                        site, node, "its node has another one. Merge the two, or move one to a node of its own.");
            }
        }
    }

    /** Only a warning: the scenario is a game, and it is for the solver to report that it has no feasible plan. */
    private static void checkClosingStock(Plant plant, Horizon horizon, Findings findings) {
        int periods = Periods.count(horizon);
        boolean paper = horizon.getConvention() == Convention.PAPER;
        int first = paper ? 1 : 0;
        double rates = plant.getCapacity() * (periods - first);
        for (PlantPeriod row : plant.getPeriods()) {
            if (row.isSetCapacity() && row.getPeriod() >= first && row.getPeriod() < periods) {
                rates += row.getCapacity() - plant.getCapacity();
            }
        }
        double most = plant.getInitialStock() + rates * (paper ? 1 : horizon.getStep());
        double noise = 1e-12 * plant.getCapacity() * periods * (paper ? 1 : horizon.getStep());
        if (periods > 0 && most >= 0 && plant.getClosingStock() > most * (1 + 1e-9) + noise) {
            findings.warning(
                    plant,
                    ScenarioPackage.Literals.PLANT__CLOSING_STOCK,
                    "the closing stock is " + Numbers.format(plant.getClosingStock()) + ", but it can have "
                            + HorizonRules.rounded(most)
                            + " at most, so no plan is feasible. Lower it, or raise the capacity or the initial stock.");
        }
    }
}
