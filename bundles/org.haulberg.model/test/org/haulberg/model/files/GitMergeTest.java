package org.haulberg.model.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.haulberg.model.InputException;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two people edit one file on two branches, and real git merges them. */
class GitMergeTest {
    @TempDir
    Path folder;

    @Test
    void editsToNeighbouringElementsMerge() throws Exception {
        assertMerges(s -> arc(s, 0).setCost(7), s -> arc(s, 1).setCost(8));
        assertMerges(s -> s.setName("Other"), s -> s.setNotes("Why"));
    }

    @Test
    void editsToEveryOtherElementMerge() throws Exception {
        assertMerges(s -> everyOther(s, 0), s -> everyOther(s, 1));
    }

    @Test
    void bothAddANodeWithItsArcAndMarket() throws Exception {
        assertMerges(s -> addTown(s, "Bonn"), s -> addTown(s, "Ulm"));
    }

    @Test
    void bothAddTheFirstRowOfATable() throws Exception {
        assertMerges(
                s -> ScenarioEdits.addPeriod(s.getPlants().get(0)),
                s -> ScenarioEdits.addTariff(s.getCarriers().get(0), arc(s, 0)));
    }

    @Test
    void oneAddsARowToAnElementThatTheOtherEdits() throws Exception {
        assertMerges(
                s -> ScenarioEdits.addPeriod(s.getPlants().get(0)),
                s -> s.getPlants().get(0).setCapacity(1));
    }

    @Test
    void oneAddsOrDeletesRightAfterWhatTheOtherEdits() throws Exception {
        assertMerges(s -> addTown(s, "Ulm"), s -> TestScenarios.node(s, "C").setName("Celle"));
        assertMerges(
                s -> ScenarioEdits.delete(List.of(arc(s, 1))), s -> arc(s, 0).setCost(7));
    }

    @Test
    void editsToTheSameElementConflictAndAreReported() throws Exception {
        assertEquals(1, merge(s -> arc(s, 0).setCost(7), s -> arc(s, 0).setCost(8)));
        assertTrue(assertThrows(InputException.class, () -> FreightFiles.read(folder.resolve("a.freight")))
                .getMessage()
                .contains("conflict markers"));
    }

    private static Scenario base() {
        Scenario scenario = TestScenarios.chain();
        for (int period = 0; period < 12; period++) {
            ScenarioEdits.addPeriod(scenario.getMarkets().get(0));
        }
        return scenario;
    }

    private static Arc arc(Scenario scenario, int index) {
        return scenario.getNetwork().getArcs().get(index);
    }

    private static void everyOther(Scenario scenario, int parity) {
        scenario.getMarkets().get(0).getPeriods().stream()
                .filter(row -> row.getPeriod() % 2 == parity)
                .forEach(row -> row.setPotentialDemand(100 + parity));
    }

    private static void addTown(Scenario scenario, String id) {
        Node town = ScenarioEdits.addNode(scenario);
        town.setId(id);
        ScenarioEdits.connect(scenario, TestScenarios.node(scenario, id.equals("Ulm") ? "C" : "A"), town);
        ScenarioEdits.addMarket(scenario, town);
    }

    private void assertMerges(Consumer<Scenario> ours, Consumer<Scenario> theirs) throws Exception {
        int status = merge(ours, theirs);
        Scenario both = base();
        theirs.andThen(ours).accept(both);
        assertEquals(TestScenarios.text(both), Files.readString(folder.resolve("a.freight")));
        assertEquals(0, status);
    }

    private int merge(Consumer<Scenario> ours, Consumer<Scenario> theirs) throws Exception {
        assertEquals(0, git("init"));
        commit(scenario -> scenario.setName("Chain"));
        assertEquals(0, git("checkout", "-B", "theirs"));
        commit(theirs);
        assertEquals(0, git("checkout", "-B", "ours", "theirs~1"));
        commit(ours);
        return git("merge", "--no-edit", "theirs");
    }

    private void commit(Consumer<Scenario> edit) throws Exception {
        Scenario scenario = base();
        edit.accept(scenario);
        FreightFiles.write(scenario, folder.resolve("a.freight"));
        assertEquals(0, git("add", "a.freight"));
        assertEquals(0, git("commit", "-m", "Edit"));
    }

    /** Runs git in the test's folder, free of the user's settings and of any repository that the tests run in. */
    private int git(String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"));
        command.addAll(List.of(arguments));
        var process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        process.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        process.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        process.environment()
                .put("GIT_CONFIG_GLOBAL", folder.resolve("no-settings").toString());
        return process.start().waitFor();
    }
}
