package org.haulberg.game.internal.paper;

import org.haulberg.game.Game;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.solver.ShadowPrices;

/**
 * The most that a market can earn under the paper's rule, when goods cost their value in stock.
 *
 * <p>It raises the carriers' shared multiplier until they haul the potential demand. Between two entries or exits of a
 * carrier the profit is a parabola, whose top is known. Each lane is a tableau in which an entry or exit is one exchange
 * of variables, so that nothing is shared with the solvers' {@code ResponsePath}. An instance belongs to one thread.
 */
final class PostedRatesBound {
    private static final int MOST_EXCHANGES_A_BID = 100;

    private final Game game;
    private final RateEquations equations;
    private final CheckedCosts costs;
    private final ShadowPrices prices;
    private final int carriers;
    private final Tableau[] lanes;
    private double potential;

    PostedRatesBound(Game game, RateEquations equations, CheckedCosts costs, ShadowPrices prices) {
        this.game = game;
        this.equations = equations;
        this.costs = costs;
        this.prices = prices;
        carriers = game.carriers().count();
        lanes = new Tableau[game.plants().count()];
        for (int plant = 0; plant < lanes.length; plant++) {
            lanes[plant] = new Tableau();
        }
    }

    /** The present value over all periods. */
    double best(int market) {
        double sum = 0;
        for (int period = 0; period < game.periods().count(); period++) {
            potential = game.markets().potentialDemand(market, period);
            if (potential > 0 && start(market, period)) {
                sum += game.periods().weight(period) * climb(market, period);
            }
        }
        return sum;
    }

    /** Sets the multiplier to where the first carrier enters; false if none can. */
    private boolean start(int market, int period) {
        double first = Double.POSITIVE_INFINITY;
        for (int plant = 0; plant < lanes.length; plant++) {
            for (int c = 0; c < carriers; c++) {
                lanes[plant].values[c] = costs.of(plant, market, c, period)
                        - potential * equations.emptyRates()[c];
                first = Math.min(first, lanes[plant].values[c] / equations.pull()[c]);
            }
        }
        for (int plant = 0; plant < lanes.length && first < Double.POSITIVE_INFINITY; plant++) {
            lanes[plant].reset(first);
        }
        return first < Double.POSITIVE_INFINITY;
    }

    /** The best profit rate; infinite, which bounds nothing, if the exchanges do not end. */
    private double climb(int market, int period) {
        double sensitivity = game.markets().priceSensitivity(market);
        double perUnit = game.periods().span(period) / game.periods().weight(period);
        double best = 0;
        double now = 0;
        for (long step = 0; step < (long) MOST_EXCHANGES_A_BID * carriers * lanes.length; step++) {
            Tableau next = lanes[0];
            double demand = 0;
            double growth = 0;
            double value = 0;
            double rise = 0;
            double bend = 0;
            for (int plant = 0; plant < lanes.length; plant++) {
                Tableau lane = lanes[plant];
                double since = now - lane.at;
                double goods = perUnit * prices.stockValue(plant, period);
                double volume = lane.volume + lane.volumeSlope * since;
                demand += volume;
                growth += lane.volumeSlope;
                value -= goods * volume + lane.bill + (lane.billSlope + lane.billBend * since) * since;
                rise -= goods * lane.volumeSlope + lane.billSlope + 2 * lane.billBend * since;
                bend -= lane.billBend;
                next = lane.nextAt < next.nextAt ? lane : next;
            }
            value += demand * (potential - demand) / sensitivity;
            rise += growth * (potential - 2 * demand) / sensitivity;
            bend -= growth * growth / sensitivity;
            double toFull = growth > 0 ? Math.max(0, (potential - demand) / growth) : Double.POSITIVE_INFINITY;
            double length = Math.min(next.nextAt - now, toFull);
            double along = bend < 0 ? Math.max(0, Math.min(length, -rise / (2 * bend))) : length;
            best = Math.max(best, value + (rise + bend * along) * along);
            if (toFull <= next.nextAt - now) {
                return best;
            }
            now = next.nextAt;
            next.exchange();
        }
        return Double.POSITIVE_INFINITY;
    }

    /** One lane as of its last exchange. A row is a carrier's volume if it hauls, and else its reluctance. */
    private final class Tableau {
        /** The last column is each row's slope in the multiplier. */
        private final double[][] rows = new double[carriers][carriers + 1];

        private final double[] values = new double[carriers];
        private final boolean[] hauls = new boolean[carriers];
        private double at;
        private double nextAt;
        private int nextCarrier;
        private double volume;
        private double volumeSlope;
        private double bill;
        private double billSlope;
        private double billBend;

        void reset(double multiplier) {
            for (int c = 0; c < carriers; c++) {
                System.arraycopy(equations.inverse()[c], 0, rows[c], 0, carriers);
                rows[c][c] += 1 / game.carriers().ownPriceSensitivity(c);
                rows[c][carriers] = -equations.pull()[c];
                values[c] = Math.max(0, values[c] - multiplier * equations.pull()[c]);
                hauls[c] = false;
            }
            at = 0;
            summarise();
        }

        void exchange() {
            for (int c = 0; c < carriers; c++) {
                values[c] = c == nextCarrier ? 0 : Math.max(0, values[c] + rows[c][carriers] * (nextAt - at));
            }
            at = nextAt;
            hauls[nextCarrier] = !hauls[nextCarrier];
            RateEquations.exchange(rows, nextCarrier);
            summarise();
        }

        private void summarise() {
            nextAt = Double.POSITIVE_INFINITY;
            volume = 0;
            volumeSlope = 0;
            bill = 0;
            billSlope = 0;
            billBend = 0;
            for (int c = 0; c < carriers; c++) {
                double slope = rows[c][carriers];
                if (slope < 0 && at - values[c] / slope < nextAt) {
                    nextAt = at - values[c] / slope;
                    nextCarrier = c;
                }
                if (hauls[c]) {
                    double rate = potential * equations.emptyRates()[c];
                    double rateSlope = 0;
                    for (int g = 0; g < carriers; g++) {
                        rate -= hauls[g] ? equations.inverse()[c][g] * values[g] : 0;
                        rateSlope -= hauls[g] ? equations.inverse()[c][g] * rows[g][carriers] : 0;
                    }
                    volume += values[c];
                    volumeSlope += slope;
                    bill += rate * values[c];
                    billSlope += rate * slope + rateSlope * values[c];
                    billBend += rateSlope * slope;
                }
            }
        }
    }
}
