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
import org.haulberg.study.design.Change;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.Periods;

/** Makes a variant's changes in a scenario. */
public final class Changes {
    private Changes() {}

    /** Makes the change; throws an IllegalArgumentException that names it if it does not fit the scenario. */
    public static void apply(Change change, Scenario scenario) {
        try {
            make(change, scenario);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(change + ": " + misfit.getMessage(), misfit);
        }
    }

    private static void make(Change change, Scenario scenario) {
        String target = change.target();
        switch (change.kind()) {
            case SCALE -> Parameter.parse(target).adjust(scenario, Adjustment.FACTOR, change.number("factor", 1));
            case SET -> Parameter.parse(target).adjust(scenario, Adjustment.VALUE, change.number("value", 0));
            case SHIFT -> Parameter.parse(target).adjust(scenario, Adjustment.AMOUNT, change.number("amount", 0));
            case ADD_CARRIER -> addCarrier(change, scenario);
            case REMOVE_CARRIER -> removeCarrier(Elements.carriers(scenario).get(target), scenario);
            case CLOSE_ARC -> closeArc(change, scenario);
            case ADD_ARC -> addArc(change, scenario);
            case ADD_NODE -> addNode(change, scenario);
            case ADD_PLANT -> addPlant(change, scenario);
            case REMOVE_PLANT ->
                scenario.getPlants().remove(Elements.plants(scenario).get(target));
            case ADD_MARKET -> addMarket(change, scenario);
            case REMOVE_MARKET ->
                scenario.getMarkets().remove(Elements.markets(scenario).get(target));
            default -> throw new IllegalStateException(change.kind().name());
        }
    }

    private static void addCarrier(Change change, Scenario scenario) {
        Carrier carrier = CarriersFactory.eINSTANCE.createCarrier();
        carrier.setId(change.target());
        carrier.setOwnPriceSensitivity(change.number("own_price_sensitivity", 0));
        carrier.setCostFactor(change.number("cost_factor", 1));
        Elements.carriers(scenario).add(carrier);
    }

    private static void removeCarrier(Carrier carrier, Scenario scenario) {
        scenario.getCarriers().remove(carrier);
        scenario.getCarriers().forEach(other -> other.getRivalries().removeIf(each -> each.getRival() == carrier));
    }

    private static void closeArc(Change change, Scenario scenario) {
        Arc arc = Elements.arcs(scenario).get(change.target());
        List<Carrier> barred =
                Elements.carriers(scenario).matching(change.details().getOrDefault("carrier", ""));
        for (Carrier carrier : barred) {
            if (change.details().containsKey("periods")) {
                Periods periods = Periods.parse(change.details().get("periods")).within(Tariffs.periodCount(scenario));
                var tariffs = new Tariffs(carrier);
                for (int period = periods.first(); period <= periods.last(); period++) {
                    close(tariffs, arc, period);
                }
            } else {
                carrier.getTariffs().removeIf(tariff -> tariff.getArc() == arc);
                close(new Tariffs(carrier), arc, Rewrite.ALL_PERIODS);
            }
        }
    }

    private static void close(Tariffs tariffs, Arc arc, int period) {
        tariffs.own(arc, period).setClosed(true);
        tariffs.own(arc, period).setCost(0);
    }

    private static void addArc(Change change, Scenario scenario) {
        Arc arc = NetworkFactory.eINSTANCE.createArc();
        arc.setId(change.target());
        arc.setFrom(Elements.nodes(scenario).get(change.details().get("from")));
        arc.setTo(Elements.nodes(scenario).get(change.details().get("to")));
        arc.setCost(change.number("cost", 0));
        arc.setTwoWay(change.yes("two_way"));
        Elements.arcs(scenario).add(arc);
    }

    private static void addNode(Change change, Scenario scenario) {
        Node node = NetworkFactory.eINSTANCE.createNode();
        node.setId(change.target());
        if (change.details().containsKey("x") || change.details().containsKey("y")) {
            node.setX(change.number("x", 0));
            node.setY(change.number("y", 0));
        }
        Elements.nodes(scenario).add(node);
    }

    private static void addPlant(Change change, Scenario scenario) {
        Plant plant = ScenarioFactory.eINSTANCE.createPlant();
        plant.setNode(Elements.nodes(scenario).get(change.target()));
        plant.setCapacity(change.number("capacity", 0));
        plant.setProductionCost(change.number("production_cost", 0));
        plant.setHoldingCost(change.number("holding_cost", 0));
        plant.setInitialStock(change.number("initial_stock", 0));
        plant.setClosingStock(change.number("closing_stock", 0));
        Elements.plants(scenario).add(plant);
    }

    private static void addMarket(Change change, Scenario scenario) {
        Market market = ScenarioFactory.eINSTANCE.createMarket();
        market.setNode(Elements.nodes(scenario).get(change.target()));
        market.setPriceSensitivity(change.number("price_sensitivity", 0));
        market.setPotentialDemand(change.number("potential_demand", 0));
        Elements.markets(scenario).add(market);
    }
}
