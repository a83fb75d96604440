package org.haulberg.game.verify;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;

/**
 * Checks that an equilibrium is one: the shipper's plan is feasible, and the carriers' rates are their variational
 * equilibrium. It says nothing on whether the shipper could do better.
 *
 * <p>It reads the game's data and the claimed values, and nothing that a solver computed: it finds its own routes and
 * adds up its own NPVs.
 */
public final class Verifier {
    /** The largest violation that passes, relative to the size of a condition's terms. */
    public static final double TOLERANCE = 1e-6;

    /** The markets are cut into parts by the game's size alone, so that sums do not depend on the thread count. */
    private static final int VALUES_PER_PART = 50_000;

    private Verifier() {}

    /** Checks an equilibrium on the calling thread. */
    public static Verification verify(Equilibrium claim) {
        return verify(claim, 1);
    }

    /** Checks an equilibrium with up to the given number of threads, on which the outcome does not depend. */
    public static Verification verify(Equilibrium claim, int threads) {
        Game game = claim.game();
        LaneCosts costs = new LaneCosts(game, threads);
        Scales scales = new Scales(game);
        int markets = game.markets().count();
        int periods = game.periods().count();
        long values = (long) markets
                * periods
                * game.plants().count()
                * game.carriers().count();
        Findings[] parts = new Findings[(int) Math.min(markets, 1 + values / VALUES_PER_PART)];
        Parallel.forEach(threads, parts.length, part -> {
            Findings found = new Findings(game);
            MarketCheck check = new MarketCheck(claim, costs, scales, found);
            long end = (part + 1L) * markets / parts.length;
            for (int market = (int) ((long) part * markets / parts.length); market < end; market++) {
                for (int period = 0; period < periods; period++) {
                    check.check(market, period);
                }
            }
            parts[part] = found;
        });
        Findings findings = parts[0];
        for (int part = 1; part < parts.length; part++) {
            findings.add(parts[part]);
        }
        for (int plant = 0; plant < game.plants().count(); plant++) {
            PlantCheck.check(claim, plant, scales, findings);
        }
        return Verification.of(game, findings);
    }
}
