package org.haulberg.game.verify;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.internal.Rules;
import org.haulberg.game.internal.check.CheckOutcome;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.MarketParts;
import org.haulberg.game.internal.check.PlantCheck;
import org.haulberg.game.internal.check.RuleChecks;
import org.haulberg.game.internal.check.StockBound;
import org.haulberg.game.internal.check.ViolationScales;
import org.haulberg.game.solver.ShadowPrices;

/**
 * Checks that an equilibrium is one: the shipper's plan is feasible, and the carriers' rates and volumes are their
 * answer under the game's rule. Whether the shipper could do better is told by {@link #upperBound}.
 *
 * <p>It reads the game's data and the claimed values, and nothing that a solver computed: it finds its own routes, prices
 * its own tenders and adds up its own NPVs.
 */
public final class Verifier {
    /** The largest violation that passes, relative to the size of a condition's terms. */
    public static final double TOLERANCE = Condition.TOLERANCE;

    private Verifier() {}

    /** Checks an equilibrium on the calling thread. */
    public static Verification verify(Equilibrium claim) {
        return verify(claim, 1);
    }

    /** Checks an equilibrium with up to the given number of threads, on which the outcome does not depend. */
    public static Verification verify(Equilibrium claim, int threads) {
        Game game = claim.game();
        RuleChecks rule = Rules.of(game);
        ViolationScales scales = new ViolationScales(claim);
        MarketParts parts = new MarketParts(game, rule.laneValues(game), threads);
        CheckOutcome findings = rule.check(claim, new CheckedCosts(game, threads), scales, parts);
        for (int plant = 0; plant < game.plants().count(); plant++) {
            PlantCheck.check(claim, plant, scales, findings);
        }
        return Verification.of(game, rule.conditions(), findings);
    }

    /**
     * A limit on the shipper's NPV in a game with a feasible plan. It is true whatever the values of stock and fleets,
     * and infinite if they are not numbers. The outcome does not depend on the number of threads.
     */
    public static double upperBound(Game game, ShadowPrices prices, int threads) {
        RuleChecks rule = Rules.of(game);
        MarketParts parts = new MarketParts(game, rule.laneValues(game), threads);
        return StockBound.of(game, prices, rule.marketBounds(game, new CheckedCosts(game, threads), prices, parts));
    }

    /**
     * Whether the right values of stock and fleets always bring {@link #upperBound} down to the optimum, as under the
     * tender rule. Under the paper's rule a gap may remain, which only a solver's branching closes.
     */
    public static boolean checksWholeProof(Game game) {
        return Rules.of(game).pricesProveOptimum();
    }
}
