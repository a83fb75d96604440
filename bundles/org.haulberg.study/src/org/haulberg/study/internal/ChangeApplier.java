package org.haulberg.study.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.ParameterColumns;
import org.haulberg.study.parameter.PeriodRange;

/** Makes a variant's changes in a scenario. */
public final class ChangeApplier {
    private ChangeApplier() {}

    /** Makes the change; throws an IllegalArgumentException that names it if it does not fit the scenario. */
    public static void apply(VariantChange change, Scenario scenario) {
        try {
            make(change, scenario);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(change + ": " + misfit.getMessage(), misfit);
        }
    }

    private static void make(VariantChange change, Scenario scenario) {
        String target = change.target();
        switch (change.kind()) {
            case SCALE ->
                new ParameterEditor(Parameter.parse(target), scenario)
                        .adjust(Adjustment.FACTOR, change.number("factor", 1));
            case SET -> {
                Parameter parameter = Parameter.parseAny(target);
                new ParameterEditor(parameter, scenario)
                        .set(ParameterColumns.parse(
                                parameter.column(), change.details().get("value")));
            }
            case UNSET -> new ParameterEditor(Parameter.parseAny(target), scenario).unset();
            case MERGE -> CarrierEdits.merge(scenario, target, change.details().get("with"));
            case SCALE_COSTS ->
                CarrierEdits.scaleCosts(
                        scenario, ElementLookup.carriers(scenario).matching(target), change.number("factor", 1));
            case AT_COST ->
                ElementLookup.carriers(scenario).matching(target).forEach(carrier -> carrier.setMaxMarkup(0));
            case SHIFT ->
                new ParameterEditor(Parameter.parse(target), scenario)
                        .adjust(Adjustment.AMOUNT, change.number("amount", 0));
            case ADD_CARRIER -> addCarrier(change, scenario);
            case REMOVE_CARRIER ->
                ScenarioEdits.delete(List.of(ElementLookup.carriers(scenario).get(target)));
            case CLOSE_ARC -> closeArc(change, scenario);
            case ADD_ARC -> addArc(change, scenario);
            case ADD_NODE -> addNode(change, scenario);
            case ADD_PLANT -> addPlant(change, scenario);
            case REMOVE_PLANT ->
                ScenarioEdits.delete(List.of(ElementLookup.plants(scenario).get(target)));
            case ADD_MARKET -> addMarket(change, scenario);
            case REMOVE_MARKET ->
                ScenarioEdits.delete(List.of(ElementLookup.markets(scenario).get(target)));
            default -> throw new IllegalStateException(change.kind().name());
        }
    }

    private static void addCarrier(VariantChange change, Scenario scenario) {
        Carrier carrier = CarriersFactory.eINSTANCE.createCarrier();
        carrier.setId(change.target());
        fill(carrier, change);
        ElementLookup.carriers(scenario).add(carrier);
    }

    private static void closeArc(VariantChange change, Scenario scenario) {
        Arc arc = ElementLookup.arcs(scenario).get(change.target());
        List<Carrier> barred =
                ElementLookup.carriers(scenario).matching(change.details().getOrDefault("carrier", ""));
        for (Carrier carrier : barred) {
            if (change.details().containsKey("periods")) {
                PeriodRange periods =
                        PeriodRange.parse(change.details().get("periods")).within(TariffIndex.periodCount(scenario));
                var tariffs = new TariffIndex(carrier);
                for (int period = periods.first(); period <= periods.last(); period++) {
                    close(tariffs, arc, period);
                }
            } else {
                carrier.getTariffs().removeIf(tariff -> tariff.getArc() == arc);
                close(new TariffIndex(carrier), arc, ValueUpdate.ALL_PERIODS);
            }
        }
    }

    private static void close(TariffIndex tariffs, Arc arc, int period) {
        tariffs.own(arc, period).setClosed(true);
        tariffs.own(arc, period).setCost(0);
    }

    private static void addArc(VariantChange change, Scenario scenario) {
        Arc arc = NetworkFactory.eINSTANCE.createArc();
        arc.setId(change.target());
        arc.setFrom(ElementLookup.nodes(scenario).get(change.details().get("from")));
        arc.setTo(ElementLookup.nodes(scenario).get(change.details().get("to")));
        arc.setCost(change.number("cost", 0));
        arc.setTwoWay(change.yes("two_way"));
        ElementLookup.arcs(scenario).add(arc);
    }

    private static void addNode(VariantChange change, Scenario scenario) {
        Node node = NetworkFactory.eINSTANCE.createNode();
        node.setId(change.target());
        if (change.details().containsKey("x") || change.details().containsKey("y")) {
            node.setX(change.number("x", 0));
            node.setY(change.number("y", 0));
        }
        fill(node, change);
        ElementLookup.nodes(scenario).add(node);
    }

    private static void addPlant(VariantChange change, Scenario scenario) {
        Plant plant = ScenarioFactory.eINSTANCE.createPlant();
        plant.setNode(site(change.target(), scenario));
        fill(plant, change);
        ElementLookup.plants(scenario).add(plant);
    }

    private static void addMarket(VariantChange change, Scenario scenario) {
        Market market = ScenarioFactory.eINSTANCE.createMarket();
        market.setNode(site(change.target(), scenario));
        fill(market, change);
        ElementLookup.markets(scenario).add(market);
    }

    /** Without arcs a node is no more than a site's name, so a new site brings its own. */
    private static Node site(String id, Scenario scenario) {
        if (scenario.getNetwork().getArcs().isEmpty()
                && !ElementLookup.nodes(scenario).has(id)) {
            addNode(new VariantChange(ChangeKind.ADD_NODE, id, Map.of()), scenario);
        }
        return ElementLookup.nodes(scenario).get(id);
    }

    private static void fill(EObject row, VariantChange change) {
        change.details().forEach((name, text) -> {
            ScenarioColumn column = ScenarioTable.of(row.eClass()).column(name).orElseThrow();
            column.set(row, ParameterColumns.parse(column, text));
        });
    }
}
