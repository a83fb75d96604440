package org.haulberg.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Periods;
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
import org.haulberg.model.text.FeatureText;
import org.haulberg.sirius.internal.SiriusObjects;

/**
 * The lines and cells of the edition tables, and the tools that add lines. A column shows the feature that it is named
 * after. Its Sirius "feature name" is some text or reference of the {@link #cellOwner} instead: for a numeric one,
 * Sirius would parse what is typed itself, and silently drop an empty cell, a decimal comma or a mistake.
 */
public final class TableServices {
    /** The listed routes. */
    public List<Route> routes(Scenario scenario) {
        return scenario.getNetwork().getRoutes();
    }

    /** The element of the top line that a line is, or stands below. */
    public EObject cellOwner(EObject line) {
        return line instanceof PlantPeriod || line instanceof MarketPeriod || line instanceof Tariff
                ? line.eContainer()
                : line;
    }

    /** Whether the line has a value in a column of a Sirius table. */
    public boolean hasCell(EObject line, EObject column) {
        return featureOf(line, column).isPresent();
    }

    /** The text of a line's cell; empty if it has none, or the value is optional and not set. */
    public String cellText(EObject line, EObject column) {
        return featureOf(line, column)
                .map(feature -> FeatureText.of(line, feature))
                .orElse("");
    }

    /** Whether the horizon has a period for which this plant or market has no line yet. */
    public boolean hasFreePeriod(EObject site) {
        return site.eContents().size()
                < Periods.count(ScenarioEdits.scenarioOf(site).getHorizon());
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

    static Optional<EStructuralFeature> featureOf(EObject line, EObject column) {
        return SiriusObjects.value(column, "originMapping", EObject.class)
                .flatMap(mapping -> SiriusObjects.value(mapping, "name", String.class))
                .map(line.eClass()::getEStructuralFeature);
    }

    private static Node freeNode(Scenario scenario, Predicate<Node> free) {
        return scenario.getNetwork().getNodes().stream()
                .filter(free)
                .findFirst()
                .orElseGet(() -> ScenarioEdits.addNode(scenario));
    }
}
