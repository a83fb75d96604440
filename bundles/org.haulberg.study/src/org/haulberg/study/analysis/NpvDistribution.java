package org.haulberg.study.analysis;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.StudyResult;

/** How a player's NPV is spread over the solved draws of a Monte Carlo study. Without any, every figure is NaN. */
public final class NpvDistribution {
    private final double[] sorted;

    /** The spread of this player's NPV. */
    public NpvDistribution(StudyResult result, Player player) {
        sorted = result.trials().stream()
                .mapToDouble(run -> run.outcome(player).npv())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** The NPVs, lowest first. */
    public double[] values() {
        return sorted.clone();
    }

    /** The number of solved draws. */
    public int count() {
        return sorted.length;
    }

    /** The mean. */
    public double mean() {
        return Arrays.stream(sorted).average().orElse(Double.NaN);
    }

    /** The sample's standard deviation. */
    public double deviation() {
        return new StandardDeviation().evaluate(sorted);
    }

    /** A percentile from 0 to 100, interpolated as a spreadsheet's PERCENTILE does. */
    public double percentile(double percent) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = percent / 100 * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** The share of draws with an NPV below the given one; below 0 it is the chance of a loss. */
    public double shareBelow(double npv) {
        double clearlyBelow = npv - 1e-9 * Math.max(1, Math.abs(npv));
        return Double.isNaN(npv)
                ? npv
                : (double) Arrays.stream(sorted)
                                .filter(value -> value < clearlyBelow)
                                .count()
                        / sorted.length;
    }
}
