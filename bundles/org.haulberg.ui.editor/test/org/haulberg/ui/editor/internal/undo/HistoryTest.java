package org.haulberg.ui.editor.internal.undo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Undo and redo restore the scenario exactly, the order of its lists included. */
class HistoryTest {
    private final Scenario scenario = ScenarioEdits.newScenario(null);
    private final List<Node> nodes = scenario.getNetwork().getNodes();
    private final History history = new History();

    @BeforeEach
    void watch() {
        IntStream.range(0, 6).forEach(k -> ScenarioEdits.addNode(scenario));
        ScenarioEdits.addCarrier(scenario);
        history.watch(scenario);
    }

    private Node any(Random random) {
        return nodes.isEmpty() ? ScenarioEdits.addNode(scenario) : nodes.get(random.nextInt(nodes.size()));
    }

    private void change(Random random) {
        Node node = any(random);
        switch (random.nextInt(12)) {
            case 0, 1 -> ScenarioEdits.addNode(scenario, random.nextInt(3), 0);
            case 2 ->
                ScenarioEdits.addTariff(
                        scenario.getCarriers().get(0), ScenarioEdits.connect(scenario, node, any(random)));
            case 3 -> ScenarioEdits.addPeriod(ScenarioEdits.addMarket(scenario, node));
            case 4 -> ScenarioEdits.addRoute(scenario, List.of(node, any(random), any(random)));
            case 5 -> ScenarioEdits.delete(List.of(node, any(random)));
            case 6 -> node.unsetX();
            case 7 -> node.setX(0);
            case 8 -> scenario.getNetwork().getNodes().move(0, node);
            case 9 -> scenario.getNetwork().getRoutes().clear();
            case 10 -> scenario.setHorizon(EcoreUtil.copy(scenario.getHorizon()));
            default -> node.setName("name " + random.nextInt(3));
        }
    }

    @Test
    void undoesAndRedoesAnyRunOfEdits() {
        var random = new Random(3);
        List<Scenario> states = new ArrayList<>(List.of(EcoreUtil.copy(scenario)));
        history.observe(() -> states.add(EcoreUtil.copy(scenario)));
        for (int step = 0; step < 150; step++) {
            history.edit("Edit", () -> IntStream.range(0, 1 + random.nextInt(5)).forEach(k -> change(random)));
        }
        List<Scenario> expected = List.copyOf(states);
        for (int step = expected.size() - 2; step >= 0; step--) {
            history.undo();
            assertTrue(EcoreUtil.equals(expected.get(step), scenario), "undo to " + step);
        }
        assertFalse(history.isDirty());
        for (int step = 1; step < expected.size(); step++) {
            history.redo();
            assertTrue(EcoreUtil.equals(expected.get(step), scenario), "redo to " + step);
        }
    }

    @Test
    void leavesNoStepForAnEditThatChangesNothing() {
        history.edit("Nothing", () -> {
            nodes.get(0).setName("for a moment");
            nodes.get(0).setName(null);
        });
        assertFalse(history.canUndo());
    }

    @Test
    void takesBackAnEditThatFails() {
        Scenario before = EcoreUtil.copy(scenario);
        assertThrows(
                IllegalArgumentException.class,
                () -> history.edit("Rename", () -> {
                    nodes.remove(2);
                    ScenarioEdits.rename(nodes.get(0), nodes.get(1).getId());
                }));
        assertTrue(EcoreUtil.equals(before, scenario));
        assertFalse(history.isDirty());
    }

    @Test
    void joinsAnInnerEditToTheOuter() {
        history.edit("Outer", () -> {
            nodes.remove(0);
            history.edit("Inner", () -> nodes.remove(0));
        });
        assertEquals("Outer", history.getUndoCommand().getLabel());
        history.undo();
        assertEquals(6, nodes.size());
    }
}
