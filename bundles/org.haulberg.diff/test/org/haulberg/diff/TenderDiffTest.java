package org.haulberg.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** Scenarios without a network, on the rate card of the examples. The expected sentences state the edits made here. */
class TenderDiffTest {
    private final Scenario before = FreightFiles.read(Path.of("../../examples/rate-card.freight"));
    private final Scenario after = EcoreUtil.copy(before);

    TenderDiffTest() throws InputException {}

    @Test
    void aRenamedSiteOrCarrierIsOneChangeWhateverItsLanes() {
        ScenarioEdits.rename(after.getPlants().get(0), "Georgia");
        ScenarioEdits.rename(after.getCarriers().get(3), "Broker");
        assertEquals(List.of("Node Georgia renamed from Atlanta", "Carrier Broker renamed from Spot"), sentences());
    }

    @Test
    void rowsAreNamedByTheirLane() {
        before.getLaneCosts().get(0).setCost(20);
        after.getLaneCosts().get(0).setCost(30);
        after.getCarriers().get(2).unsetFleet();
        ScenarioEdits.addSourcingShare(
                after.getPlants().get(2), after.getMarkets().get(2), 1);
        assertEquals(
                List.of(
                        "Carrier Intermodal: fleet from 700 to none",
                        "Lane cost of Contract South from Atlanta to Charlotte: cost from 20 to 30 (+50%)",
                        "Sourcing of Denver from Dallas added: share 1"),
                sentences());
    }

    @Test
    void theCostThatAClosedLaneKeepsIsCompared() {
        for (Scenario scenario : List.of(before, after)) {
            scenario.getLaneCosts().get(0).setClosed(true);
            scenario.getLaneCosts().get(0).setCost(scenario == before ? 20 : 30);
        }
        assertEquals(
                List.of("Lane cost of Contract South from Atlanta to Charlotte: cost from 20 to 30 (+50%)"),
                sentences());
    }

    private List<String> sentences() {
        return ScenarioDiff.between(before, after).stream()
                .map(Change::sentence)
                .toList();
    }
}
