package org.haulberg.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.haulberg.io.ReadOptions;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.StudyMonitor;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyRunner;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.study.internal.NewStudyWizard;
import org.haulberg.ui.study.internal.StudyEditor;
import org.haulberg.ui.widgets.ChartCanvas;
import org.junit.jupiter.api.Test;

class StudyEditorUiTest extends StudyFixture {
    private static final String SWEEP =
            "sweep:\n  # Mine\n  - parameter: markets.price_sensitivity\n    steps: 1, 1.5\n";

    @Test
    void theWizardWritesAStudyBesideTheScenarioAndOpensIt() throws Exception {
        var wizard = new NewStudyWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        var dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        assertFalse(wizard.canFinish());
        all(wizard.getPages()[0].getControl(), Text.class)
                .findFirst()
                .orElseThrow()
                .setText(folder.resolve("a.freight").toString());
        press(dialog.getShell(), "Monte Carlo");
        press(dialog.getShell(), "&Finish");
        assertTrue(StudyFiles.read(folder.resolve("a-monte-carlo.study")).design() instanceof MonteCarlo);
        awaitStatus("1,001 runs to make");
    }

    @Test
    void theFormEditsTheFileKeepsItsCommentsAndUndoes() throws Exception {
        StudyEditor editor = open(SWEEP);
        assertTrue(List.of(field(Combo.class, "parameter").getItems()).contains("plants.8.capacity"));
        assertFalse(editor.isDirty());
        field(Text.class, "steps").setText("1:3:0.5");
        awaitStatus("6 runs to make");
        page.saveEditor(editor, false);
        assertTrue(Files.readString(folder.resolve("a.study")).endsWith(SWEEP.replace("1, 1.5", "1:3:0.5")));
        choose("kind", "Tornado");
        awaitStatus("39 runs to make");
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("1:3:0.5", field(Text.class, "steps").getText());
    }

    @Test
    void aMistakeIsNamedAndADamagedFileIsLeftAlone() throws Exception {
        StudyEditor editor = open(SWEEP);
        field(Combo.class, "parameter").setText("plants.9.capacity");
        awaitStatus("there is no plant '9'");
        page.closeEditor(editor, false);
        assertFalse(open("<<<<<<< HEAD\n" + SWEEP).isDirty());
        awaitStatus("conflict markers");
    }

    @Test
    void runningShowsTheFindingsAndWritesTheFilesOfTheCommandLine() throws Exception {
        StudyEditor editor = open(SWEEP);
        command("org.haulberg.ui.solve");
        awaitFinding("Shipper: the NPV falls from 64.85M at factor 1 to 35.68M at factor 1.5.");
        assertEquals(1, editor.getActivePage());
        awaitChart("Net present value");
        assertEquals(
                3, Files.readAllLines(folder.resolve("a.results/sweep.csv")).size());
    }

    @Test
    void aTableThatTheUserHasEditedIsNotReplaced() throws Exception {
        Path mine = Files.writeString(
                Files.createDirectory(folder.resolve("a.results")).resolve("sweep.csv"), "mine");
        open(SWEEP);
        press("Run");
        awaitStatus("The runs are kept");
        awaitFinding("the NPV falls");
        assertEquals("mine", Files.readString(mine));
    }

    @Test
    void stopKeepsTheFinishedRuns() throws Exception {
        open("monte_carlo:\n  draws: 100000\n  uncertain: [{parameter: arcs.cost, distribution: 'uniform(1, 2)'}]\n");
        press("Run");
        await("some runs", () -> status().matches("[1-9][\\d,]+ of 100,001 runs done"));
        press("Stop");
        awaitStatus("not run yet");
        awaitFinding("solved draws lie between");
        field(Text.class, "draws").setText("5");
        awaitStatus("All 6 runs");
    }

    @Test
    void resultsOfAScenarioThatHasChangedAreNotShown() throws Exception {
        Path study = Files.writeString(folder.resolve("a.study"), "haulberg_study: 1\nscenario: a.freight\n" + SWEEP);
        StudyRunner.run(
                StudyPlan.load(study, ReadOptions.DETECT), folder.resolve("a.results"), 1, false, StudyMonitor.NONE);
        StudyEditor editor = open(SWEEP);
        awaitFinding("the NPV falls");
        Path scenario = folder.resolve("a.freight");
        Files.writeString(scenario, Files.readString(scenario).replace("capacity=\"6000\"", "capacity=\"5000\""));
        editor.setFocus();
        awaitStatus("The scenario has changed");
        awaitFinding("No runs yet");
    }

    @Test
    void variantsAreBuiltInTheFormComparedAndOpenedAsScenarios() throws Exception {
        open("variants:\n  - name: Closed\n    changes:\n      - {close_arc: 3-6}\n");
        press("Add a Variant");
        field(Text.class, "variant").setText("Alone");
        choose("change", "A carrier leaves");
        field(Combo.class, "remove_carrier").setText("c2");
        press("Run");
        awaitFinding("Alone, against Baseline: The shipper gains");
        choose("reference", "Alone");
        awaitFinding("Closed, against Alone");
        choose("charts", "Map: Closed");
        awaitChart("Closed against Alone");
        Display.getCurrent().asyncExec(() -> {
            var dialog = List.of(Display.getCurrent().getShells()).stream()
                    .filter(shell -> shell.getText().equals("Open Run as Scenario"))
                    .findFirst()
                    .orElseThrow();
            all(dialog, Text.class).findFirst().orElseThrow().setText("Alone");
            press(dialog, "OK");
        });
        press("Open Run as Scenario...");
        await("the run's editor", () -> Sessions.active(page).isPresent());
        assertEquals(
                1, Sessions.active(page).orElseThrow().scenario().getCarriers().size());
    }

    private void awaitFinding(String part) {
        await(
                "the finding '" + part + "'",
                () -> field(Text.class, "findings").getText().contains(part));
    }

    private void awaitChart(String title) {
        await(
                "the chart '" + title + "'",
                () -> all(field(Combo.class, "charts").getParent(), ChartCanvas.class)
                        .flatMap(canvas -> canvas.chart().stream())
                        .anyMatch(chart -> chart.getTitle().getText().equals(title)));
    }
}
