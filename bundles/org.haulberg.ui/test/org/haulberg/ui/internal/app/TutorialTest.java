package org.haulberg.ui.internal.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.Games;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.junit.jupiter.api.Test;

/** The NPVs that the tutorial prints in bold are those that its steps give, with today's defaults. */
class TutorialTest {
    @Test
    void theStepsGiveThePrintedFigures() throws IOException, SolverException {
        var found = new ArrayList<Double>();
        Scenario scenario = ScenarioEdits.newScenario("first");
        ScenarioEdits.addCarrier(scenario);
        ScenarioEdits.addCarrier(scenario);
        Node mill = ScenarioEdits.addNode(scenario);
        Node town = ScenarioEdits.addNode(scenario);
        Node port = ScenarioEdits.addNode(scenario);
        Plant plant = ScenarioEdits.addPlant(scenario, mill);
        Market busy = ScenarioEdits.addMarket(scenario, town);
        ScenarioEdits.addMarket(scenario, port);
        ScenarioEdits.connect(scenario, mill, town);
        Arc far = ScenarioEdits.connect(scenario, town, port);
        found.add(npv(scenario));

        plant.setCapacity(3000);
        MarketPeriod rush = ScenarioFactory.eINSTANCE.createMarketPeriod();
        rush.setPeriod(6);
        rush.setPotentialDemand(6000);
        busy.getPeriods().add(rush);
        found.add(npv(scenario));

        far.setCost(100);
        scenario.getCarriers().get(1).setCostFactor(3);
        found.add(npv(scenario));

        List<Double> printed = Pattern.compile("\\*\\*([\\d,]+)\\*\\*")
                .matcher(Files.readString(Path.of("../../docs/tutorial.md")))
                .results()
                .map(match -> Double.valueOf(match.group(1).replace(",", "")))
                .toList();
        assertEquals(found.size(), printed.size());
        for (int step = 0; step < found.size(); step++) {
            assertEquals(printed.get(step), found.get(step), 1e-6 * printed.get(step));
        }
    }

    private static double npv(Scenario scenario) throws SolverException {
        return Solving.solve(Games.of(scenario)).accounts().shipper().npv();
    }
}
