package org.haulberg.game.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.verify.Plans;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SolvingTest {
    private final Game game = Plans.awkward().build();
    private final Semaphore release = new Semaphore(0);
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Progress user = new Progress() {
        @Override
        public boolean isCancelled() {
            return cancelled.get();
        }
    };

    @AfterEach
    void letStuckSolversGo() {
        release.release();
    }

    @Test
    void aVerifiedPlanIsOptimalOnlyWithAProof() throws SolverException {
        Result unproved = solve((g, options, progress) -> selling(0.4));
        assertEquals(Status.FEASIBLE, unproved.status());
        assertTrue(unproved.upperBound().isEmpty());
        assertFalse(unproved.residuals().isEmpty());
        Result loose = solve((g, options, progress) -> selling(0.4).withUpperBound(g.revenueCeiling()));
        assertEquals(Status.FEASIBLE, loose.status());
        assertTrue(loose.gap().getAsDouble() > 0.01);
    }

    @Test
    void namesThePlantThatCannotReachItsClosingStock() {
        Game starved = Plans.awkward().stock("A", 100, 15_101).build();
        InfeasibleException refusal = assertThrows(
                InfeasibleException.class,
                () -> Solving.solve(starved, info((g, options, progress) -> null), SolverOptions.defaults(), user));
        assertEquals("A", refusal.plant());
        assertTrue(
                refusal.getMessage().contains("of 15101. At full capacity and shipping nothing, it ends with 15100"));
    }

    @Test
    void tellsWhatASolverThrew() {
        assertFails("failed with IllegalStateException: oops (SolvingTest.java, line", (g, options, progress) -> {
            throw new IllegalStateException("oops");
        });
        assertFails("failed with StackOverflowError", (g, options, progress) -> {
            throw new StackOverflowError();
        });
        assertFails("ran out of memory", (g, options, progress) -> {
            throw new OutOfMemoryError();
        });
        assertFails("failed with CancellationException", (g, options, progress) -> {
            throw new CancellationException();
        });
    }

    @Test
    void doesNotBelieveThatAFeasibleGameIsInfeasible() {
        assertFails("found no plan. No way.", (g, options, progress) -> {
            throw new InfeasibleException("A", "No way.");
        });
    }

    @Test
    void passesOnTheReasonForDeclining() {
        assertFails("Solver test declines this scenario. It is too big.", new Solver() {
            @Override
            public Solution solve(Game g, SolverOptions options, Progress progress) {
                return selling(0.4);
            }

            @Override
            public Optional<String> declines(Game g) {
                return Optional.of("It is too big.");
            }
        });
    }

    @Test
    void rejectsWhatIsNotAnEquilibriumOfTheGame() {
        assertFails("returned nothing", (g, options, progress) -> null);
        assertFails(
                "another game",
                (g, options, progress) ->
                        Solution.of(Plans.selling(Plans.awkward().build(), 0.4).build()));
        assertFails(
                "\"finite numbers\" fails at market C, period 2",
                (g, options, progress) -> Solution.of(
                        Plans.selling(g, 0.4).market(1, 2, Double.NaN, 800).build()));
        assertFails(
                "\"lane demand\" fails at plant A, market B, carrier red, period 0",
                (g, options, progress) ->
                        Solution.of(Plans.selling(g, 0.4).lane(0, 0, 0, 0, 1, 1).build()));
        assertFails(
                "plant B, period 1: the value of stock",
                (g, options, progress) -> selling(0.4).withShadowPrices(new ShadowPrices(g, new double[][] {
                    {0, 0, 0}, {0, Double.NaN, 0}
                })));
    }

    @Test
    void rejectsABoundBelowAVerifiedPlan() {
        assertFails(
                "not a finite number", (g, options, progress) -> selling(0.4).withUpperBound(Double.NaN));
        assertFails("but its own plan is verified", (g, options, progress) -> claiming(0.4, -100));
        assertFails("but selling nothing is verified", (g, options, progress) -> claiming(1, 0));
        assertFails("another price in market B in period 0", (g, options, progress) -> claiming(0, 0));
        assertFails("another price in market B in period 0", (g, options, progress) -> claiming(0.4, 0));
    }

    @Test
    void givesUpASolverThatIgnoresTheTimeLimit() {
        SolverInfo stuck = info((g, options, progress) -> hang());
        SolverOptions noTime = SolverOptions.defaults().withTimeLimit(0);
        SolverException failure =
                assertThrows(SolverException.class, () -> Solving.solve(game, stuck, noTime, user, 0));
        assertTrue(failure.getMessage().contains("ignored the time limit"));
    }

    @Test
    void givesUpASolverThatIgnoresCancellation() {
        Solver deaf = (g, options, progress) -> {
            cancelled.set(true);
            return hang();
        };
        assertTrue(assertThrows(CancellationException.class, () -> solve(deaf))
                .getMessage()
                .contains("did not stop"));
    }

    @Test
    void showsNoResultAfterCancellation() {
        Solver quick = (g, options, progress) -> {
            cancelled.set(true);
            return selling(0.4);
        };
        assertNull(assertThrows(CancellationException.class, () -> solve(quick)).getMessage());
    }

    @Test
    void thinsTheIterationsOfAChattySolver() throws SolverException {
        List<Iteration> kept = solve((g, options, progress) -> {
                    for (int step = 0; step <= 54_321; step++) {
                        progress.iteration(new Iteration(step, Double.POSITIVE_INFINITY, 0));
                    }
                    return selling(0.4);
                })
                .run()
                .iterations();
        assertTrue(kept.size() <= ProgressRecorder.MOST_ITERATIONS + 1);
        assertEquals(new Iteration(8, Double.NaN, 0), kept.get(1));
        assertEquals(54_321, kept.get(kept.size() - 1).value());
    }

    @Test
    void aComparisonGoesOnAfterAFailureAndHoldsBoundsAgainstOtherPlans() throws SolverException {
        double between = (npv(selling(0.01)) + 9 * npv(selling(0.4))) / 10;
        Solver boastful = (g, options, progress) -> selling(0.01).withUpperBound(between);
        assertEquals(Status.FEASIBLE, solve(boastful).status());
        List<SolverInfo> solvers = List.of(
                info((g, options, progress) -> null),
                info(boastful),
                SolverInfo.of("good", (g, options, progress) -> selling(0.4)),
                info((g, options, progress) -> selling(0.3)));
        SolverComparison comparison = SolverComparison.run(game, solvers, solver -> SolverOptions.defaults(), user);
        List<SolverComparison.Entry> entries = comparison.entries();
        assertTrue(entries.get(0).failure().contains("returned nothing"));
        assertTrue(entries.get(1).failure().contains("but the plan of solver good is verified"));
        assertEquals(0, comparison.shortfall(entries.get(2)));
        assertEquals(1 - npv(selling(0.3)) / npv(selling(0.4)), comparison.shortfall(entries.get(3)), 1e-12);
    }

    private Solution hang() {
        release.acquireUninterruptibly();
        return selling(0.4);
    }

    private Solution selling(double share) {
        return Solution.of(Plans.selling(game, share).build());
    }

    private Solution claiming(double share, double gap) {
        return selling(share).withUpperBound(npv(selling(share)) + gap);
    }

    private static double npv(Solution solution) {
        return Accounts.of(solution.equilibrium()).shipper().npv();
    }

    private static SolverInfo info(Solver solver) {
        return SolverInfo.of("test", solver);
    }

    private Result solve(Solver solver) throws SolverException {
        return Solving.solve(game, info(solver), SolverOptions.defaults(), user);
    }

    private void assertFails(String expected, Solver solver) {
        SolverException failure = assertThrows(SolverException.class, () -> solve(solver));
        assertFalse(failure instanceof InfeasibleException);
        assertTrue(failure.getMessage().contains(expected), failure.getMessage());
    }
}
