package org.haulberg.model.validation;

import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.Periods;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Numbers;

/** Plants and markets need a node each, amounts that are not negative, and one row a period at most. */
final class ShipperRules {
    private static final String TWICE = "it is given twice. Delete one row, or correct its period.";

    private ShipperRules() {}

    static void check(Scenario scenario, Findings findings) {
        checkNodes(scenario.getPlants(), ScenarioPackage.Literals.PLANT__NODE, findings);
        checkNodes(scenario.getMarkets(), ScenarioPackage.Literals.MARKET__NODE, findings);
        for (Plant plant : scenario.getPlants()) {
            checkPlant(plant, findings);
            checkClosingStock(plant, scenario.getHorizon(), findings);
        }
        for (Market market : scenario.getMarkets()) {
            checkMarket(market, findings);
        }
    }

    private static void checkNodes(List<? extends EObject> sites, EReference node, Findings findings) {
        var seen = new HashSet<Object>();
        for (EObject site : sites) {
            if (findings.member(site, node) && !seen.add(site.eGet(node))) {
                findings.error(
                        site, node, "its node has another one. Merge the two, or move one to a node of its own.");
            }
        }
    }

    private static void checkPlant(Plant plant, Findings findings) {
        checkAmounts(plant, findings);
        var seen = new HashSet<Integer>();
        for (PlantPeriod row : plant.getPeriods()) {
            checkAmounts(row, findings);
            findings.period(row, ScenarioPackage.Literals.PLANT_PERIOD__PERIOD, row.getPeriod());
            if (!seen.add(row.getPeriod())) {
                findings.error(row, ScenarioPackage.Literals.PLANT_PERIOD__PERIOD, TWICE);
            }
        }
    }

    private static void checkAmounts(EObject element, Findings findings) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (attribute.getEType() == EcorePackage.Literals.EDOUBLE) {
                findings.notNegative(element, attribute);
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

    private static void checkMarket(Market market, Findings findings) {
        findings.positive(market, ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY);
        findings.notNegative(market, ScenarioPackage.Literals.MARKET__POTENTIAL_DEMAND);
        var seen = new HashSet<Integer>();
        for (MarketPeriod row : market.getPeriods()) {
            findings.notNegative(row, ScenarioPackage.Literals.MARKET_PERIOD__POTENTIAL_DEMAND);
            findings.period(row, ScenarioPackage.Literals.MARKET_PERIOD__PERIOD, row.getPeriod());
            if (!seen.add(row.getPeriod())) {
                findings.error(row, ScenarioPackage.Literals.MARKET_PERIOD__PERIOD, TWICE);
            }
        }
    }
}
