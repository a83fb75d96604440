package org.haulberg.figures;

import java.time.LocalDate;
import java.util.List;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.SolverRun;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Solution;

/**
 * The manual's worked example of the tender rule, as a result that needs no solver. Rail costs 10 and has a fleet of 50,
 * Road costs 12, and 100 must move. The numbers are those of an independent linear program on HiGHS.
 */
public final class WorkedExample {
    public static final int RAIL = 0;
    public static final int ROAD = 1;

    private WorkedExample() {}

    /** Its game in July 2027, to which more can be added. */
    public static GameBuilder game() {
        return Game.over(Periods.of(0, 1, 1, 0).withCalendar(LocalDate.of(2027, 7, 1), "month"))
                .rule(MarketRule.TENDER)
                .carrier("Rail", 1)
                .carrier("Road", 1)
                .fleet("Rail", 50)
                .plant("Mill", 1000, 0, 0)
                .market("Town", 100)
                .demandCurve("Town", DemandCurve.FIXED_QUANTITY)
                .laneCost("Mill", "Town", "Rail", 10)
                .laneCost("Mill", "Town", "Road", 12);
    }

    /** The best plan, in a game whose additions do not change it. The goods of further plants are worth 0. */
    public static Result result(Game game) {
        Equilibrium plan = Equilibrium.builder(game)
                .market(0, 0, 0, 100)
                .plant(0, 0, 100, 0)
                .lane(0, 0, RAIL, 0, 12.323068235663518, 50)
                .lane(0, 0, ROAD, 0, 19.874611868738395, 50)
                .tender(new RestrictedTender(0, 0, List.of(RAIL), 41.924720855507715))
                .build();
        double[][] fleetValues = new double[game.carriers().count()][1];
        fleetValues[RAIL][0] = 11.002319895598085;
        Solution solution = Solution.of(plan)
                .withShadowPrices(
                        new ShadowPrices(game, new double[game.plants().count()][1], fleetValues))
                .withUpperBound(-1609.8840052200956);
        return new Result(solution, new SolverRun("given", "1", 0, 1e-6, List.of()), List.of());
    }
}
