package org.haulberg.solver.certified.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haulberg.solver.certified.internal.problem.Curve;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * The markets' part of the bound in one period: each takes its best candidate, given the price of goods.
 *
 * <p>The maximum is smoothed by letting a market mix candidates, less a penalty on moving away from the mixture that it
 * had at the last {@link #recentre}. A market whose choice is clear and unchanged is not smoothed at all.
 */
final class MarketTerms {
    /** At stiffness 1, a tie bends the bound about as much as all markets together do. */
    private static final double SOFTNESS = 0.2;

    private final Window window;
    private final Ranges ranges;
    private final int period;
    private final int plants;
    private final Candidates candidates = new Candidates();
    private final Mixtures centres;
    private final Mixtures mixtures;
    private final double[] positions;
    private final double[] prices;
    private final double[] slopes;
    private final double[] mean;
    private final double[] shipped;
    private final double[] hessian;
    private final List<Tie> ties = new ArrayList<>();
    private double[] scores = new double[0];
    private double exact;
    private double mixed;
    private double penalty;

    MarketTerms(Window window, Ranges ranges, int period) {
        this.window = window;
        this.ranges = ranges;
        this.period = period;
        plants = window.plants();
        centres = new Mixtures(window.markets());
        mixtures = new Mixtures(window.markets());
        positions = new double[window.markets()];
        prices = new double[plants];
        slopes = new double[plants];
        mean = new double[plants];
        shipped = new double[plants];
        hessian = new double[plants * plants];
    }

    /** Lets all markets choose, and adds the period's part to {@code into}; it touches no other period's. */
    void evaluate(double[] stockValues, double stiffness, Evaluation into) {
        window.prices(period, stockValues, prices);
        Arrays.fill(shipped, 0);
        Arrays.fill(hessian, 0);
        ties.clear();
        exact = 0;
        mixed = 0;
        penalty = 0;
        int inHorizon = window.first() + period;
        double periodValue =
                window.scales().quantity(inHorizon) * window.scales().stockValue(inHorizon) * plants;
        double softness = SOFTNESS * periodValue / window.weight(period) / positions.length / positions.length;
        for (int market = 0; market < positions.length; market++) {
            choose(market, softness / stiffness);
        }
        into.addMarkets(period, window.span(period), window.weight(period), shipped, hessian);
    }

    /** The present value of the best choices. */
    double exact() {
        return window.weight(period) * exact;
    }

    /** The present value of the mixtures. */
    double mixed() {
        return window.weight(period) * mixed;
    }

    /** The present value of the smoothing penalty. */
    double penalty() {
        return window.weight(period) * penalty;
    }

    List<Tie> ties() {
        return ties;
    }

    void copyPositions(double[] byCell) {
        System.arraycopy(positions, 0, byCell, period * positions.length, positions.length);
    }

    void recentre() {
        centres.copyFrom(mixtures);
    }

    private void choose(int market, double softness) {
        int cell = period * positions.length + market;
        if (ranges.high(cell) <= 0) {
            return;
        }
        Curve curve = ranges.curve(cell);
        candidates.find(curve, ranges.low(cell), ranges.high(cell), prices);
        int best = candidates.best();
        exact += candidates.net(best);
        boolean unchanged = centres.size(market) == 1 && centres.candidate(market, 0) == best;
        if (unchanged || candidates.end() - candidates.first() == 1) {
            mixed += candidates.net(best);
            positions[market] = candidates.position(best);
            mixtures.setPure(market, best);
            add(curve, best, 1);
        } else {
            mix(market, cell, curve, softness);
        }
    }

    /** Projects the centre plus the candidates' values onto the simplex of weights. */
    private void mix(int market, int cell, Curve curve, double softness) {
        if (scores.length < candidates.end()) {
            scores = new double[2 * candidates.end()];
        }
        double top = candidates.net(candidates.best());
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            scores[candidate] = (candidates.net(candidate) - top) / softness;
        }
        double distance = 0;
        for (int slot = 0; slot < centres.size(market); slot++) {
            int candidate = centres.candidate(market, slot);
            if (candidate >= candidates.first() && candidate < candidates.end()) {
                scores[candidate] += centres.weight(market, slot);
                distance += centres.weight(market, slot) * centres.weight(market, slot);
            }
        }
        double level = waterLevel();
        double value = 0;
        double position = 0;
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        int count = 0;
        mixtures.clear(market);
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            double weight = scores[candidate] - level;
            if (weight > 0) {
                double centre = scores[candidate] - (candidates.net(candidate) - top) / softness;
                distance += weight * (weight - 2 * centre);
                value += weight * (candidates.net(candidate) - top);
                position += weight * candidates.position(candidate);
                low = Math.min(low, candidates.position(candidate));
                high = candidates.position(candidate);
                count++;
                mixtures.add(market, candidate, weight);
                add(curve, candidate, weight);
            }
        }
        mixed += top + value;
        penalty += softness * distance / 2;
        positions[market] = Math.max(low, Math.min(high, position));
        if (count == 1) {
            mixtures.setPure(market, mixtures.candidate(market, 0));
        } else if (high > low) {
            addSwitching(curve, level, count, softness);
            double excess = window.weight(period) * (top + value - curve.netAt(positions[market], prices));
            ties.add(new Tie(cell, low, positions[market], high, excess));
        }
    }

    /** The level above which the scores add up to 1. The best candidate scores 0 or more, so it is at least -1. */
    private double waterLevel() {
        double level = -1;
        int before = -1;
        while (true) {
            double sum = 0;
            int count = 0;
            for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
                if (scores[candidate] > level) {
                    sum += scores[candidate];
                    count++;
                }
            }
            if (count == before) {
                return level;
            }
            before = count;
            level = Math.max(level, (sum - 1) / count);
        }
    }

    private void add(Curve curve, int candidate, double weight) {
        double position = candidates.position(candidate);
        for (int piece = 0; curve.start(piece) < position; piece++) {
            shipped[curve.plant(piece)] += weight * curve.slopeChange(piece) * (position - curve.start(piece));
        }
        if (candidates.give(candidate) > 0) {
            curve.shipmentSlopes(candidate, slopes);
            addOuterProduct(weight * candidates.give(candidate));
        }
    }

    /** The curvature that comes from weight moving between candidates: the scatter of their shipments. */
    private void addSwitching(Curve curve, double level, int count, double softness) {
        Arrays.fill(mean, 0);
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            if (scores[candidate] > level) {
                curve.addShipments(candidates.position(candidate), mean);
            }
        }
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            if (scores[candidate] > level) {
                for (int plant = 0; plant < plants; plant++) {
                    slopes[plant] = -mean[plant] / count;
                }
                curve.addShipments(candidates.position(candidate), slopes);
                addOuterProduct(1 / softness);
            }
        }
    }

    private void addOuterProduct(double factor) {
        for (int row = 0; row < plants; row++) {
            double scaled = factor * slopes[row];
            if (scaled != 0) {
                for (int column = 0; column <= row; column++) {
                    hessian[row * plants + column] += scaled * slopes[column];
                }
            }
        }
    }
}
