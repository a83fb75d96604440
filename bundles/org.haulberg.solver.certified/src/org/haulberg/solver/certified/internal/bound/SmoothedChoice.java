package org.haulberg.solver.certified.internal.bound;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.problem.Curve;

/**
 * A market's smoothed choice: the weights on its candidates that earn most, less {@code softness / 2} times their
 * squared distance from a centre. They are the projection of centre plus value onto the simplex. The arrays are reused
 * from market to market.
 */
final class SmoothedChoice {
    private final double[] direction;
    private final double[] mean;
    private double[] scores = new double[0];
    private double level;
    private double value;
    private double low;
    private double position;
    private double high;

    SmoothedChoice(int plants) {
        direction = new double[plants];
        mean = new double[plants];
    }

    /** Finds a market's weights, stores them in {@code chosen} and adds them to {@code sums}. */
    void mix(Candidates candidates, Mixtures centres, int market, double softness, Mixtures chosen, MarketSums sums) {
        double top = candidates.net(candidates.best());
        double distance = score(candidates, centres, market, softness);
        findLevel(candidates);
        double lag = 0;
        int count = 0;
        position = 0;
        chosen.clear(market);
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            double weight = scores[candidate] - level;
            if (weight > 0) {
                double behind = top - candidates.net(candidate);
                distance += weight * (weight - 2 * (scores[candidate] + behind / softness));
                lag += weight * behind;
                high = candidates.position(candidate);
                low = count == 0 ? high : low;
                position += weight * high;
                count++;
                chosen.add(market, candidate, weight);
                sums.addChoice(candidates.curve(), high, candidates.response(candidate), weight);
            }
        }
        sums.addValue(top, lag, softness * distance / 2);
        value = top - lag;
        position = Math.max(low, Math.min(high, position));
        if (count == 1) {
            chosen.setPure(market, chosen.candidate(market, 0));
        } else if (high > low) {
            addSwitching(candidates, count, softness, sums);
        }
    }

    /** The weighted net profit. */
    double value() {
        return value;
    }

    /** The lowest position with any weight. */
    double low() {
        return low;
    }

    /** The weighted mean position. */
    double position() {
        return position;
    }

    /** The highest position with any weight. */
    double high() {
        return high;
    }

    /** Sets the scores to project and a level 1 below the highest, and returns the centre's squared length. */
    private double score(Candidates candidates, Mixtures centres, int market, double softness) {
        if (scores.length < candidates.end()) {
            scores = new double[2 * candidates.end()];
        }
        double top = candidates.net(candidates.best());
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            scores[candidate] = (candidates.net(candidate) - top) / softness;
        }
        double length = 0;
        level = -1;
        for (int slot = 0; slot < centres.size(market); slot++) {
            int candidate = centres.candidate(market, slot);
            if (candidate >= candidates.first() && candidate < candidates.end()) {
                scores[candidate] += centres.weight(market, slot);
                level = Math.max(level, scores[candidate] - 1);
                length += centres.weight(market, slot) * centres.weight(market, slot);
            }
        }
        return length;
    }

    /** Raises the level until the scores above it add up to 1. */
    private void findLevel(Candidates candidates) {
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
                return;
            }
            before = count;
            level = Math.max(level, (sum - 1) / count);
        }
    }

    /** The curvature that comes from weight moving between candidates: the scatter of their shipments. */
    private void addSwitching(Candidates candidates, int count, double softness, MarketSums sums) {
        Curve curve = candidates.curve();
        Arrays.fill(mean, 0);
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            if (scores[candidate] > level) {
                curve.addShipments(candidates.position(candidate), mean);
            }
        }
        for (int candidate = candidates.first(); candidate < candidates.end(); candidate++) {
            if (scores[candidate] > level) {
                for (int plant = 0; plant < mean.length; plant++) {
                    direction[plant] = -mean[plant] / count;
                }
                curve.addShipments(candidates.position(candidate), direction);
                sums.addResponse(direction, 1 / softness);
            }
        }
    }
}
