package org.haulberg.solver.certified.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * The markets' part of the bound in one period: each takes its best candidate, given the price of goods.
 *
 * <p>The maximum is smoothed by letting a market {@linkplain SmoothedChoice mix} candidates, less a penalty on moving away from
 * the mixture that it had at the last {@link #recentre}. A market whose best candidate is still its centre is
 * <i>clear</i>: it is not smoothed, and need not choose again until the prices or ranges change.
 */
final class MarketTerms {
    /** At stiffness 1, a tie bends the bound about as much as all markets together do. */
    private static final double SOFTNESS = 0.2;

    private final Window window;
    private final Ranges ranges;
    private final int period;
    private final int markets;
    private final double softness;
    private final Candidates candidates = new Candidates();
    private final SmoothedChoice smoothed;
    private final Mixtures centres;
    private final Mixtures chosen;
    private final MarketSums clear;
    private final MarketSums unclear;
    private final int[] unclearMarkets;
    private final double[] positions;
    private final double[] prices;
    private final double[] lastPrices;
    private final List<Tie> ties = new ArrayList<>();
    private long lastChanges = -1;
    private int unclearCount;

    MarketTerms(Window window, Ranges ranges, int period) {
        this.window = window;
        this.ranges = ranges;
        this.period = period;
        markets = window.markets();
        softness =
                SOFTNESS * window.scales().money(window.first() + period) / window.weight(period) / markets / markets;
        smoothed = new SmoothedChoice(window.plants());
        centres = new Mixtures(markets);
        chosen = new Mixtures(markets);
        clear = new MarketSums(window.plants());
        unclear = new MarketSums(window.plants());
        unclearMarkets = new int[markets];
        positions = new double[markets];
        prices = new double[window.plants()];
        lastPrices = new double[prices.length];
    }

    void recentre() {
        for (int index = 0; index < unclearCount; index++) {
            centres.copy(unclearMarkets[index], chosen);
        }
    }

    /** Lets the markets choose, and adds the period's part to {@code into}; it touches no other period's. */
    void evaluate(double[] stockValues, double stiffness, Evaluation into) {
        window.prices(period, stockValues, prices);
        unclear.clear();
        ties.clear();
        if (Arrays.equals(prices, lastPrices) && ranges.changes(period) == lastChanges) {
            for (int index = 0; index < unclearCount; index++) {
                find(unclearMarkets[index]);
                mix(unclearMarkets[index], stiffness);
            }
        } else {
            System.arraycopy(prices, 0, lastPrices, 0, prices.length);
            lastChanges = ranges.changes(period);
            clear.clear();
            unclearCount = 0;
            for (int market = 0; market < markets; market++) {
                if (ranges.high(period * markets + market) > 0) {
                    choose(market, stiffness);
                }
            }
        }
        clear.addTo(into, period, window.span(period), window.weight(period));
        unclear.addTo(into, period, window.span(period), window.weight(period));
    }

    /** The present value of the best choices. */
    double exact() {
        return window.weight(period) * (clear.exact() + unclear.exact());
    }

    /** The present value that the mixtures earn less. */
    double lag() {
        return window.weight(period) * unclear.lag();
    }

    /** The present value of the smoothing penalty. */
    double penalty() {
        return window.weight(period) * unclear.penalty();
    }

    List<Tie> ties() {
        return ties;
    }

    void copyPositions(double[] byCell) {
        System.arraycopy(positions, 0, byCell, period * markets, markets);
    }

    private void choose(int market, double stiffness) {
        find(market);
        int best = candidates.best();
        if (centres.size(market) == 0 || candidates.end() - candidates.first() == 1) {
            centres.setPure(market, best);
        }
        if (centres.size(market) == 1 && centres.candidate(market, 0) == best) {
            positions[market] = candidates.position(best);
            clear.addValue(candidates.net(best), 0, 0);
            clear.addChoice(candidates.curve(), candidates.position(best), candidates.response(best), 1);
        } else {
            unclearMarkets[unclearCount] = market;
            unclearCount++;
            mix(market, stiffness);
        }
    }

    private void find(int market) {
        int cell = period * markets + market;
        candidates.find(ranges.curve(cell), ranges.low(cell), ranges.high(cell), prices);
    }

    private void mix(int market, double stiffness) {
        smoothed.mix(candidates, centres, market, softness / stiffness, chosen, unclear);
        positions[market] = smoothed.position();
        if (smoothed.high() > smoothed.low()) {
            double excess = smoothed.value() - candidates.curve().netAt(smoothed.position(), prices);
            ties.add(new Tie(
                    period * markets + market,
                    smoothed.low(),
                    smoothed.position(),
                    smoothed.high(),
                    window.weight(period) * excess));
        }
    }
}
