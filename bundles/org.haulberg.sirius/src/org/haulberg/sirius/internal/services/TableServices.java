package org.haulberg.sirius.internal.services;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;

/** The lines of the edition tables, and the tools that add them. */
public final class TableServices {
    /** The listed routes. */
    public List<Route> routes(Scenario scenario) {
        return scenario.getNetwork().getRoutes();
    }

    /** Adds a plant at the first node without one, or else at a new node. */
    public Plant addPlantLine(Scenario scenario) {
        return ScenarioEdits.addPlant(
                scenario, freeNode(scenario, node -> Referrers.plant(node).isEmpty()));
    }

    /** Adds a market at the first node without one, or else at a new node. */
    public Market addMarketLine(Scenario scenario) {
        return ScenarioEdits.addMarket(
                scenario, freeNode(scenario, node -> Referrers.market(node).isEmpty()));
    }

    /** Adds a line for the first period that has none. */
    public PlantPeriod addPlantPeriod(Plant plant) {
        return ScenarioEdits.addPeriod(plant);
    }

    /** Adds a line for the first period that has none. */
    public MarketPeriod addMarketPeriod(Market market) {
        return ScenarioEdits.addPeriod(market);
    }

    /** A tariff needs an arc. */
    public boolean hasArcs(EObject element) {
        return !ScenarioEdits.scenarioOf(element).getNetwork().getArcs().isEmpty();
    }

    /** Adds a tariff, which changes no cost yet, on the first arc where the carrier has none, or else on the first. */
    public Tariff addTariffLine(Carrier carrier) {
        List<Arc> arcs = ScenarioEdits.scenarioOf(carrier).getNetwork().getArcs();
        Set<Arc> priced = carrier.getTariffs().stream().map(Tariff::getArc).collect(Collectors.toSet());
        return ScenarioEdits.addTariff(
                carrier,
                arcs.stream().filter(arc -> !priced.contains(arc)).findFirst().orElse(arcs.get(0)));
    }

    /** Adds a route whose stops are still to be typed. */
    public Route addRouteLine(Scenario scenario) {
        return ScenarioEdits.addRoute(scenario, List.of());
    }

    private static Node freeNode(Scenario scenario, Predicate<Node> free) {
        return scenario.getNetwork().getNodes().stream()
                .filter(free)
                .findFirst()
                .orElseGet(() -> ScenarioEdits.addNode(scenario));
    }
}
