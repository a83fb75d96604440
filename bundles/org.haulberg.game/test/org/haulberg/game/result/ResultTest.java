package org.haulberg.game.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.solver.Solution;
import org.junit.jupiter.api.Test;

/** What follows from an equilibrium: accounts, flows, status and warnings. */
class ResultTest {
    private final Game game = Game.over(Periods.of(0, 4, 2, 0))
            .arc("road", "town", "mill", true, 4)
            .arc("ferry", "mill", "town", false, 9)
            .carrier("red", 15, 1)
            .arcCost("road", "red", 1, GameBuilder.CLOSED)
            .plant("mill", 100, 10, 1)
            .market("town", 2, 3000)
            .build();
    private final Solution solution = Solution.of(Equilibrium.builder(game)
            .market(0, 0, 50, 10)
            .market(0, 1, 40, 20)
            .plant(0, 0, 30, 40)
            .lane(0, 0, 0, 0, 6, 10)
            .lane(0, 0, 0, 1, 7, 20)
            .build());

    private static Result result(Solution of) {
        return new Result(of, new SolverRun("test", "1", 0, 1e-6, List.of()), List.of());
    }

    @Test
    void addsUpEachPlayersAccount() {
        Accounts accounts = result(solution).accounts();

        assertEquals(new Accounts.ShipperAccount(2600, 400, 600, 80), accounts.shipper());
        assertEquals(List.of(new Accounts.CarrierAccount(400, 440, 60, 80, 1)), accounts.carriers());
    }

    @Test
    void flowsFollowEachPeriodsRouteAndDirection() {
        ArcFlows flows = result(solution).arcFlows();

        assertEquals(10, flows.volume(0, false, 0, 0));
        assertEquals(0, flows.volume(0, false, 0, 1));
        assertEquals(20, flows.volume(1, true, 0, 1));
        assertFalse(flows.used(0, true, 0));
    }

    @Test
    void isOptimalOnlyWithABoundWithinTheGap() {
        assertEquals(Status.FEASIBLE, result(solution).status());
        assertEquals(Status.FEASIBLE, result(solution.withUpperBound(1521)).status());
        assertEquals(Status.OPTIMAL, result(solution.withUpperBound(1520.001)).status());
    }

    @Test
    void warnsWhereACarrierHaulsAtALoss() {
        List<String> warnings = result(solution).warnings();

        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("Carrier red"), warnings.get(0));
        assertTrue(warnings.get(0).endsWith("from mill to town in period 1."), warnings.get(0));
    }
}
