package org.haulberg.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.Market;
import org.haulberg.report.HtmlReport;
import org.haulberg.study.Hashes;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.internal.views.ComparisonView;
import org.haulberg.ui.internal.views.TablesView;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.WhatIfMenu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Questions from the context menu: their answers are the command line's, and they change nothing until they are kept. */
class WhatIfUiTest extends WorkbenchFixture {
    private static final String EXAMPLE = "cement-tender";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Rail      | Rail and Road merge      | --merge=Rail,Road
            Road      | Road's costs rise by 20% | --cost=Road=1.2
            Karlstadt | Plant Karlstadt closes   | --without=Karlstadt
            """)
    void theReportIsTheCommandLines(String subject, String question, String flag) throws Exception {
        ScenarioSession session = openSolved(EXAMPLE);
        String unchanged = Hashes.of(session.scenario());
        ComparisonView view = ask(session, subject, question);
        UiWait.until("the findings", () -> view.findings().isPresent());

        HtmlReport.write(view.findings().orElseThrow(), folder.resolve("shown.html"));
        Path expected = folder.resolve("expected.html");
        commandLine("what-if", example(EXAMPLE).toString(), flag, "--report", expected.toString());
        assertEquals(Files.readString(expected), Files.readString(folder.resolve("shown.html")));
        assertTrue(view.text().startsWith("What if: " + question), view::text);
        assertEquals(unchanged, Hashes.of(session.scenario()));
        assertFalse(page.getActiveEditor().isDirty());
    }

    @Test
    void discardingGoesBackAndKeepingIsOneStepOfUndo() throws Exception {
        ScenarioSession session = openSolved(EXAMPLE);
        String unchanged = Hashes.of(session.scenario());
        double own = npv(session);
        ask(session, "Karlstadt", "Plant Karlstadt closes");
        awaitAnswer(session);
        double tried = npv(session);
        assertTrue(tried < own, "a shipper that loses a plant is never better off");

        choose(session, "Karlstadt", "Discard the What-If");
        assertEquals(own, npv(session));
        assertEquals(Optional.empty(), session.baseline());

        ask(session, "Karlstadt", "Plant Karlstadt closes");
        awaitAnswer(session);
        choose(session, "Karlstadt", "Keep the What-If");
        awaitResult(session);
        assertEquals(2, session.scenario().getPlants().size());
        assertEquals(tried, npv(session), 1e-6 * tried);
        run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(unchanged, Hashes.of(session.scenario()));
    }

    @Test
    void theAnswerFollowsAnEditOfTheScenario() throws Exception {
        ScenarioSession session = openSolved(EXAMPLE);
        ask(session, "Road", "Road's costs rise by 20%");
        awaitAnswer(session);
        double first = npv(session);
        session.edit("Dearer", () -> session.scenario().getPlants().get(0).setProductionCost(60));
        assertTrue(session.stale());
        assertFalse(session.whatIfs().canKeep());
        awaitAnswer(session);
        assertNotEquals(first, npv(session));

        Path edited = folder.resolve("edited.freight");
        FreightFiles.write(session.scenario(), edited);
        ComparisonView view = show(ComparisonView.ID, ComparisonView.class);
        String verdict = commandLine("what-if", edited.toString(), "--cost=Road=1.2")
                .lines()
                .filter(line -> line.startsWith("The shipper "))
                .findFirst()
                .orElseThrow();
        UiWait.until(verdict, () -> view.text().contains(verdict));
    }

    @Test
    void aChangeThatLeavesNoPlanIsExplained() throws Exception {
        ScenarioSession session = openSolved(EXAMPLE);
        // The three plants can make this much, and the two smaller ones cannot.
        double capacity = session.scenario().getPlants().stream()
                .mapToDouble(plant -> plant.getCapacity())
                .sum();
        session.edit("Fixed quantities", () -> {
            for (Market market : session.scenario().getMarkets()) {
                market.setDemandCurve(CurveKind.FIXED_QUANTITY);
                market.getPeriods().clear();
                market.setPotentialDemand(
                        0.8 * capacity / session.scenario().getMarkets().size());
            }
        });
        awaitResult(session);
        double own = npv(session);
        ComparisonView view = ask(session, "Karlstadt", "Plant Karlstadt closes");
        UiWait.until(view::text, () -> view.text().contains("No feasible plan"));
        assertEquals(own, npv(session));
        assertFalse(session.whatIfs().canKeep());
        TablesView tables = show(TablesView.ID, TablesView.class);
        UiWait.until(
                "the shortfalls",
                () -> tables.table().name().equals("shortfalls")
                        && tables.table().rowCount() > 0);
    }

    private ComparisonView ask(ScenarioSession session, String subject, String question) throws Exception {
        choose(session, subject, question);
        return show(ComparisonView.ID, ComparisonView.class);
    }

    private static void awaitAnswer(ScenarioSession session) {
        UiWait.until("the answer", () -> session.whatIfs().canKeep());
    }

    /** Runs the first item of that name in the context menu of a carrier or a plant. */
    private static void choose(ScenarioSession session, String subject, String label) {
        List<EObject> elements = Stream.<EObject>concat(
                        session.scenario().getCarriers().stream()
                                .filter(carrier -> carrier.getId().equals(subject)),
                        session.scenario().getPlants().stream()
                                .filter(plant -> plant.getNode().getId().equals(subject)))
                .toList();
        var menu = new MenuManager();
        WhatIfMenu.addTo(menu, session, elements);
        actions(menu)
                .filter(action -> action.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow()
                .run();
    }

    private static Stream<IAction> actions(IContributionManager menu) {
        return Arrays.stream(menu.getItems())
                .flatMap(item -> item instanceof IContributionManager submenu
                        ? actions(submenu)
                        : item instanceof ActionContributionItem entry ? Stream.of(entry.getAction()) : Stream.empty());
    }
}
