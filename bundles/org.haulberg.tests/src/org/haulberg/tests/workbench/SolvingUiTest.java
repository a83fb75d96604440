package org.haulberg.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.Option;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.validation.Finding;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.internal.session.Markers;
import org.haulberg.ui.internal.solve.SolveCommandStates;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.internal.solve.SolverDialog;
import org.haulberg.ui.internal.solve.SolverSettings;
import org.haulberg.ui.internal.views.SummaryView;
import org.haulberg.ui.session.ScenarioSession;
import org.junit.jupiter.api.Test;

/** Solving in the workbench: live mode, staleness, errors, cancelling and options. */
class SolvingUiTest extends WorkbenchFixture {
    @Test
    void resultsFollowAnEditAndItsUndo() throws Exception {
        ScenarioSession session = openSolved("cement");
        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        double before = npv(session);
        Plant plant = session.scenario().getPlants().get(0);
        session.edit("Dearer", () -> plant.setProductionCost(plant.getProductionCost() + 5));
        assertTrue(session.stale());
        awaitResult(session);
        assertTrue(npv(session) < before);
        UiWait.until(
                "the loss in the summary",
                () -> !summary.cells().isEmpty()
                        && summary.cells().get(0).get(2).startsWith("-"));

        run(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitResult(session);
        assertEquals(before, npv(session), 2e-6 * before);
    }

    @Test
    void aBurstOfEditsEndsInTheResultOfTheLast() throws Exception {
        ScenarioSession session = openSolved("cement");
        Plant plant = session.scenario().getPlants().get(0);
        for (int stock = 20; stock <= 40; stock++) {
            double value = stock;
            session.edit("Stock", () -> plant.setInitialStock(value));
            if (stock % 5 == 0) {
                UiWait.until("a solve to start", () -> phase(session) == Phase.RUNNING || !session.stale());
            }
        }
        awaitResult(session);
        assertEquals(40, session.result().orElseThrow().game().plants().initialStock(0));
    }

    @Test
    void withoutLiveModeAnEditMarksTheResultStaleUntilSolve() throws Exception {
        ScenarioSession session = openSolved("paper-example-1");
        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        run(SolveCommandStates.LIVE);
        assertFalse(session.solving().isLive());
        Result first = session.result().orElseThrow();
        session.edit("Cost", () -> session.scenario().getPlants().get(0).setHoldingCost(99));
        UiWait.until("the stale mark", () -> summary.status().startsWith("Stale"));
        assertSame(first, session.result().orElseThrow());

        run(SolveCommandStates.SOLVE);
        UiWait.until("the proof", () -> summary.status().startsWith("Optimal"));
        assertSame(first, session.previousResult().orElseThrow());
    }

    @Test
    void movingANodeOrNamingAUnitKeepsTheResult() throws Exception {
        ScenarioSession session = openSolved("cement");
        Result first = session.result().orElseThrow();
        session.edit("Looks", () -> {
            session.scenario().getNetwork().getNodes().get(0).setX(-7);
            session.scenario().setMoneyUnit("CHF");
        });
        assertFalse(session.stale());
        UiWait.until(
                "the new unit",
                () -> "CHF"
                        .equals(session.solving().latest().orElseThrow().units().money()));
        assertSame(first, session.result().orElseThrow());
    }

    @Test
    void anErrorBecomesAMarkerThatLeadsToItsElement() throws Exception {
        ScenarioSession session = openSolved("cement");
        IFile file = session.file().orElseThrow();
        Market market = session.scenario().getMarkets().get(2);
        session.edit("Break", () -> market.setPriceSensitivity(0));
        UiWait.until("the marker", () -> markers(file).size() == 1);
        Finding finding = session.locate(markers(file).get(0)).orElseThrow();
        assertSame(market, finding.element());
        assertSame(ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY, finding.feature());
        assertEquals(List.of(finding), session.findings(market));
        assertEquals(Phase.BLOCKED, phase(session));

        run(IWorkbenchCommandConstants.EDIT_UNDO);
        UiWait.until("the marker to go", () -> markers(file).isEmpty());
        awaitResult(session);
    }

    @Test
    void mendingAnErrorInACoordinateLiftsTheBlock() throws Exception {
        ScenarioSession session = openSolved("cement");
        session.edit(
                "Break", () -> session.scenario().getNetwork().getNodes().get(0).setX(Double.NaN));
        UiWait.until("the block", () -> phase(session) == Phase.BLOCKED);
        run(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitResult(session);
        assertTrue(session.previousResult().isEmpty(), "the game is the same, so it is not solved again");
    }

    @Test
    void anInfeasibleScenarioIsToldWithItsPlant() throws Exception {
        ScenarioSession session = openSolved("cement");
        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        Plant plant = session.scenario().getPlants().get(1);
        session.edit("Hoard", () -> plant.setClosingStock(1e9));
        UiWait.until("the refusal", () -> summary.status().startsWith("No feasible plan"));
        assertTrue(summary.status().contains(plant.getNode().getId()), summary.status());
        assertTrue(summary.status().contains("stale"), summary.status());
    }

    @Test
    void stopEndsALongSolveAndKeepsTheResultBefore() throws Exception {
        ScenarioSession session = openSolved("paper-example-2");
        Result first = session.result().orElseThrow();
        Option<?> starts = starts();
        SolverSettings.choose("penalty");
        SolverSettings.set("penalty", starts, Integer.toString(((Option.Whole) starts).max()));
        try {
            run(SolveCommandStates.SOLVE);
            UiWait.until("the first step", () -> !session.solving().steps().isEmpty());
            session.solving().cancel();
            assertEquals(Phase.CANCELLED, phase(session));
            UiWait.until(
                    "the job to end",
                    () -> List.of(Job.getJobManager().find(null)).stream()
                            .noneMatch(job -> job.getName().startsWith("Solving ")));
            assertSame(first, session.result().orElseThrow());
        } finally {
            SolverSettings.set("penalty", starts, starts.defaultValue().toString());
        }
    }

    @Test
    void aLiveSolveThatTurnsOutLongMarksTheFiguresStale() throws Exception {
        ScenarioSession session = openSolved("paper-example-2");
        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        Option<?> starts = starts();
        SolverSettings.choose("penalty");
        SolverSettings.set("penalty", starts, Integer.toString(((Option.Whole) starts).max()));
        try {
            Plant plant = session.scenario().getPlants().get(0);
            session.edit("Dearer", () -> plant.setProductionCost(plant.getProductionCost() + 5));
            UiWait.until("the stale mark", () -> summary.status().matches("(?s)Solving.*are stale.*"));
        } finally {
            session.solving().cancel();
            SolverSettings.set("penalty", starts, starts.defaultValue().toString());
        }
    }

    @Test
    void theSummaryCutsOffNoDigit() throws Exception {
        ScenarioSession session = openSolved("cement");
        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        session.edit(
                "Insensitive buyers",
                () -> session.scenario()
                        .getMarkets()
                        .forEach(market -> market.setPriceSensitivity(market.getPriceSensitivity() / 10_000)));
        UiWait.until(
                "an NPV of twelve digits",
                () -> !summary.cells().isEmpty()
                        && summary.cells().get(0).get(1).length() >= 15);
        Tree tree = Widgets.all(page.getWorkbenchWindow().getShell(), Tree.class).stream()
                .filter(each -> each.getColumnCount() == 3
                        && each.getColumn(0).getText().equals("Player"))
                .findFirst()
                .orElseThrow();
        var gc = new GC(tree);
        gc.setFont(tree.getItem(0).getFont());
        int needed = gc.stringExtent(tree.getItem(0).getText(1)).x;
        gc.dispose();
        assertTrue(tree.getColumn(1).getWidth() > needed);
    }

    @Test
    void theDialogBuildsItsControlsFromTheDeclaredOptions() {
        List<SolverInfo> solvers = Solvers.installed().all();
        SolverInfo penalty = Solvers.installed().get("penalty");
        var dialog = new SolverDialog(page.getWorkbenchWindow().getShell(), solvers);
        dialog.setBlockOnOpen(false);
        dialog.open();
        try {
            Combo choice = Widgets.all(dialog.getShell(), Combo.class).get(0);
            choice.select(solvers.indexOf(penalty));
            choice.notifyListeners(SWT.Selection, new Event());
            Text field = Widgets.all(dialog.getShell(), Text.class).stream()
                    .filter(text -> starts().equals(text.getData()))
                    .findFirst()
                    .orElseThrow();
            field.setText("-1");
            assertTrue(dialog.getErrorMessage().contains(starts().allowed()));
            assertFalse(Widgets.button(dialog.getShell(), "OK").isEnabled());
            field.setText("7");
            Widgets.press(dialog.getShell(), "OK");
            assertEquals("penalty", SolverSettings.solver().orElseThrow().id());
            assertEquals(7, SolverSettings.options(penalty).get(starts()));
        } finally {
            dialog.close();
            SolverSettings.set("penalty", starts(), starts().defaultValue().toString());
        }
    }

    private static Option<?> starts() {
        return Solvers.installed().get("penalty").options().stream()
                .filter(option -> option.name().equals("starts"))
                .findFirst()
                .orElseThrow();
    }

    private static List<IMarker> markers(IFile file) {
        try {
            return List.of(file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
