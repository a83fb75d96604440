package org.haulberg.report;

import java.nio.file.Path;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.SolverException;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Scenario;

/** Scenarios to chart and report on. */
public final class Fixtures {
    public static final Path EXAMPLES = Path.of("../../examples");

    private Fixtures() {}

    public static Scenario example() throws InputException {
        return Scenarios.read(EXAMPLES.resolve("paper-example-1.freight"));
    }

    /** The example with a tree of further markets, which have no coordinates. */
    public static Scenario withMarkets(int count) throws InputException {
        Scenario scenario = example();
        var nodes = scenario.getNetwork().getNodes();
        for (int number = 0; number < count; number++) {
            Node node = ScenarioEdits.addNode(scenario);
            ScenarioEdits.connect(scenario, nodes.get(number / 2), node);
            Market market = ScenarioEdits.addMarket(scenario, node);
            market.setPriceSensitivity(1 + number % 3);
            market.setPotentialDemand(200 + number);
        }
        return scenario;
    }

    public static Result solve(Scenario scenario) throws SolverException {
        return Solving.solve(Games.of(scenario));
    }
}
