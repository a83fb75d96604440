package org.haulberg.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.internal.solve.SolveCommandStates;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.internal.wizards.ExampleWizard;
import org.haulberg.ui.internal.wizards.NewScenarioWizard;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.Test;

/** The application around the editor: wizards, files outside the workspace, the title and the menus. */
class ApplicationUiTest extends WorkbenchFixture {
    @Test
    void aScenarioIsBuiltFromNothingSolvedSavedAndReopened() throws Exception {
        WizardDialog dialog = wizard(new NewScenarioWizard());
        List<Text> fields = entries(dialog);
        fields.get(0).setText("three nodes");
        fields.get(1).setText(folder.resolve("new").toString());
        Widgets.press(dialog.getShell(), "Finish");
        Path file = folder.resolve("new/three nodes.freight");
        ScenarioSession session = open(file);
        UiWait.until("the complaint about an empty scenario", () -> phase(session) == Phase.BLOCKED);

        Scenario scenario = session.scenario();
        assertEquals(RuleKind.TENDER, scenario.getMarketRule());
        session.edit("Draw", () -> {
            Node works = ScenarioEdits.addNode(scenario, 0, 0);
            Node junction = ScenarioEdits.addNode(scenario, 1, 1);
            Node town = ScenarioEdits.addNode(scenario, 2, 0);
            ScenarioEdits.connect(scenario, works, junction);
            ScenarioEdits.connect(scenario, junction, town);
            ScenarioEdits.addPlant(scenario, works);
            ScenarioEdits.addMarket(scenario, town);
        });
        run(SolveCommandStates.SOLVE);
        awaitResult(session);
        double npv = npv(session);
        assertTrue(npv > 0, "the defaults give a profitable game");
        assertEquals("*three nodes.freight - Haulberg", shell().getText());

        run(IWorkbenchCommandConstants.FILE_SAVE);
        UiWait.until("the save", () -> "three nodes.freight - Haulberg".equals(shell().getText()));
        assertEquals(3, FreightFiles.read(file).getNetwork().getNodes().size());
        assertEquals(1, session.file().orElseThrow().getHistory(null).length);
        try (var files = Files.list(file.getParent())) {
            assertEquals(List.of(file), files.toList(), "nothing is written beside the file");
        }
        page.closeAllEditors(false);
        ScenarioSession reopened = open(file);
        awaitResult(reopened);
        assertEquals(npv, npv(reopened), 1e-6 * npv);
    }

    @Test
    void theNewScenarioWizardRefusesAFileThatExists() throws Exception {
        example("cement");
        WizardDialog dialog = wizard(new NewScenarioWizard());
        entries(dialog).get(0).setText("cement.freight");
        entries(dialog).get(1).setText(folder.toString());
        assertFalse(Widgets.button(dialog.getShell(), "Finish").isEnabled());
        dialog.close();
    }

    @Test
    void theExampleWizardKeepsTheUsersCopy() throws Exception {
        Path file = example("cement-tender");
        String edited = Files.readString(file).replace("Cement in Germany", "Mine");
        Files.writeString(file, edited);
        WizardDialog dialog = wizard(new ExampleWizard());
        entries(dialog).get(0).setText(folder.toString());
        Widgets.press(dialog.getShell(), "Finish");
        assertEquals(
                "cement-tender.freight", page.getActiveEditor().getEditorInput().getName());
        assertEquals(edited, Files.readString(file));
    }

    @Test
    void filesOfOneNameStayApartAndOneFileOpensOnce() throws Exception {
        Path original = example("cement");
        Path first = Files.copy(
                original, Files.createDirectories(folder.resolve("a/data")).resolve("x.freight"));
        Path second = Files.copy(
                original, Files.createDirectories(folder.resolve("b/data")).resolve("x.freight"));
        assertNotEquals(WorkspaceFiles.link(first), WorkspaceFiles.link(second));
        assertSame(open(first), open(folder.resolve("b/../a/data/x.freight")));
    }

    @Test
    void theMenusHoldNothingOfTheIde() {
        Menu bar = shell().getMenuBar();
        assertEquals(List.of("File", "Edit", "Scenario", "Window", "Help"), labels(bar));
        assertEquals(
                List.of(
                        "New",
                        "Open File...",
                        "Open Recent",
                        "Open Example",
                        "Close Editor",
                        "Close All Editors",
                        "Save",
                        "Save As...",
                        "Save All",
                        "Revert",
                        "Local History...",
                        "Import",
                        "Export",
                        "Exit"),
                labels(bar.getItem(0).getMenu()));
    }

    private Shell shell() {
        return page.getWorkbenchWindow().getShell();
    }

    private WizardDialog wizard(INewWizard wizard) {
        wizard.init(page.getWorkbenchWindow().getWorkbench(), StructuredSelection.EMPTY);
        var dialog = new WizardDialog(shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }

    private static List<Text> entries(WizardDialog dialog) {
        return Widgets.all(dialog.getCurrentPage().getControl(), Text.class).stream()
                .filter(Text::getEditable)
                .toList();
    }

    private static List<String> labels(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        UiWait.settle();
        List<String> labels = Arrays.stream(menu.getItems())
                .map(MenuItem::getText)
                .filter(text -> !text.isEmpty())
                .map(text -> text.replace("&", "").replaceFirst("\t.*", ""))
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return labels;
    }
}
