package org.haulberg.sirius.internal;

import java.util.List;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** A valid scenario for tests: a plant at n1, a junction n2 and a market at n3 in a row, and two rival carriers. */
public record SmallScenario(
        Scenario scenario, Node plant, Node junction, Node market, Arc arc, Carrier c1, Carrier c2) {
    /** A fresh one. Its arc is the first of two, from the plant to the junction. */
    public static SmallScenario create() {
        Scenario scenario = ScenarioEdits.newScenario("Small");
        Node plant = ScenarioEdits.addNode(scenario);
        Node junction = ScenarioEdits.addNode(scenario);
        Node market = ScenarioEdits.addNode(scenario);
        ScenarioEdits.addPlant(scenario, plant);
        ScenarioEdits.addMarket(scenario, market);
        Arc arc = ScenarioEdits.connect(scenario, plant, junction);
        ScenarioEdits.connect(scenario, junction, market);
        Carrier c1 = ScenarioEdits.addCarrier(scenario);
        Carrier c2 = ScenarioEdits.addCarrier(scenario);
        ScenarioEdits.setRivalry(c1, c2, 2.5);
        return new SmallScenario(scenario, plant, junction, market, arc, c1, c2);
    }

    /** The messages of the scenario's errors. */
    public List<String> errors() {
        return ScenarioValidator.validate(scenario).stream()
                .filter(Finding::isError)
                .map(Finding::message)
                .toList();
    }
}
