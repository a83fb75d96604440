package org.haulberg.study.internal;

import java.util.List;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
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
            case SET ->
                new ParameterEditor(Parameter.parse(target), scenario)
                        .adjust(Adjustment.VALUE, change.number("value", 0));
            case SHIFT ->
                new ParameterEditor(Parameter.parse(target), scenario)
                        .adjust(Adjustment.AMOUNT, change.number("amount", 0));
            case ADD_CARRIER -> addCarrier(change, scenario);
            case REMOVE_CARRIER ->
                removeCarrier(ElementLookup.carriers(scenario).get(target), scenario);
            case CLOSE_ARC -> closeArc(change, scenario);
            case ADD_ARC -> addArc(change, scenario);
            case ADD_NODE -> addNode(change, scenario);
            case ADD_PLANT -> addPlant(change, scenario);
            case REMOVE_PLANT ->
                scenario.getPlants().remove(ElementLookup.plants(scenario).get(target));
            case ADD_MARKET -> addMarket(change, scenario);
            case REMOVE_MARKET ->
                scenario.getMarkets().remove(ElementLookup.markets(scenario).get(target));
            default -> throw new IllegalStateException(change.kind().name());
        }
    }

    private static void addCarrier(VariantChange change, Scenario scenario) {
        Carrier carrier = CarriersFactory.eINSTANCE.createCarrier();
        carrier.setId(change.target());
        carrier.setOwnPriceSensitivity(change.number("own_price_sensitivity", 0));
        carrier.setCostFactor(change.number("cost_factor", 1));
        ElementLookup.carriers(scenario).add(carrier);
    }

    private static void removeCarrier(Carrier carrier, Scenario scenario) {
        scenario.getCarriers().remove(carrier);
        scenario.getCarriers().forEach(other -> other.getRivalries().removeIf(each -> each.getRival() == carrier));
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
        ElementLookup.nodes(scenario).add(node);
    }

    private static void addPlant(VariantChange change, Scenario scenario) {
        Plant plant = ScenarioFactory.eINSTANCE.createPlant();
        plant.setNode(ElementLookup.nodes(scenario).get(change.target()));
        plant.setCapacity(change.number("capacity", 0));
        plant.setProductionCost(change.number("production_cost", 0));
        plant.setHoldingCost(change.number("holding_cost", 0));
        plant.setInitialStock(change.number("initial_stock", 0));
        plant.setClosingStock(change.number("closing_stock", 0));
        ElementLookup.plants(scenario).add(plant);
    }

    private static void addMarket(VariantChange change, Scenario scenario) {
        Market market = ScenarioFactory.eINSTANCE.createMarket();
        market.setNode(ElementLookup.nodes(scenario).get(change.target()));
        market.setPriceSensitivity(change.number("price_sensitivity", 0));
        market.setPotentialDemand(change.number("potential_demand", 0));
        ElementLookup.markets(scenario).add(market);
    }
}
