package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.game.Equilibrium;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.haulberg.ui.session.Lane;
import org.junit.jupiter.api.Test;

/** Works on a map: real places, layers, differences from a baseline, and the overview. */
class MapUiTest extends EditorFixture {
    /** The chain, from Cologne by Kassel to Leipzig. */
    private static Scenario map() {
        Scenario scenario = chain();
        double[][] places = {{50.94, 6.96}, {51.31, 9.49}, {51.34, 12.37}};
        for (int k = 0; k < places.length; k++) {
            scenario.getNetwork().getNodes().get(k).setLatitude(places[k][0]);
            scenario.getNetwork().getNodes().get(k).setLongitude(places[k][1]);
        }
        return scenario;
    }

    /** Chooses an entry of the diagram's menu by the texts on the way to it. */
    private void choose(String... path) {
        var menu = new MenuManager();
        driver.editor.diagramPage().orElseThrow().fillMenu(menu);
        for (String text : path) {
            IContributionItem found = Arrays.stream(menu.getItems())
                    .filter(item -> text.equals(textOf(item).replace("&", "")))
                    .findFirst()
                    .orElseThrow();
            if (found instanceof ActionContributionItem item) {
                assertTrue(item.getAction().isEnabled(), text);
                item.getAction().setChecked(!item.getAction().isChecked());
                item.getAction().run();
            } else {
                menu = (MenuManager) found;
            }
        }
    }

    private static String textOf(IContributionItem item) {
        return item instanceof MenuManager menu
                ? menu.getMenuText()
                : item instanceof ActionContributionItem entry
                        ? entry.getAction().getText()
                        : "";
    }

    @Test
    void setsLatitudeAndLongitudeWhenANodeIsAddedOrDragged() throws InputException {
        open(map());
        assertTrue(driver.picture().showsBaseMap());
        Point cologne = driver.at("n1");
        Point kassel = driver.at("n2");
        driver.choose(PaletteTool.MARKET);
        driver.click(new Point(kassel.x, cologne.y), 0);
        Node added = driver.node("n4");
        assertEquals(50.94, added.getLatitude(), 0.02);
        assertEquals(9.49, added.getLongitude(), 0.02);
        assertFalse(added.isSetX());

        Point start = driver.at("n4");
        driver.drag(start, new Point(driver.at("n3").x, start.y));
        assertEquals(50.94, added.getLatitude(), 0.02);
        assertEquals(12.37, added.getLongitude(), 0.02);
    }

    @Test
    void putsACutPlaceBackWhereItIsOnEarth() throws Exception {
        open(map());
        driver.click(driver.at("n3"), 0);
        driver.command(IWorkbenchCommandConstants.EDIT_CUT);
        driver.command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(
                List.of(51.34, 12.37),
                List.of(driver.node("n3").getLatitude(), driver.node("n3").getLongitude()));
    }

    @Test
    void filtersByCarrierAndColoursMarketsByPrice() throws InputException {
        open(map());
        driver.solvedFlows();
        choose("Layers", "Carrier", "c2");
        choose("Layers", "Colour Markets By", "Price");
        Equilibrium plan = driver.session().result().orElseThrow().equilibrium();
        Flows flows = driver.picture().flows();
        assertArrayEquals(
                new double[] {plan.volume(0, 0, 1, 0)}, flows.bands().get(0).volumes());
        assertEquals(plan.price(0, 0), flows.colours().low(), 1e-9);
        choose("Layers", "Coasts and Borders");
        assertFalse(driver.picture().showsBaseMap());
        assertFalse(driver.editor.isDirty());
    }

    @Test
    void showsTheDifferencesFromAPinnedBaselineUnderTheCalendarsLabel() throws InputException {
        Scenario scenario = map();
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 7, 1));
        scenario.setTimeUnit("month");
        open(scenario);
        double before = driver.solvedFlows().bands().get(0).total();
        driver.session().pinBaseline();
        assertEquals(
                "Jul 2027, no flow differs from the baseline",
                driver.picture().flows().caption().title());

        Market market = driver.scenario().getMarkets().get(0);
        driver.session().edit("Slump", () -> market.setPotentialDemand(market.getPotentialDemand() / 2));
        Flows differences = driver.solvedFlows();
        double after = driver.session().result().orElseThrow().equilibrium().demand(0, 0);
        assertEquals("Jul 2027, against the baseline", differences.caption().title());
        assertArrayEquals(
                new double[] {0, before - after}, differences.bands().get(0).volumes(), 1e-6 * before);

        choose("Layers", "Differences from the Baseline");
        assertEquals(after, driver.picture().flows().bands().get(0).total(), 1e-6 * before);
    }

    @Test
    void drawsAListedLaneAndFocusesItOnAClick() throws InputException {
        Scenario scenario = map();
        scenario.getNetwork().getArcs().clear();
        for (Carrier carrier : scenario.getCarriers()) {
            LaneCost row = ScenarioFactory.eINSTANCE.createLaneCost();
            row.setPlant(scenario.getPlants().get(0));
            row.setMarket(scenario.getMarkets().get(0));
            row.setCarrier(carrier);
            row.setCost(2);
            scenario.getLaneCosts().add(row);
        }
        open(scenario);
        assertEquals(List.of(Link.lane(0, 2)), driver.picture().view().scene().lanes());
        Trace trace = driver.picture().view().trace(Link.lane(0, 2));
        Trace.Heading point = trace.at(0.3 * trace.length());
        driver.click(new Point((int) point.x(), (int) point.y()), 0);
        assertEquals(Optional.of(new Lane("n1", "n3")), driver.session().lane());
    }

    @Test
    void offersAnOverviewOnceZoomedInAndGoesWhereItIsClicked() throws InputException {
        Scenario scenario = ScenarioEdits.newScenario(null);
        IntStream.range(0, 100).forEach(k -> ScenarioEdits.addNode(scenario, k % 10, k / 10));
        open(scenario);
        assertEquals(Optional.empty(), driver.viewer().overview().bounds());
        IntStream.range(0, 6).forEach(k -> driver.wheel(driver.at("n1"), 3));
        driver.await("the overview", () -> driver.viewer().overview().bounds().isPresent());
        var middle = driver.viewer().overview().bounds().orElseThrow().getCenter();
        driver.click(new Point(middle.x, middle.y), 0);
        Camera camera = driver.picture().view().camera();
        assertEquals(4.5, camera.centreX(), 0.1);
        assertEquals(4.5, camera.centreY(), 0.1);
        assertEquals(List.of(), driver.session().selection());
    }
}
