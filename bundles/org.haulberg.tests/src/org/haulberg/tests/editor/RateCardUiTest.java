package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.study.design.VariantChange;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.junit.jupiter.api.Test;

/** Edits a rate card: a tender scenario whose lanes are listed, and need no arc. */
class RateCardUiTest extends EditorFixture {

    /** Cologne must send 40 to Leipzig, and carrier c1 quotes 7. Kassel's plant quotes 9. */
    private static Scenario card() {
        Scenario scenario = ScenarioEdits.newScenario("Card");
        scenario.setMarketRule(RuleKind.TENDER);
        for (double[] place : new double[][] {{50.94, 6.96}, {52.31, 9.49}, {51.34, 12.37}}) {
            Node node = ScenarioEdits.addNode(scenario);
            node.setLatitude(place[0]);
            node.setLongitude(place[1]);
        }
        List<Node> nodes = scenario.getNetwork().getNodes();
        Market market = ScenarioEdits.addMarket(scenario, nodes.get(2));
        market.setDemandCurve(CurveKind.FIXED_QUANTITY);
        market.setPotentialDemand(40);
        Carrier carrier = ScenarioEdits.addCarrier(scenario);
        ScenarioEdits.addLaneCost(ScenarioEdits.addPlant(scenario, nodes.get(0)), market, carrier, 7);
        ScenarioEdits.addLaneCost(ScenarioEdits.addPlant(scenario, nodes.get(1)), market, carrier, 9);
        return scenario;
    }

    private Point onLane(int from, int to) {
        Trace trace = driver.picture().view().trace(Link.lane(from, to));
        Trace.Heading point = trace.at(0.3 * trace.length());
        return new Point((int) point.x(), (int) point.y());
    }

    @Test
    void drawsAScenarioThatSolvesOnAnEmptyDiagram() throws InputException {
        Scenario scenario = ScenarioEdits.newScenario(null);
        scenario.setMarketRule(RuleKind.TENDER);
        open(scenario);

        driver.choose(PaletteTool.PLANT);
        driver.click(new Point(100, 100), 0);
        driver.choose(PaletteTool.MARKET);
        driver.click(new Point(300, 150), 0);
        driver.choose(PaletteTool.LANE);
        driver.drag(driver.at("n1"), driver.at("n2"));

        assertEquals(
                List.of(Link.lane(0, 1)),
                driver.solvedFlows().bands().stream().map(Flows.Band::link).toList());
    }

    @Test
    void givesANewMarketTheOthersDemandAndALaneFromEitherEnd() throws InputException {
        open(card());

        driver.choose(PaletteTool.MARKET);
        driver.click(new Point(driver.at("n2").x, driver.at("n1").y), 0);
        driver.choose(PaletteTool.LANE);
        driver.drag(driver.at("n4"), driver.at("n1"));

        Market added = driver.scenario().getMarkets().get(1);
        LaneCost row = driver.scenario().getLaneCosts().get(2);
        assertEquals(CurveKind.FIXED_QUANTITY, added.getDemandCurve());
        assertEquals(List.of(driver.scenario().getPlants().get(0), added), List.of(row.getPlant(), row.getMarket()));
        assertEquals(List.of(row), driver.session().selection());
        assertArrayEquals(
                new double[] {40, 40},
                driver.solvedFlows().bands().stream()
                        .mapToDouble(Flows.Band::total)
                        .toArray(),
                1e-3);
    }

    @Test
    void deletesTheCostsOfAClickedLaneAndLeavesItsEnds() throws InputException, CommandException {
        open(card());

        driver.click(onLane(0, 2), 0);
        driver.command(IWorkbenchCommandConstants.EDIT_DELETE);

        assertEquals(3, driver.scenario().getNetwork().getNodes().size());
        assertEquals(List.of(Link.lane(1, 2)), driver.picture().view().scene().lanes());
    }

    @Test
    void showsWhereAWhatIfMovesTheFreight() throws InputException {
        open(card());
        driver.solvedFlows();

        driver.session().whatIfs().ask(List.of(VariantChange.withoutPlant("n1")));
        driver.await("the answer", () -> driver.session().whatIf().isPresent());

        Flows flows = driver.picture().flows();
        assertTrue(flows.caption().title().startsWith(driver.session().whatIf().orElseThrow()));
        assertTrue(flows.marks().get(driver.node("n1")).closed());
        assertEquals(
                List.of(Link.lane(0, 2), Link.lane(1, 2)),
                flows.bands().stream().map(Flows.Band::link).toList());
        assertArrayEquals(new double[] {0, 40}, flows.bands().get(0).volumes(), 1e-3);
        assertArrayEquals(new double[] {40, 0}, flows.bands().get(1).volumes(), 1e-3);
    }
}
