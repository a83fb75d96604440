package org.haulberg.game.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Set;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.solver.GameFeature;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.verify.OneLane;
import org.junit.jupiter.api.Test;

/** Under the tender rule a solver is believed in nothing, and is given only what it declares. */
class TenderSolvingTest {
    /** A solver that declares the rule. */
    private interface Bidder extends Solver {
        @Override
        default Set<GameFeature> supportedFeatures() {
            return Set.of(GameFeature.TENDER_RULE);
        }
    }

    private static final Bidder NEVER_ASKED = (game, options, progress) -> fail("The solver was asked.");

    private static Result solve(GameBuilder game, Solver solver) throws SolverException {
        return Solving.solve(game.build(), SolverInfo.of("test", solver), SolverOptions.defaults(), Progress.NONE);
    }

    private static Bidder claiming(double open, double fleetValue, double bound) {
        return (game, options, progress) -> Solution.of(OneLane.plan(game, open).build())
                .withShadowPrices(OneLane.prices(game, 0, fleetValue))
                .withUpperBound(bound);
    }

    @Test
    void onlyTheRecomputedBoundMakesAResultOptimal() throws SolverException {
        Result modest = solve(OneLane.game(), claiming(OneLane.OPEN, OneLane.FLEET_VALUE, 0));
        assertEquals(Status.OPTIMAL, modest.status());
        assertEquals(List.of(), modest.warnings());

        Result boastful = solve(OneLane.game(), claiming(0, OneLane.FLEET_VALUE, -2160));
        assertEquals(Status.FEASIBLE, boastful.status());
        assertEquals(-1609.88, boastful.upperBound().orElseThrow(), 0.005);

        Bidder bare = (game, options, progress) ->
                Solution.of(OneLane.plan(game, 0).build()).withUpperBound(-2160);
        assertTrue(solve(OneLane.game(), bare).upperBound().isEmpty());
        assertThrows(SolverException.class, () -> solve(OneLane.game(), claiming(OneLane.OPEN, Double.NaN, 0)));
    }

    @Test
    void aSolverThatDeclaresNothingIsGivenOnlyThePapersGames() {
        Solver released = (game, options, progress) -> fail("The solver was asked.");
        GameBuilder paper = Game.over(Periods.of(0, 1, 1, 0))
                .carrier("red", 15, 1)
                .plant("mill", 9, 1, 1)
                .market("mill", 2, 9);

        assertRefused("uses the tender rule, which this solver does not support", OneLane.game(), released);
        assertRefused("uses handling costs,", paper.handlingCost("red", 1), released);
        assertRefused("handling costs and listed lane costs", paper.laneCost("mill", "mill", "red", 1), released);
    }

    @Test
    void aLaneWithThirteenFleetsIsRefusedByName() {
        GameBuilder crowded = OneLane.game();
        for (int carrier = 0; carrier < 12; carrier++) {
            crowded.carrier("c" + carrier, 1).fleet("c" + carrier, 5).laneCost("Mill", "Town", "c" + carrier, 11);
        }
        assertRefused("The lane from Mill to Town has 13 carriers with a fleet limit", crowded, NEVER_ASKED);
    }

    @Test
    void aFixedQuantityWithoutALaneHasNoPlan() {
        GameBuilder game = OneLane.game()
                .sourcing("Works", "Town", 1)
                .market("Isle", 7)
                .demandCurve("Isle", DemandCurve.FIXED_QUANTITY);
        InfeasibleException thrown = assertThrows(InfeasibleException.class, () -> solve(game, NEVER_ASKED));

        assertEquals(
                List.of(
                        new Shortfall(0, 0, 100, Shortfall.Cause.NO_LANE),
                        new Shortfall(1, 0, 7, Shortfall.Cause.NO_LANE)),
                thrown.shortfalls());
        assertTrue(thrown.getMessage().contains("Market Isle is short by 7 of 7 in period 0: it has no lane"));
        assertThrows(
                InfeasibleException.class,
                () -> SolverComparison.run(
                        game.build(),
                        List.of(SolverInfo.of("test", NEVER_ASKED)),
                        solver -> SolverOptions.defaults(),
                        Progress.NONE));
    }

    @Test
    void aSolversShortfallIsPassedOnOnlyForAFixedQuantity() {
        Bidder lacking = (game, options, progress) -> {
            throw new InfeasibleException(game, List.of(new Shortfall(0, 0, 5, Shortfall.Cause.FLEET)));
        };
        GameBuilder optional =
                OneLane.game().demandCurve("Town", DemandCurve.FIXED_PRICE).price("Town", 1);

        assertThrows(InfeasibleException.class, () -> solve(OneLane.game(), lacking));
        assertFalse(assertThrows(SolverException.class, () -> solve(optional, lacking)) instanceof InfeasibleException);
    }

    @Test
    void aMarketThatNoLaneReachesDrawsAWarning() throws SolverException {
        Result result = solve(OneLane.game().market("Isle", 2, 7), claiming(OneLane.OPEN, OneLane.FLEET_VALUE, 0));

        assertEquals(Status.OPTIMAL, result.status());
        assertTrue(result.warnings().get(0).startsWith("Nothing can be sold in market Isle in period 0"));
    }

    private static void assertRefused(String words, GameBuilder game, Solver solver) {
        String message =
                assertThrows(SolverException.class, () -> solve(game, solver)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
