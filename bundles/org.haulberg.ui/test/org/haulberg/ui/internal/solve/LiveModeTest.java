package org.haulberg.ui.internal.solve;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.session.Revision;
import org.haulberg.ui.internal.session.Snapshot;
import org.junit.jupiter.api.Test;

/** When live mode is on without being asked for. */
class LiveModeTest {
    private final LiveMode live = new LiveMode();

    @Test
    void isOnForASmallScenarioUntilASolveIsSlow() {
        live.consider(scenario(2));
        assertTrue(live.isOn());
        live.timed(4);
        assertTrue(live.isOn(), "the first solve includes loading the solver");
        live.timed(4);
        assertFalse(live.isOn());
    }

    @Test
    void isOffForALargeScenarioUntilASolveIsQuick() {
        live.consider(scenario(120));
        assertFalse(live.isOn());
        live.timed(0.5);
        assertTrue(live.isOn());
    }

    @Test
    void followsTheUserWhateverTheTime() {
        live.choose(true);
        live.timed(100);
        assertTrue(live.isOn());
        live.choose(false);
        live.timed(0.01);
        assertFalse(live.isOn());
    }

    private static Snapshot scenario(int sites) {
        Scenario scenario = ScenarioEdits.newScenario("test");
        scenario.getHorizon().setEnd(100);
        ScenarioEdits.addCarrier(scenario);
        for (int site = 0; site < sites; site++) {
            var node = ScenarioEdits.addNode(scenario);
            ScenarioEdits.addPlant(scenario, node);
            ScenarioEdits.addMarket(scenario, node);
        }
        return new Snapshot(scenario, new Revision(0, 0), List.of());
    }
}
