package org.haulberg.ui.editor.internal.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;
import org.junit.jupiter.api.Test;

/** What is copied arrives whole, under ids of its own. */
class ClippingTest {
    private final Scenario scenario = ScenarioEdits.newScenario(null);
    private final Node first = ScenarioEdits.addNode(scenario, 0, 0);
    private final Node second = ScenarioEdits.addNode(scenario, 10, 0);
    private final Node third = ScenarioEdits.addNode(scenario, 20, 0);
    private final Arc inner = ScenarioEdits.connect(scenario, first, second);
    private final Arc outer = ScenarioEdits.connect(scenario, second, third);
    private final Carrier carrier = ScenarioEdits.addCarrier(scenario);

    private Clipping throughClipboard(EObject... chosen) throws InputException {
        return Clipping.parse(Clipping.of(scenario, Set.of(chosen), Map.of()).text())
                .orElseThrow();
    }

    @Test
    void pastesNodesWithWhatBelongsToThem() throws InputException {
        ScenarioEdits.addPeriod(ScenarioEdits.addPlant(scenario, first)).setCapacity(7);
        ScenarioEdits.addMarket(scenario, third);
        ScenarioEdits.addTariff(carrier, inner).setCost(9);
        ScenarioEdits.addTariff(carrier, outer);

        List<EObject> pasted =
                throughClipboard(first, second).prepareFor(scenario).get();

        assertEquals(
                List.of("n1_2", "n2_2", "n1_2-n2_2"),
                pasted.stream().map(Ids::of).toList());
        assertSame(pasted.get(0), scenario.getPlants().get(1).getNode());
        assertEquals(7, scenario.getPlants().get(1).getPeriods().get(0).getCapacity());
        assertEquals(1, scenario.getMarkets().size());
        assertEquals(3, carrier.getTariffs().size());
        assertSame(pasted.get(2), carrier.getTariffs().get(2).getArc());
        assertEquals(9, carrier.getTariffs().get(2).getCost());
    }

    @Test
    void pastesAnArcWithItsEndsIntoAScenarioWithoutItsCarrier() throws InputException {
        ScenarioEdits.addTariff(carrier, outer);
        Scenario other = ScenarioEdits.newScenario(null);
        assertEquals(
                List.of("n2", "n3", "n2-n3"),
                throughClipboard(outer).prepareFor(other).get().stream()
                        .map(Ids::of)
                        .toList());
        assertEquals(List.of(), other.getCarriers());
    }

    @Test
    void ignoresOtherText() {
        assertEquals(Optional.empty(), Clipping.parse("a\tb\n1\t2"));
    }

    @Test
    void keepsADemandCurveAndTheLanesOfATenderScenario() throws InputException {
        scenario.setMarketRule(RuleKind.TENDER);
        Market market = ScenarioEdits.addMarket(scenario, third);
        market.eUnset(ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY);
        market.setDemandCurve(CurveKind.FIXED_PRICE);
        market.setPrice(80);
        ScenarioEdits.addLaneCost(ScenarioEdits.addPlant(scenario, first), market, carrier, 12);

        throughClipboard(first, third).prepareFor(scenario).get();

        LaneCost pasted = scenario.getLaneCosts().get(1);
        assertSame(carrier, pasted.getCarrier());
        assertSame(scenario.getMarkets().get(1), pasted.getMarket());
        assertEquals(CurveKind.FIXED_PRICE, pasted.getMarket().getDemandCurve());
        assertEquals(80, pasted.getMarket().getPrice());
    }
}
