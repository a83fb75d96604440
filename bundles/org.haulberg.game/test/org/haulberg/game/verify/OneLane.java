package org.haulberg.game.verify;

import java.util.List;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.solver.ShadowPrices;

/**
 * The manual's worked example, solved with the textbook formulas written out for two carriers. A linear program on HiGHS
 * gives the same cost, 1,609.88, and value of Rail's fleet, 11.00.
 */
public final class OneLane {
    private static final double RAIL = Math.pow(10, -10);
    private static final double ROAD = Math.pow(12, -10);
    private static final double LEAST = Math.pow(RAIL + ROAD, -0.1);
    private static final double SHARE = RAIL / (RAIL + ROAD);
    private static final double TO_RAIL = Math.pow(ROAD + Math.pow(1.8, -10) * RAIL, -0.1) - (1 - SHARE) * LEAST;
    private static final double TO_ROAD = Math.pow(RAIL + Math.pow(1.8, -10) * ROAD, -0.1) - SHARE * LEAST;

    /** The open volume that fills Rail's fleet. */
    public static final double OPEN = 50 / SHARE;
    /** What one more unit of Rail's fleet saves. */
    public static final double FLEET_VALUE = (21.6 - TO_RAIL - TO_ROAD) / SHARE;

    private OneLane() {}

    /** The game, open to change. Barge has no lane. */
    public static GameBuilder game() {
        return Game.over(Periods.of(0, 1, 1, 0))
                .rule(MarketRule.TENDER)
                .plant("Mill", 1000, 0, 0)
                .plant("Works", 1000, 0, 0)
                .market("Town", 100)
                .demandCurve("Town", DemandCurve.FIXED_QUANTITY)
                .carrier("Rail", 1)
                .fleet("Rail", 50)
                .carrier("Road", 1)
                .carrier("Barge", 1)
                .laneCost("Mill", "Town", "Rail", 10)
                .laneCost("Mill", "Town", "Road", 12);
    }

    /** The plan that tenders {@code open} openly and the rest to Road alone. */
    public static Equilibrium.Builder plan(Game game, double open) {
        double road = 100 - open * SHARE;
        return Equilibrium.builder(game)
                .market(0, 0, 0, 100)
                .plant(0, 0, 100, 0)
                .lane(0, 0, 0, 0, TO_RAIL / SHARE, open * SHARE)
                .lane(0, 0, 1, 0, (open * TO_ROAD + (100 - open) * 21.6) / road, road)
                .tender(new RestrictedTender(0, 0, List.of(0), 100 - open));
    }

    /** The given values of stock at both plants, and of Rail's fleet. */
    public static ShadowPrices prices(Game game, double stock, double fleet) {
        return new ShadowPrices(game, new double[][] {{stock}, {stock}}, new double[][] {{fleet}, {0}, {0}});
    }
}
