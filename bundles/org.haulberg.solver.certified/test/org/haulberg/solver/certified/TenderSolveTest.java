package org.haulberg.solver.certified;

import static org.haulberg.solver.certified.Solves.npv;
import static org.haulberg.solver.certified.Solves.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.Shortfall.Cause;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.RandomGames.Size;
import org.haulberg.solver.testkit.TenderGames;
import org.haulberg.solver.testkit.TenderGames.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver under the tender rule. The figures are worked out in the comments, and the verifier checks each proof. */
class TenderSolveTest {
    private static final Set<Trait> USUAL = EnumSet.of(Trait.NETWORK, Trait.FLEETS, Trait.SEASONS, Trait.STOCKS);

    /** Town must get 100 in each of two periods, and carriers charge their costs. */
    private static GameBuilder tariffs(double capacity) {
        return Game.over(Periods.of(0, 2, 1, 0))
                .rule(MarketRule.TENDER)
                .costSpread(0)
                .plant("Mill", capacity, 0, 1)
                .market("Town", 100)
                .demandCurve("Town", DemandCurve.FIXED_QUANTITY)
                .carrier("Rail", 1)
                .maxMarkup("Rail", 0)
                .laneCost("Mill", "Town", "Rail", 10);
    }

    private static GameBuilder withRoad(GameBuilder game) {
        return game.carrier("Road", 1).maxMarkup("Road", 0).laneCost("Mill", "Town", "Road", 12);
    }

    /** The manual's worked example. */
    @Test
    void oneLaneCostsWhatTheManualSays() throws SolverException {
        Result result = solve(TenderGames.oneLane());
        assertEquals(-1609.88, npv(result), 0.005);
        assertEquals(11.00, values(result).fleetValue(0, 0), 0.005);
    }

    /** A unit of Rail's fleet saves 12 − 10 while Road hauls anything, and nothing once Rail hauls all. */
    @Test
    void aFleetIsWorthWhatOneMoreUnitSaves() throws SolverException {
        Result result = solve(
                withRoad(tariffs(500)).fleet("Rail", 0, 0).fleet("Rail", 1, 100).build());
        assertEquals(-2200, npv(result), 1e-6);
        assertEquals(2, values(result).fleetValue(0, 0), 1e-6);
        assertEquals(0, values(result).fleetValue(0, 1), 1e-6);
    }

    /** In doubles 0.1 + 0.2 is above the capacity of 0.3, but nothing need be made ahead. */
    @Test
    void anIdlePlantMakesAndHoldsNoDust() throws SolverException {
        Result result = solve(tariffs(0.3)
                .potentialDemand("Town", 0, 0)
                .potentialDemand("Town", 1, 0.1)
                .market("Port", 0)
                .demandCurve("Port", DemandCurve.FIXED_QUANTITY)
                .potentialDemand("Port", 1, 0.2)
                .laneCost("Mill", "Port", "Rail", 10)
                .build());
        assertEquals(0, result.equilibrium().production(0, 0));
        assertEquals(0, result.equilibrium().stock(0, 0));
    }

    @Test
    void aShortfallNamesItsCause() {
        assertShort(tariffs(100).capacity("Mill", 1, 70), 30, Cause.GOODS);
        assertShort(tariffs(100).fleet("Rail", 1, 60), 40, Cause.FLEET);
        assertShort(tariffs(100).laneCost("Mill", "Town", "Rail", 1, GameBuilder.CLOSED), 100, Cause.NO_LANE);
    }

    /** Carrier k costs 10 + k and hauls 10, so the ten cheapest haul all: 10 × (10 + … + 19) in each period. */
    @Test
    void twelveFleetsOnOneLaneFillFromTheCheapest() throws SolverException {
        GameBuilder game = tariffs(500).fleet("Rail", 10);
        for (int rank = 1; rank < 12; rank++) {
            String id = "c" + rank;
            game.carrier(id, 1).maxMarkup(id, 0).fleet(id, 10).laneCost("Mill", "Town", id, 10 + rank);
        }
        assertEquals(-2 * 1450, npv(solve(game.build())), 1e-6);
        assertEquals(Status.OPTIMAL, solve(game.costSpread(0.2).build()).status());
    }

    /** These are large enough to start from samples, and to use threads. */
    @ParameterizedTest
    @EnumSource(DemandCurve.class)
    void threadsChangeNoDigitOfALargeGame(DemandCurve curve) throws SolverException {
        assertRepeatable(TenderGames.of(1, new Size(4, 400, 4, 8), USUAL, EnumSet.of(curve))
                .build());
    }

    /** From 32 plants on, the horizon is eliminated from both ends at once. */
    @Test
    void threadsChangeNoDigitWithManyPlants() throws SolverException {
        assertRepeatable(TenderGames.of(2, new Size(40, 60, 3, 7), USUAL, EnumSet.allOf(DemandCurve.class))
                .build());
    }

    @Test
    void aSolveWithoutTimeGivesAVerifiedPlanAndATrueBound() throws SolverException {
        Game game = TenderGames.of(3, new Size(4, 100, 4, 8), USUAL, EnumSet.of(DemandCurve.LINEAR))
                .build();
        Result hurried = solve(game, SolverOptions.defaults().withTimeLimit(1e-9));
        double best = npv(solve(game));
        assertEquals(Status.FEASIBLE, hurried.status());
        assertTrue(npv(hurried) < best && best < hurried.upperBound().orElseThrow());
    }

    private static void assertRepeatable(Game game) throws SolverException {
        Result one = solve(game, SolverOptions.defaults().withThreads(1));
        Result three = solve(game, SolverOptions.defaults().withThreads(3));
        assertEquals(Status.OPTIMAL, one.status());
        assertEquals(one.accounts(), three.accounts());
        assertEquals(one.upperBound(), three.upperBound());
    }

    /** Town, the only market, lacks an amount in the second period. */
    private static void assertShort(GameBuilder game, double amount, Cause cause) {
        List<Shortfall> shortfalls = assertThrows(InfeasibleException.class, () -> solve(game.build()))
                .shortfalls();
        assertEquals(amount, shortfalls.stream().mapToDouble(Shortfall::amount).sum(), 1e-6);
        for (Shortfall shortfall : shortfalls) {
            assertEquals(List.of(0, 1, cause), List.of(shortfall.market(), shortfall.period(), shortfall.cause()));
        }
    }

    private static ShadowPrices values(Result result) {
        return result.solution().shadowPrices().orElseThrow();
    }
}
