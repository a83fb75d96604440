package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The small cases of the tender rule, from their tables to their optima. The NPVs are those of a program on HiGHS that
 * shares no code with Haulberg; that of dantzig is also in his Linear Programming and Extensions.
 */
class KnownTendersTest {
    private static final Path CASES = Path.of("test-data/tender-cases");

    @ParameterizedTest
    @CsvSource({
        "cement, 54414667.380886495",
        "dantzig, -153675.0",
        "mixed, 7991036.172871369",
        "mixed-no-spread, 2323026.4484878494",
        "mixed-scarce, 2531866.050714174",
        "one-lane, -1609.8840052200956",
        "rate-card-elastic, 773752.6230877857",
        "rate-card-required, 397494.8256640113",
    })
    void endsOptimalAtTheKnownNpvWithoutDust(String name, double npv) throws InputException, SolverException {
        Result result = solve(name);
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(npv, result.accounts().shipper().npv(), 1e-6 * Math.abs(npv));
        Equilibrium plan = result.equilibrium();
        Game game = result.game();
        plan.tenders().forEach(tender -> assertTrue(tender.volume() > 1e-6, tender.toString()));
        for (int period = 0; period < game.periods().count(); period++) {
            for (int market = 0; market < game.markets().count(); market++) {
                double sold = plan.demand(market, period);
                assertTrue(sold == 0 || sold > 1e-6, game.markets().id(market) + " buys " + sold);
            }
        }
    }

    /** Town and Port need 100, the mill makes 90, and Port is the dearer to serve. */
    @Test
    void namesWhatIsShort() {
        String message = assertThrows(InfeasibleException.class, () -> solve("infeasible"))
                .getMessage();
        assertTrue(message.contains("Port is short by 10 of 40 in period 0"), message);
    }

    private static Result solve(String name) throws InputException, SolverException {
        LoadedScenario loaded = Scenarios.load(CASES.resolve(name));
        loaded.requireValid();
        return Solving.solve(Games.of(loaded.scenario()));
    }
}
