package org.haulberg.model;

import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;

/** The manual's worked example, to be changed by a test: Rail at 10 with a fleet of 50, and Road at 12, must move 100. */
public abstract class TenderScenario {
    protected final Scenario scenario = ScenarioEdits.newScenario("One lane");
    protected final Plant mill = ScenarioEdits.addPlant(scenario, node("Mill"));
    protected final Market town = ScenarioEdits.addMarket(scenario, node("Town"));
    protected final Carrier rail;
    protected final Carrier road;

    protected TenderScenario() {
        scenario.setMarketRule(RuleKind.TENDER);
        scenario.getHorizon().setEnd(2);
        town.setDemandCurve(CurveKind.FIXED_QUANTITY);
        town.setPriceSensitivity(0);
        town.setPotentialDemand(100);
        rail = carrier("Rail", 10);
        rail.setFleet(50);
        road = carrier("Road", 12);
    }

    protected final Node node(String id) {
        Node node = ScenarioEdits.addNode(scenario);
        node.setId(id);
        return node;
    }

    protected final Carrier carrier(String id, double cost) {
        Carrier carrier = ScenarioEdits.addCarrier(scenario);
        carrier.setId(id);
        ScenarioEdits.addLaneCost(mill, town, carrier, cost);
        return carrier;
    }
}
