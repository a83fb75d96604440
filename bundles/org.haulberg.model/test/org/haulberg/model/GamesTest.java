package org.haulberg.model;

import static org.haulberg.model.TestScenarios.node;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.haulberg.game.Game;
import org.haulberg.game.Routing;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** A scenario's values reach the game with the meaning that the tables give them. */
class GamesTest {
    private final Scenario scenario = TestScenarios.chain();

    @Test
    void aTariffReplacesTheFactoredCostAndADatedOneWins() {
        Carrier carrier = scenario.getCarriers().get(0);
        Arc arc = scenario.getNetwork().getArcs().get(1);
        carrier.setCostFactor(2);
        ScenarioEdits.addTariff(carrier, arc).setCost(10);
        ScenarioEdits.addTariff(carrier, arc).setCost(20);
        ScenarioEdits.addTariff(carrier, arc).setClosed(true);
        ECollections.reverse(carrier.getTariffs());
        Routing routing = Games.of(scenario).routing();
        assertEquals(
                List.of(24.0, Double.POSITIVE_INFINITY, 14.0),
                IntStream.range(0, 3)
                        .mapToObj(period -> routing.cost(0, 0, 0, period))
                        .toList());
        assertEquals(5, routing.cost(0, 0, 1, 0));
    }

    @Test
    void aListedRouteIsTakenOverACheaperOne() {
        ScenarioEdits.connect(scenario, node(scenario, "A"), node(scenario, "C"));
        assertEquals(1, Games.of(scenario).routing().cost(0, 0, 0, 0));
        ScenarioEdits.addRoute(scenario, scenario.getNetwork().getNodes());
        assertEquals(5, Games.of(scenario).routing().cost(0, 0, 0, 0));
    }

    @Test
    void aPeriodRowReplacesOnlyWhatItSets() {
        ScenarioEdits.addPeriod(scenario.getPlants().get(0)).setCapacity(0);
        ScenarioEdits.addPeriod(scenario.getMarkets().get(0)).setPotentialDemand(7);
        Game game = Games.of(scenario);
        assertEquals(0, game.plants().capacity(0, 0));
        assertEquals(5000, game.plants().capacity(0, 1));
        assertEquals(20, game.plants().productionCost(0, 0));
        assertEquals(7, game.markets().potentialDemand(0, 0));
        assertEquals(3000, game.markets().potentialDemand(0, 1));
    }

    @Test
    void aRivalryIsTheRowOfItsHolder() {
        ScenarioEdits.setRivalry(
                scenario.getCarriers().get(0), scenario.getCarriers().get(1), 4);
        assertEquals(4, Games.of(scenario).carriers().crossPriceSensitivity(0, 1));
        assertEquals(0, Games.of(scenario).carriers().crossPriceSensitivity(1, 0));
    }

    @Test
    void aScenarioWithAnErrorIsRefusedInTheValidatorsWords() {
        node(scenario, "B").setId("A");
        assertEquals(
                "Node A: another node has the same id. Rename or delete one of them.",
                assertThrows(IllegalArgumentException.class, () -> Games.of(scenario))
                        .getMessage());
    }
}
