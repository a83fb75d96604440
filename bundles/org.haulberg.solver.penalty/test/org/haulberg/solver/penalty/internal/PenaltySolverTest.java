package org.haulberg.solver.penalty.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.RandomGames;
import org.haulberg.solver.testkit.RandomGames.Kind;
import org.haulberg.solver.testkit.RandomGames.Size;
import org.junit.jupiter.api.Test;

class PenaltySolverTest {
    private static final SolverOptions ONE_START = SolverOptions.defaults().with("starts", "1");

    @Test
    void findsTheOptimumOfAGameSolvedByHandAndClaimsNoProof() throws SolverException {
        // The profit is d(100 - d)(1/1 - 1/5) - 16d, which peaks at d = 40.
        Game game = Game.over(Periods.of(0, 1, 1, 0))
                .carrier("c", 5, 1)
                .plant("A", 1000, 16, 1)
                .market("A", 1, 100)
                .build();
        Result result = solve(game, SolverOptions.defaults());
        assertEquals(60, result.equilibrium().price(0, 0), 1e-6);
        assertEquals(1280, result.accounts().shipper().npv(), 1e-6);
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(result.upperBound().isEmpty());
    }

    @Test
    void thePenaltyGrowsBySigmaUntilEpsilonIsMet() throws SolverException {
        SolverOptions low = ONE_START.with("eta0", "0.01").with("epsilon", "1e-9");
        List<Iteration> slow =
                solve(RandomGames.paper(1), low.with("sigma", "2")).run().iterations();
        List<Iteration> fast =
                solve(RandomGames.paper(1), low.with("sigma", "20")).run().iterations();
        assertTrue(slow.size() > fast.size());
        Iteration last = slow.get(slow.size() - 1);
        assertTrue(last.penalty() <= 1e-9);
        assertTrue(slow.get(slow.size() - 2).penalty() > 1e-9);
        assertTrue(slow.get(0).value() > last.value(), "A weak penalty lets the shipper earn too much.");
    }

    @Test
    void aLooseEpsilonStillEndsInAnEquilibrium() throws SolverException {
        Result loose = solve(RandomGames.paper(1), ONE_START.with("epsilon", "1e-4"));
        assertTrue(loose.residuals().stream().allMatch(residual -> residual.size() <= 1e-6));
    }

    @Test
    void theSeedChangesOnlyTheRandomStarts() throws SolverException {
        assertEquals(rounds(1, 1), rounds(1, 2));
        assertEquals(rounds(4, 1), rounds(4, 1));
        assertNotEquals(rounds(4, 1), rounds(4, 2));
    }

    @Test
    void declinesAScenarioThatIsTooLarge() {
        assertTrue(refusal(new Size(3, 100, 3, 52), ONE_START).contains("It has 46,800 route flows"));
        assertTrue(refusal(new Size(30, 1, 4, 1), ONE_START).contains("It has 120 routes to market n0"));
    }

    @Test
    void saysSoWhenTimeRanOutBeforeTheFirstPlan() {
        assertTrue(refusal(new Size(2, 2, 2, 2), ONE_START.withTimeLimit(0)).contains("The time limit came before"));
    }

    private static String refusal(Size size, SolverOptions options) {
        return assertThrows(SolverException.class, () -> solve(RandomGames.of(1, Kind.ORDINARY, size), options))
                .getMessage();
    }

    private static List<Iteration> rounds(int starts, int seed) throws SolverException {
        SolverOptions options =
                SolverOptions.defaults().with("starts", "" + starts).with("seed", "" + seed);
        return solve(RandomGames.hard(0), options).run().iterations();
    }

    private static Result solve(Game game, SolverOptions options) throws SolverException {
        return Solving.solve(game, Solvers.installed().get("penalty"), options, Progress.NONE);
    }
}
