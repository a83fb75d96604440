package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.draw2d.Connection;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.views.IViewDescriptor;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.junit.jupiter.api.Test;

/** Draws and edits networks with the diagram's own tools. */
class DiagramEditingUiTest extends EditorFixture {
    private static Point shifted(Point point, int right, int down) {
        return new Point(point.x + right, point.y + down);
    }

    private List<String> arcs() {
        return driver.scenario().getNetwork().getArcs().stream()
                .map(arc -> arc.getFrom().getId()
                        + (arc.isTwoWay() ? "=" : ">")
                        + arc.getTo().getId())
                .toList();
    }

    @Test
    void buildsSolvesEditsUndoesSavesAndReopensAScenario() throws InputException, CommandException {
        Scenario empty = ScenarioEdits.newScenario(null);
        ScenarioEdits.addCarrier(empty);
        open(empty);
        driver.choose(PaletteTool.PLANT);
        driver.click(new Point(60, 100), 0);
        driver.choose(PaletteTool.JUNCTION);
        driver.click(new Point(160, 50), 0);
        driver.key('m');
        driver.click(new Point(260, 100), 0);
        driver.choose(PaletteTool.TWO_WAY_ARC);
        driver.click(driver.at("n1"), 0);
        driver.click(driver.at("n2"), 0);
        driver.choose(PaletteTool.ONE_WAY_ARC);
        driver.drag(driver.at("n2"), driver.at("n3"));
        assertEquals(List.of("n1=n2", "n2>n3"), arcs());
        assertEquals(new Point(260, 100), driver.at("n3"));
        driver.await(
                "flows on both arcs",
                () -> driver.viewer()
                        .settledPicture()
                        .filter(shown -> shown.flows().bands().size() == 2)
                        .isPresent());

        byte[] built = FreightFiles.toBytes(driver.scenario());
        driver.key(SWT.ESC);
        driver.click(driver.at("n2"), 0);
        driver.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(List.of(), arcs());
        driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertTrue(EditorDriver.page().saveEditor(driver.editor, false));
        assertFalse(driver.editor.isDirty());

        driver.close();
        driver = new EditorDriver(file());
        assertArrayEquals(built, FreightFiles.toBytes(driver.scenario()));
    }

    @Test
    void movesANodeInTheFilesOwnUnitsAndNoOther() throws InputException, CommandException {
        open(chain());
        Point target = shifted(driver.at("n2"), 30, 40);
        driver.drag(driver.at("n2"), target);
        assertEquals(target.x, driver.at("n2").x, 2);
        assertEquals(target.y, driver.at("n2").y, 2);
        assertEquals(41.815, driver.node("n2").getY(), 0.0149);
        assertEquals(-87.654321, driver.node("n1").getX());
        driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(41.83, driver.node("n2").getY());
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void undoesADiagramEditFromATablePage() throws InputException, CommandException {
        open(chain());
        driver.click(driver.at("n3"), 0);
        driver.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(List.of(), driver.scenario().getMarkets());
        driver.command("org.eclipse.ui.navigate.previousSubTab");
        assertFalse(driver.viewer().getControl().isVisible());
        driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertSame(driver.node("n3"), driver.scenario().getMarkets().get(0).getNode());
        assertEquals(List.of("n1=n2", "n2=n3"), arcs());
    }

    @Test
    void escapeGivesUpADrag() throws InputException {
        open(chain());
        Point start = driver.at("n2");
        driver.press(start, shifted(start, 30, 40));
        driver.key(SWT.ESC);
        driver.release(shifted(start, 30, 40));
        assertEquals(start, driver.at("n2"));
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void reconnectsAnArcByItsHandle() throws InputException {
        open(chain());
        Point from = driver.at("n1");
        Point to = driver.at("n2");
        driver.click(new Point((from.x + to.x) / 2, (from.y + to.y) / 2), 0);
        driver.viewer().flush();
        var line = (Connection)
                ((GraphicalEditPart) driver.viewer().getSelectedEditParts().get(0)).getFigure();
        driver.drag(
                new Point(line.getPoints().getLastPoint().x, line.getPoints().getLastPoint().y), driver.at("n3"));
        assertEquals(List.of("n1=n3", "n2=n3"), arcs());
    }

    @Test
    void putsAMarketAtAnExistingNode() throws InputException {
        open(chain());
        driver.choose(PaletteTool.MARKET);
        driver.click(driver.at("n1"), 0);
        assertEquals(3, driver.scenario().getNetwork().getNodes().size());
        assertTrue(ScenarioEdits.marketAt(driver.scenario(), driver.node("n1")).isPresent());
    }

    @Test
    void renamesInPlaceButNotToAnIdThatIsTaken() throws InputException, CommandException {
        open(chain());
        Node junction = driver.node("n2");
        driver.click(driver.at("n2"), 0);
        driver.command(IWorkbenchCommandConstants.FILE_RENAME);
        driver.enter("n3");
        assertEquals("n2", junction.getId());
        driver.enter("Köln & <Bonn>");
        assertEquals("Köln & <Bonn>", junction.getId());
    }

    @Test
    void copiesWhatTheMarqueeSelects() throws InputException, CommandException {
        open(chain());
        driver.drag(shifted(driver.at("n1"), -25, 25), shifted(driver.at("n2"), 25, -25));
        assertEquals(
                List.of("n1", "n2", "n1-n2"),
                driver.session().selection().stream().map(Ids::of).toList());
        driver.command(IWorkbenchCommandConstants.EDIT_COPY);
        driver.command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(List.of("n1=n2", "n2=n3", "n1_2=n2_2"), arcs());
        assertEquals(2, driver.scenario().getPlants().size());
        driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void laysOutWithoutAnEditAndStoresTheLayoutWithTheFirstMove() throws InputException {
        Scenario scenario = chain();
        scenario.getNetwork().getNodes().forEach(Node::unsetX);
        open(scenario);
        assertFalse(driver.editor.isDirty());
        Point other = driver.at("n3");
        driver.drag(driver.at("n2"), shifted(driver.at("n2"), 0, 40));
        assertTrue(driver.scenario().getNetwork().getNodes().stream().allMatch(Node::isSetX));
        assertEquals(other.x, driver.at("n3").x, 2);
    }

    @Test
    void undoesAndRedoesFromEveryView() throws InputException, CommandException, PartInitException {
        open(chain());
        IWorkbenchPage page = EditorDriver.page();
        page.setPartState(page.getReference(driver.editor), IWorkbenchPage.STATE_RESTORED);
        driver.session().edit("Rename", () -> driver.scenario().setName("Other"));
        List<String> views = Arrays.stream(
                        PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> id.startsWith("org.haulberg.")
                        || List.of(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET)
                                .contains(id))
                .toList();
        assertTrue(views.size() > 5, views::toString);

        for (String id : views) {
            boolean wasOpen = page.findViewReference(id) != null;
            IViewPart view = page.showView(id);
            driver.await(id, () -> page.getActivePart() == view);
            IHandlerService handlers = page.getWorkbenchWindow().getService(IHandlerService.class);
            handlers.executeCommand(IWorkbenchCommandConstants.EDIT_UNDO, null);
            assertEquals("Chain", driver.scenario().getName(), id);
            handlers.executeCommand(IWorkbenchCommandConstants.EDIT_REDO, null);
            assertEquals("Other", driver.scenario().getName(), id);
            if (!wasOpen) {
                page.hideView(view);
            }
        }
        page.resetPerspective();
    }

    @Test
    void pastesAndUndoesANetworkThatIsHandledInTheBackground() throws InputException, CommandException {
        Scenario scenario = ScenarioEdits.newScenario(null);
        for (int k = 0; k < 4200; k++) {
            Node node = NetworkFactory.eINSTANCE.createNode();
            node.setId("n" + k);
            node.setX(k % 70);
            node.setY(k / 70);
            scenario.getNetwork().getNodes().add(node);
        }
        open(scenario);

        driver.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        driver.command(IWorkbenchCommandConstants.EDIT_COPY);
        driver.command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(8400, driver.picture().view().scene().sites().size());
        Node pasted = driver.node("n7_2");
        driver.session().edit("Name", () -> pasted.setName("Seventh"));

        driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertNull(pasted.getName());
        driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(4200, driver.picture().view().scene().sites().size());
        assertTrue(EcoreUtil.equals(scenario, driver.scenario()));
    }
}
