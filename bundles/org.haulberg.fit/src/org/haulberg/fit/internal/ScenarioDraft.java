package org.haulberg.fit.internal;

import java.util.HashMap;
import java.util.Map;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;

/** Finds the plants, markets and carriers of a scenario by id, and adds those that it lacks. */
public final class ScenarioDraft {
    private final Scenario scenario;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, Plant> plants = new HashMap<>();
    private final Map<String, Market> markets = new HashMap<>();
    private final Map<String, Carrier> carriers = new HashMap<>();

    public ScenarioDraft(Scenario scenario) {
        this.scenario = scenario;
        scenario.getNetwork().getNodes().forEach(node -> nodes.put(node.getId(), node));
        scenario.getPlants().forEach(plant -> plants.put(Ids.of(plant), plant));
        scenario.getMarkets().forEach(market -> markets.put(Ids.of(market), market));
        scenario.getCarriers().forEach(carrier -> carriers.put(carrier.getId(), carrier));
    }

    /** An empty scenario under the tender rule, without discounting. */
    public static Scenario underTender(String name) {
        Scenario scenario = ScenarioEdits.newScenario(name);
        scenario.setMarketRule(RuleKind.TENDER);
        scenario.getHorizon().setDiscountRate(0);
        return scenario;
    }

    /** The plant of a place. One that is added has no capacity and no costs, which are marked as assumed. */
    public Plant plant(String id) {
        return plants.computeIfAbsent(id, key -> {
            Plant plant = ScenarioFactory.eINSTANCE.createPlant();
            plant.setNode(node(id));
            Assumed.mark(plant, ScenarioPackage.Literals.PLANT__CAPACITY);
            Assumed.mark(plant, ScenarioPackage.Literals.PLANT__PRODUCTION_COST);
            Assumed.mark(plant, ScenarioPackage.Literals.PLANT__HOLDING_COST);
            scenario.getPlants().add(plant);
            return plant;
        });
    }

    /** The market of a place. One that is added takes a fixed quantity of 0. */
    public Market market(String id) {
        return markets.computeIfAbsent(id, key -> {
            Market market = ScenarioFactory.eINSTANCE.createMarket();
            market.setNode(node(id));
            market.setDemandCurve(CurveKind.FIXED_QUANTITY);
            scenario.getMarkets().add(market);
            return market;
        });
    }

    public Carrier carrier(String id) {
        return carriers.computeIfAbsent(id, key -> {
            Carrier carrier = CarriersFactory.eINSTANCE.createCarrier();
            carrier.setId(id);
            scenario.getCarriers().add(carrier);
            return carrier;
        });
    }

    /** Adds a lane cost for all periods. */
    public LaneCost laneCost(Plant plant, Market market, Carrier carrier, double cost) {
        LaneCost row = ScenarioFactory.eINSTANCE.createLaneCost();
        row.setPlant(plant);
        row.setMarket(market);
        row.setCarrier(carrier);
        row.setCost(cost);
        scenario.getLaneCosts().add(row);
        return row;
    }

    private Node node(String id) {
        return nodes.computeIfAbsent(id, key -> {
            Node node = NetworkFactory.eINSTANCE.createNode();
            node.setId(id);
            scenario.getNetwork().getNodes().add(node);
            return node;
        });
    }
}
