package org.haulberg.game.internal.tender;

import java.util.HashMap;
import java.util.Map;
import org.haulberg.game.Game;
import org.haulberg.game.ListedCosts;
import org.haulberg.game.internal.check.CheckedCosts;

/** Some carriers on one lane, at the verifier's own costs, in one period at a time. It belongs to one thread. */
final class LaneBidders {
    final int plant;
    /** By position. */
    final int[] carriers;

    private final Game game;
    private final CheckedCosts costs;
    private final int market;
    private final int[] entries;
    private final Bidding.Field field;
    private final double[] scores;
    private final double[] serviceFactors;
    /** Whether a listed cost or service factor of the lane depends on the period. */
    private final boolean dated;

    private Bidding open;
    private int pricedPeriod;

    LaneBidders(Game game, CheckedCosts costs, int plant, int market, int[] carriers) {
        this.game = game;
        this.costs = costs;
        this.plant = plant;
        this.market = market;
        this.carriers = carriers;
        entries = new int[carriers.length];
        scores = new double[carriers.length];
        serviceFactors = new double[carriers.length];
        field = new Bidding.Field(game.costSpread(), new int[carriers.length], new double[carriers.length]);
        Map<Integer, Integer> firstOfOwner = new HashMap<>();
        boolean varies = false;
        for (int bidder = 0; bidder < carriers.length; bidder++) {
            entries[bidder] = game.listedCosts().find(plant, market, carriers[bidder]);
            varies |= entries[bidder] >= 0 && game.listedCosts().varies(entries[bidder]);
            Integer first = firstOfOwner.putIfAbsent(game.carriers().owner(carriers[bidder]), bidder);
            field.groups()[bidder] = first == null ? bidder : first;
            field.ceilings()[bidder] = game.carriers().ceiling(carriers[bidder]);
        }
        dated = varies;
    }

    /** Goes to a period, and returns its open tender, which is priced again only if a cost has changed. */
    Bidding open(int period) {
        if (open != null && !dated && costs.routesStay(period, pricedPeriod)) {
            return open;
        }
        pricedPeriod = period;
        ListedCosts listed = game.listedCosts();
        for (int bidder = 0; bidder < carriers.length; bidder++) {
            double factor = entries[bidder] < 0 ? Double.NaN : listed.serviceFactor(entries[bidder], period);
            serviceFactors[bidder] = Double.isNaN(factor) ? game.carriers().serviceFactor(carriers[bidder]) : factor;
            double score = serviceFactors[bidder] * costs.of(entries[bidder], plant, market, carriers[bidder], period);
            if (score != scores[bidder]) {
                scores[bidder] = score;
                open = null;
            }
        }
        if (open == null) {
            open = new Bidding(field, scores.clone());
        }
        return open;
    }

    /** In the period that was last opened. */
    double serviceFactor(int bidder) {
        return serviceFactors[bidder];
    }
}
