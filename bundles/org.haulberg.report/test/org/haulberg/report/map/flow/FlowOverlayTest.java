package org.haulberg.report.map.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.chart.Palette;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.scene.Placement;
import org.junit.jupiter.api.Test;

/** Lays made-up traffic on a plant, a market that an arc leads to, and a market that none does. */
class FlowOverlayTest {
    private static final Traffic.Way ARC = new Traffic.Way("n1-n2", "n1", "n2", false);
    private static final Traffic.Way LANE = new Traffic.Way(null, "n1", "n3", false);

    private final Scenario scenario = ScenarioEdits.newScenario(null);
    private final Node plant = ScenarioEdits.addNode(scenario, 0, 0);
    private final Node near = ScenarioEdits.addNode(scenario, 1, 0);
    private final Node far = ScenarioEdits.addNode(scenario, 0, 1);
    private final Arc arc = ScenarioEdits.connect(scenario, plant, near);

    private FlowOverlay overlay(Layers layers) {
        ScenarioEdits.addPlant(scenario, plant);
        ScenarioEdits.addMarket(scenario, near);
        ScenarioEdits.addMarket(scenario, far);
        return new FlowOverlay(new Placement(scenario).scene(), layers, Flows.NONE.caption());
    }

    private static Traffic traffic(double rail, double road, double direct, double price) {
        Traffic traffic = Traffic.empty(List.of("Rail", "Road"), true);
        traffic.add(ARC, 0, rail);
        traffic.add(ARC, 1, road);
        traffic.add(LANE, 1, direct);
        traffic.production().put("n1", rail + road + direct);
        traffic.sales().putAll(Map.of("n2", rail + road, "n3", direct));
        traffic.prices().putAll(Map.of("n2", price, "n3", 50.0));
        return traffic;
    }

    private static List<String> words(Flows flows) {
        return flows.bands().stream()
                .map(band -> band.start() + ">" + band.end() + " " + flows.describe(band))
                .toList();
    }

    @Test
    void drawsArcsAndLanesAndOneCarrierOnTheSameScale() {
        Traffic traffic = traffic(60, 40, 10, 100);
        assertEquals(
                List.of("0>1 Rail 60, Road 40", "0>2 Road 10"),
                words(overlay(Layers.USUAL).volumes(traffic)));
        Flows rail = overlay(Layers.USUAL.withCarrier("Rail")).volumes(traffic);
        assertEquals(List.of("0>1 Rail 60"), words(rail));
        assertEquals(100, rail.peak());
        assertEquals(
                Palette.carrier(1),
                overlay(Layers.USUAL.withCarrier("Road"))
                        .volumes(traffic)
                        .stripes()
                        .get(0)
                        .colour());
    }

    @Test
    void netsTheCarriersChangesUnlessOneIsChosen() {
        Traffic before = traffic(60, 40, 10, 100);
        Traffic after = traffic(75, 20, 12, 110);
        Flows all = overlay(Layers.USUAL).differences(before, after);
        assertEquals(List.of("0>1 Less freight 5", "0>2 More freight 2"), words(all));
        assertEquals(
                List.of("0>1 More by Rail 15"),
                words(overlay(Layers.USUAL.withCarrier("Rail")).differences(before, after)));
        assertEquals("-3", all.marks().get(plant).note());
        assertEquals("Change in price", all.colours().title());
        assertEquals("+10.0%", all.colours().highText());
        assertEquals(
                Palette.rise(),
                Inks.DARK.fill(all.colours(), all.marks().get(near).value()));
    }

    @Test
    void theScaleOfChangesShowsNoFallBeyondAll() {
        ColourScale scale = overlay(Layers.USUAL)
                .differences(traffic(60, 40, 10, 100), traffic(75, 20, 12, 300))
                .colours();
        assertEquals(List.of("≤ -100.0%", "≥ +100.0%"), List.of(scale.lowText(), scale.highText()));
    }

    @Test
    void showsWhatAClosedPlantAndADeletedArcCarried() {
        ScenarioEdits.delete(List.of(arc));
        Traffic after = traffic(0, 0, 0, 100);
        after.production().clear();
        Flows flows = overlay(Layers.USUAL).differences(traffic(60, 40, 0, 100), after);
        assertEquals(List.of("0>1 Less freight 100"), words(flows));
        assertTrue(flows.marks().get(plant).closed());
        assertEquals("Change in sales", flows.colours().title());
    }

    @Test
    void followsAnArcThatWasReversedAndDropsOneThatWasReconnected() {
        ScenarioEdits.reconnect(arc, near, plant);
        assertEquals(List.of("0>1 Rail 60"), words(overlay(Layers.USUAL).volumes(traffic(60, 0, 0, 100))));
        ScenarioEdits.reconnect(arc, plant, far);
        assertEquals(List.of(), words(overlay(Layers.USUAL).volumes(traffic(60, 0, 0, 100))));
    }

    @Test
    void namesTheLargestOfManyCarriersAndLosesNoVolume() {
        Traffic traffic = Traffic.empty(
                IntStream.rangeClosed(1, 20).mapToObj(k -> "c" + k).toList(), true);
        IntStream.range(0, 20).forEach(carrier -> traffic.add(LANE, carrier, carrier + 1));
        Flows flows = overlay(Layers.USUAL).volumes(traffic);
        assertEquals("c20", flows.stripes().get(0).name());
        assertEquals("13 other carriers", flows.stripes().get(7).name());
        assertEquals(20 * 21 / 2, flows.bands().get(0).total());
    }
}
