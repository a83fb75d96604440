package org.haulberg.model.files;

import static org.haulberg.model.TestScenarios.node;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.haulberg.model.InputException;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** The merge by element takes the edits at which git's merge by line stops. */
class MergeTest {
    @Test
    void twoNewNeighboursMerge() throws InputException {
        assertMerges(
                s -> ScenarioEdits.addNode(s).setId("Ulm"),
                s -> ScenarioEdits.addNode(s).setId("Unna"));
    }

    @Test
    void aDeletionRightBeforeAnEditMerges() throws InputException {
        assertMerges(
                s -> ScenarioEdits.delete(List.of(s.getNetwork().getArcs().get(0))),
                s -> s.getNetwork().getArcs().get(1).setCost(9));
    }

    @Test
    void theSameEditOnBothSidesIsTakenOnce() throws InputException {
        assertMerges(s -> s.setName("Same"), s -> s.setName("Same"));
    }

    @Test
    void anUnchangedSideGivesTheOthersFile() throws InputException {
        for (long seed = 0; seed < 10; seed++) {
            assertArrayEquals(
                    FreightFiles.toBytes(TestScenarios.random(seed + 1)),
                    FreightFiles.merge(
                            TestScenarios.random(seed), TestScenarios.random(seed), TestScenarios.random(seed + 1)));
        }
    }

    @Test
    void onlyTheElementThatBothChangedConflicts() throws InputException {
        String merged =
                merge(s -> node(s, "B").setName("Bonn"), s -> node(s, "B").setName("Bern"));
        assertEquals(TestScenarios.text(TestScenarios.chain()).replace("    <node id=\"B\"/>\n", """
				<<<<<<< ours
				    <node id="B" name="Bonn"/>
				=======
				    <node id="B" name="Bern"/>
				>>>>>>> theirs
				"""), merged);
    }

    @Test
    void aReferenceToWhatTheOtherDeletedShowsOnReading() throws InputException {
        String merged =
                merge(s -> ScenarioEdits.delete(List.of(node(s, "B"))), s -> ScenarioEdits.addMarket(s, node(s, "B")));
        assertTrue(assertThrows(InputException.class, () -> TestScenarios.read(merged))
                .getMessage()
                .contains("There is no node \"B\""));
    }

    private static void assertMerges(Consumer<Scenario> ours, Consumer<Scenario> theirs) throws InputException {
        assertEquals(TestScenarios.text(edited(theirs.andThen(ours))), merge(ours, theirs));
    }

    private static String merge(Consumer<Scenario> ours, Consumer<Scenario> theirs) throws InputException {
        return new String(
                FreightFiles.merge(TestScenarios.chain(), edited(ours), edited(theirs)), StandardCharsets.UTF_8);
    }

    private static Scenario edited(Consumer<Scenario> edit) {
        Scenario scenario = TestScenarios.chain();
        edit.accept(scenario);
        return scenario;
    }
}
