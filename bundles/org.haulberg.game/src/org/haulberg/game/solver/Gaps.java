package org.haulberg.game.solver;

import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;

/** The one definition of the relative gap between a plan and a bound. */
public final class Gaps {
    private static final double LEAST_SHARE_OF_REVENUE = 1e-5;

    private final double floor;

    /** Gaps in the given game. */
    public Gaps(Game game) {
        double ceiling = game.revenueCeiling();
        floor = game.rule() == MarketRule.TENDER
                ? Math.min(1, LEAST_SHARE_OF_REVENUE * (ceiling > 0 ? ceiling : 1))
                : Math.max(LEAST_SHARE_OF_REVENUE * ceiling, Double.MIN_NORMAL);
    }

    /**
     * The amount that a gap is relative to: the size of the NPV, but at least 1e-5 of the game's revenue ceiling, so
     * that an optimum of 0 can be proved whatever the unit of money. Under the tender rule, where the ceiling may be
     * far above any plan or 0, that least amount is at most 1, and a ceiling of 0 counts as 1.
     */
    public double scale(double npv) {
        return Math.max(Math.abs(npv), floor);
    }

    /** The relative gap; never negative. */
    public double between(double npv, double upperBound) {
        return Math.max(0, upperBound - npv) / scale(npv);
    }
}
