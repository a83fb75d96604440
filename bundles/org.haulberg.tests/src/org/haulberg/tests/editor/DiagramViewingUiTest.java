package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.PageBookView;
import org.haulberg.game.Equilibrium;
import org.haulberg.model.InputException;
import org.haulberg.model.Severity;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.chart.Palette;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.paint.Legend;
import org.haulberg.ui.editor.internal.diagram.DiagramExport;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.haulberg.ui.session.Lane;
import org.junit.jupiter.api.Test;

/** Looks at networks: zoom, find, flows, problems and export. */
class DiagramViewingUiTest extends EditorFixture {
    private Flows solvedFlows() {
        driver.await(
                "a result",
                () -> driver.session().result().isPresent() && !driver.session().stale());
        return driver.picture().flows();
    }

    @Test
    void zoomsAboutThePointerAndPansWithoutAnEdit() throws InputException {
        open(chain());
        Point plant = driver.at("n1");
        Point market = driver.at("n3");
        driver.wheel(plant, 3);
        assertEquals(plant.x, driver.at("n1").x, 1);
        assertEquals(1.3 * (market.x - plant.x), driver.at("n3").x - plant.x, 3);
        driver.choose(PaletteTool.PAN);
        driver.drag(new Point(20, 20), new Point(70, 20));
        assertEquals(plant.x + 50, driver.at("n1").x, 1);
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void findsANodeOfALargeNetworkWithoutMakingAPartForEach() throws InputException, CommandException {
        Scenario scenario = chain();
        IntStream.range(0, 2500).forEach(k -> ScenarioEdits.addNode(scenario, k % 50, k / 50));
        open(scenario);
        Text find = driver.all(Text.class).findFirst().orElseThrow();
        find.setText("N2000");
        find.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(List.of(driver.node("n2000")), driver.session().selection());
        assertEquals(driver.picture().view().camera().width() / 2.0, driver.at("n2000").x, 1);
        driver.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        assertEquals(2505, driver.session().selection().size());
        assertTrue(driver.viewer().getEditPartRegistry().size() < 10);
    }

    @Test
    void sharesItsSelectionWithTheOutline() throws InputException, CoreException {
        open(chain());
        var view = (PageBookView) EditorDriver.page().showView(IPageLayout.ID_OUTLINE);
        EditorDriver.page().activate(driver.editor);
        var tree = (Tree) view.getCurrentPage().getControl();
        assertEquals(
                List.of("Plants (1)", "Markets (1)", "Junctions (1)", "Arcs (2)"),
                Arrays.stream(tree.getItems()).map(TreeItem::getText).toList());
        driver.click(driver.at("n3"), 0);
        driver.await(
                "the market's row",
                () -> tree.getSelectionCount() == 1
                        && tree.getSelection()[0].getData()
                                == driver.scenario().getMarkets().get(0));

        ((ISelectionProvider) view.getCurrentPage())
                .setSelection(new StructuredSelection(driver.scenario().getPlants()));
        assertEquals(Set.of(driver.node("n1")), driver.picture().selected());
    }

    @Test
    void drawsTheResultsVolumesForThePeriodOfTheSlider() throws InputException {
        Scenario scenario = chain();
        MarketPeriod slump = ScenarioEdits.addPeriod(scenario.getMarkets().get(0));
        slump.setPeriod(3);
        slump.setPotentialDemand(1500);
        open(scenario);
        double usual = solvedFlows().bands().get(0).total();
        Scale slider = driver.all(Scale.class).findFirst().orElseThrow();
        slider.setSelection(3);
        slider.notifyListeners(SWT.Selection, new Event());

        Equilibrium plan = driver.session().result().orElseThrow().equilibrium();
        Flows.Band band = driver.picture().flows().bands().get(1);
        assertArrayEquals(new double[] {plan.volume(0, 0, 0, 3), plan.volume(0, 0, 1, 3)}, band.volumes());
        assertTrue(band.total() < usual);
        assertEquals(
                List.of("Period 3", "c1", "c2"),
                new Legend(driver.picture()).texts().subList(0, 3));
    }

    @Test
    void highlightsTheLaneOfASelectedPlantAndMarket() throws InputException {
        open(chain());
        solvedFlows();
        driver.click(driver.at("n3"), 0);
        driver.click(driver.at("n1"), SWT.SHIFT);
        assertEquals(Optional.of(new Lane("n1", "n3")), driver.session().lane());
        assertEquals(
                List.of("n1-n2", "n2-n3"),
                driver.picture().flows().lane().bands().stream()
                        .map(band -> band.link().id())
                        .toList());
        driver.key(SWT.ESC);
        assertNull(driver.picture().flows().lane());
    }

    @Test
    void marksAnErrorAndTheFlowsThatItLeftStale() throws InputException, CoreException {
        open(chain());
        solvedFlows();
        Market market = driver.scenario().getMarkets().get(0);
        driver.session().edit("Spoil", () -> market.setPriceSensitivity(-1));
        driver.await(
                "the badge",
                () -> driver.viewer()
                        .settledPicture()
                        .filter(shown -> shown.problems().get(market.getNode()) == Severity.ERROR)
                        .isPresent());
        assertTrue(new Legend(driver.picture()).texts().get(0).startsWith("Stale"));

        driver.await("the marker", () -> errorMarker().isPresent());
        IDE.gotoMarker(driver.editor, errorMarker().orElseThrow());
        assertEquals(List.of(market), driver.session().selection());
    }

    private Optional<IMarker> errorMarker() {
        try {
            return Arrays.stream(driver.session()
                            .file()
                            .orElseThrow()
                            .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                    .findFirst();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void exportsNamesAsTextAndCarriersInTheirColours() throws Exception {
        Scenario scenario = chain();
        scenario.getNetwork().getNodes().get(0).setName("<b>Mill & Co");
        open(scenario);
        solvedFlows();
        var export = new DiagramExport(driver.picture());
        export.write(folder.resolve("map.svg"));
        export.write(folder.resolve("map.png"));

        assertTrue(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("map.svg").toFile())
                .getDocumentElement()
                .getTextContent()
                .contains("<b>Mill & Co"));
        BufferedImage image = ImageIO.read(folder.resolve("map.png").toFile());
        int[] upperHalf = image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());
        for (int carrier = 0; carrier < 2; carrier++) {
            int colour = Palette.carrier(carrier).getRGB();
            assertTrue(Arrays.stream(upperHalf).anyMatch(pixel -> pixel == colour));
        }
    }
}
