package org.haulberg.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.haulberg.io.Scenarios;
import org.haulberg.io.result.ResultJson;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The import and export wizards, from their fields to the files and the open scenario. */
class WizardsUiTest {
    private static final String LINKS = "~\tfrom\tto\tlength (km)\n1\t2\t4\n2\t1\t4\n2\t3\t6\n3\t2\t6\n";

    @TempDir
    private Path folder;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);
    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();

    @BeforeEach
    void listen() {
        page.closeAllEditors(false);
        Platform.addLogListener(log);
    }

    @AfterEach
    void closeAndCheckLog() {
        page.closeAllEditors(false);
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    @Test
    void aNetworkWithSamplesBecomesANewFileThatOpens() throws CoreException, IOException, InputException {
        try (WizardDriver wizard = new WizardDriver("importNetwork")) {
            wizard.type("Network:", Files.writeString(folder.resolve("row_net.tntp"), LINKS));
            wizard.type("times", "0.5");
            wizard.awaitAccount("Cost: length (km) times 0.5, from 2 to 3");
            assertFalse(wizard.canFinish(), "the samples step comes first");
            wizard.next();
            wizard.finish();
        }
        assertEquals(List.of(), Scenarios.load(folder.resolve("row.freight")).problems());
        assertEquals(
                "3 nodes, 4 arcs, 1 plant, 3 markets, 3 carriers, 12 periods",
                Scenarios.describe(session().scenario()));
    }

    @Test
    void aNetworkGoesIntoTheOpenScenarioAsOneUndoStep() throws CoreException, IOException, InputException {
        String before = text(openScenario());
        try (WizardDriver wizard = new WizardDriver("importNetwork")) {
            wizard.type("Network:", Files.writeString(folder.resolve("row_net.tntp"), LINKS));
            wizard.awaitAccount("4 arcs");
            wizard.next();
            wizard.choose("The open scenario");
            wizard.awaitAccount("any more: market 9.");
            wizard.finish();
        }
        assertEquals(
                "3 nodes, 4 arcs, 1 plant, 1 market, 1 carrier, 2 periods",
                Scenarios.describe(session().scenario()));
        assertOneUndoStepFrom(before);
    }

    @Test
    void oneTableGoesIntoTheOpenScenarioOnceItsErrorsAreMended() throws CoreException, IOException, InputException {
        String before = text(openScenario());
        Path markets = Files.writeString(
                folder.resolve("markets.csv"), "node;price_sensitivity;potential_demand\n2;2,5;many\n");
        try (WizardDriver wizard = new WizardDriver("importTables")) {
            wizard.choose("The open scenario");
            wizard.type("Tables:", markets);
            wizard.awaitAccount("This is not a whole scenario.");
            wizard.next();
            wizard.awaitAccount("markets.csv, row 2, column potential_demand: error: 'many' is not a number.");
            assertFalse(wizard.canFinish());
            Files.writeString(markets, Files.readString(markets).replace("many", "900"));
            wizard.press("Read Again");
            wizard.awaitAccount("changes 1 row, adds 0, deletes 0 and leaves 1");
            wizard.finish();
        }
        assertEquals(2.5, session().scenario().getMarkets().get(0).getPriceSensitivity());
        assertOneUndoStepFrom(before);
    }

    @Test
    void aUsersOwnTableUpdatesRowsByIdOrReplacesThem() throws CoreException, IOException, InputException {
        String before = text(openScenario());
        Path customers = Files.writeString(folder.resolve("customers.csv"), "Customer,Demand\n9,750\n");
        try (WizardDriver wizard = new WizardDriver("importTables")) {
            wizard.type("Tables:", customers);
            wizard.awaitAccount("This is not a whole scenario.");
            wizard.next();
            wizard.awaitAccount("In the table markets, this changes 1 row, adds 0, deletes 0 and leaves 1");
            wizard.choose("Replace all");
            wizard.awaitAccount("deletes 1 and leaves 0");
            wizard.choose("Update by id");
            wizard.awaitAccount("deletes 0 and leaves 1");
            wizard.finish();
        }
        assertEquals(
                List.of(3000.0, 750.0),
                session().scenario().getMarkets().stream()
                        .map(Market::getPotentialDemand)
                        .toList());
        assertOneUndoStepFrom(before);
    }

    @Test
    void aHistoryIsFittedOnceTheOrderOfItsDatesIsSettled() throws CoreException, IOException {
        String loads = "Date,From,To,Carrier,Tonnes,Freight\n03/04/2026,P,M,a,10,100\n";
        try (WizardDriver wizard = new WizardDriver("fit")) {
            wizard.type("History:", Files.writeString(folder.resolve("open.csv"), loads));
            wizard.awaitAccount("Day and month could be swapped");
            wizard.type(
                    "History:", Files.writeString(folder.resolve("loads.csv"), loads + "13/05/2026,P,M,b,30,360\n"));
            wizard.awaitAccount("a volume of 40 t and a spend of 460.00");
            wizard.next();
            wizard.type("Spread:", "0.2");
            wizard.awaitAccount("The spread is 0.2");
            wizard.finish();
        }
        WizardDriver.await(() -> session().result().isPresent(), () -> "a result");
        assertEquals(-460, session().result().orElseThrow().accounts().shipper().npv(), 1e-6);
    }

    @Test
    void aRateCardGoesIntoTheOpenScenarioAsOneUndoStep() throws CoreException, IOException, InputException {
        String before = text(openScenario());
        try (WizardDriver wizard = new WizardDriver("importRates")) {
            wizard.choose("The open scenario");
            wizard.type(
                    "Rate card:",
                    Files.writeString(folder.resolve("card.csv"), "From,To,Carrier,Rate\n1,9,Acme,4.5\n"));
            wizard.awaitAccount("Read 1 rate");
            wizard.finish();
        }
        assertEquals(4.5, session().scenario().getLaneCosts().get(0).getCost());
        assertOneUndoStepFrom(before);
    }

    @Test
    void anExportedWorkbookHoldsUnsavedEdits() throws CoreException, InputException {
        Scenario scenario = openScenario();
        session().edit("Rename", () -> scenario.setName("=Edited"));
        try (WizardDriver wizard = new WizardDriver("exportScenario")) {
            wizard.awaitAccount("markets (2)");
            wizard.finish();
        }
        assertEquals(text(scenario), text(Scenarios.read(folder.resolve("open.xlsx"))));
    }

    @Test
    void resultsAreExportedAsJsonAndAsTables() throws CoreException, InputException, IOException {
        Scenario scenario = openScenario();
        session().solving().solve();
        WizardDriver.await(() -> session().result().isPresent(), () -> "a result");
        for (String form : List.of("JSON", "Folder")) {
            try (WizardDriver wizard = new WizardDriver("exportResults")) {
                wizard.choose(form);
                wizard.finish();
            }
        }
        assertEquals(
                session().result().orElseThrow().accounts().shipper().npv(),
                ResultJson.read(folder.resolve("open-results.json"), Games.of(scenario))
                        .shipperNpv(),
                1e-3);
        assertEquals(
                5, Files.readAllLines(folder.resolve("open-results/sales.csv")).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"exportScenario", "exportResults", "addSamples"})
    void withoutAScenarioAWizardAsksForOne(String name) throws CoreException {
        try (WizardDriver wizard = new WizardDriver(name)) {
            wizard.awaitAccount("Open a scenario");
            assertFalse(wizard.canFinish());
        }
    }

    private void assertOneUndoStepFrom(String before) throws InputException {
        String after = text(session().scenario());
        CommandStack stack = page.getActiveEditor().getAdapter(CommandStack.class);
        stack.undo();
        assertEquals(before, text(session().scenario()));
        assertFalse(stack.canUndo());
        stack.redo();
        assertEquals(after, text(session().scenario()));
    }

    /** A plant at 1, and markets at 2 and 9. */
    private Scenario openScenario() throws InputException {
        Scenario scenario = ScenarioEdits.newScenario("Open");
        scenario.getHorizon().setEnd(2);
        Node plant = ScenarioEdits.addNode(scenario, 0, 0);
        plant.setId("1");
        ScenarioEdits.addPlant(scenario, plant);
        for (int id : List.of(2, 9)) {
            Node market = ScenarioEdits.addNode(scenario, id, 1);
            market.setId(Integer.toString(id));
            ScenarioEdits.connect(scenario, plant, market);
            ScenarioEdits.addMarket(scenario, market);
        }
        ScenarioEdits.addCarrier(scenario);
        FreightFiles.write(scenario, folder.resolve("open.freight"));
        WorkspaceFiles.open(page, folder.resolve("open.freight"));
        return session().scenario();
    }

    private ScenarioSession session() {
        WizardDriver.await(() -> Sessions.active(page).isPresent(), () -> "an open scenario");
        return Sessions.active(page).orElseThrow();
    }

    private static String text(Scenario scenario) throws InputException {
        return new String(FreightFiles.toBytes(scenario), StandardCharsets.UTF_8);
    }
}
