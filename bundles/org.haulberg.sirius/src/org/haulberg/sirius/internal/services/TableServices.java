package org.haulberg.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Numbers;
import org.haulberg.sirius.internal.SiriusObjects;

/**
 * The lines and cells of the edition tables, and the tools that add lines. A column shows the feature that it is named
 * after. Its Sirius "feature name" is some text or reference of the {@link #cellOwner} instead: for a numeric one,
 * Sirius would parse what is typed itself, and silently drop an empty cell, a decimal comma or a mistake.
 */
public final class TableServices {
    private record Lane(Plant plant, Market market) {}

    /** The listed routes. */
    public List<Route> routes(Scenario scenario) {
        return scenario.getNetwork().getRoutes();
    }

    /** The element of the top line that a line is, or stands below. */
    public EObject cellOwner(EObject line) {
        EObject owner = line.eContainer();
        return owner instanceof Plant || owner instanceof Market || owner instanceof Carrier ? owner : line;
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

    /** Whether the horizon has a period for which this plant, market or carrier has no line yet. */
    public boolean hasFreePeriod(EObject site) {
        return ((List<?>) site.eGet(site.eClass().getEStructuralFeature("periods"))).size()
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

    /** Adds a line for the first period that has none. */
    public CarrierPeriod addCarrierPeriod(Carrier carrier) {
        return ScenarioEdits.addPeriod(carrier);
    }

    /** A lane cost or a share needs a plant, a market and a carrier. */
    public boolean hasLanes(Scenario scenario) {
        return !scenario.getPlants().isEmpty()
                && !scenario.getMarkets().isEmpty()
                && !scenario.getCarriers().isEmpty();
    }

    /** Adds a line for the first lane without one. It is closed until it has a cost: at 0 it would win every load. */
    public LaneCost addLaneCostLine(Scenario scenario) {
        Lane lane = freeLane(
                scenario, scenario.getLaneCosts().stream().map(row -> new Lane(row.getPlant(), row.getMarket())));
        LaneCost row = ScenarioEdits.addLaneCost(
                lane.plant(), lane.market(), scenario.getCarriers().get(0), 0);
        row.setClosed(true);
        return row;
    }

    /** Adds a line for the first lane without one, with what the market's other shares leave. */
    public SourcingShare addSourcingShareLine(Scenario scenario) {
        Lane lane = freeLane(
                scenario, scenario.getSourcingShares().stream().map(row -> new Lane(row.getPlant(), row.getMarket())));
        double taken = scenario.getSourcingShares().stream()
                .filter(row -> row.getMarket() == lane.market() && !row.isSetPeriod())
                .mapToDouble(SourcingShare::getShare)
                .sum();
        return ScenarioEdits.addSourcingShare(lane.plant(), lane.market(), Numbers.tidy(Math.max(0, 1 - taken)));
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

    /** The first lane that is not listed, or else the first of all. */
    private static Lane freeLane(Scenario scenario, Stream<Lane> listed) {
        Set<Lane> taken = listed.collect(Collectors.toSet());
        return scenario.getMarkets().stream()
                .flatMap(market -> scenario.getPlants().stream().map(plant -> new Lane(plant, market)))
                .filter(lane -> !taken.contains(lane))
                .findFirst()
                .orElseGet(() -> new Lane(
                        scenario.getPlants().get(0), scenario.getMarkets().get(0)));
    }

    private static Node freeNode(Scenario scenario, Predicate<Node> free) {
        return scenario.getNetwork().getNodes().stream()
                .filter(free)
                .findFirst()
                .orElseGet(() -> ScenarioEdits.addNode(scenario));
    }
}
