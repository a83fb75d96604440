package org.haulberg.fit.history;

import org.apache.commons.math3.special.Gamma;

/**
 * How the rates that a carrier wins on a lane are distributed under the tender rule, given its share S of the lane.
 * With θ = 1/spread, {@code E[rate^t] ∝ Γ(1 + t/θ)·(S + (1 − S + R^−θ·S)^(−t/θ) − 1)/S}.
 */
final class RateMoments {
    private static final int HIGHEST = 4;

    private final double spread;
    private final double logCeiling;
    private final double[] weibull = new double[HIGHEST + 1];

    RateMoments(double spread, double maxMarkup) {
        this.spread = spread;
        logCeiling = Math.log1p(maxMarkup);
        for (int t = 1; t <= HIGHEST; t++) {
            weibull[t] = Math.exp(Gamma.logGamma(1 + t * spread) - t * Gamma.logGamma(1 + spread));
        }
    }

    /** k: the mean rate over the mean cost of the loads won. It rises with the share, to the ceiling R. */
    double markupFactor(double share) {
        return markupMoment(share, logRivalry(share), 1);
    }

    /** The variance of a load's rate, over the square of its mean. */
    double relativeVariance(double share) {
        return relativeMoment(share, logRivalry(share), 2) - 1;
    }

    /** The variance of {@link #relativeVariance} as measured on so many loads, by the delta method. */
    double samplingVariance(double share, int loads) {
        double rivalry = logRivalry(share);
        double second = relativeMoment(share, rivalry, 2);
        double third = relativeMoment(share, rivalry, 3);
        double v = second - 1;
        double skew = third - 3 * second + 2;
        double tails = relativeMoment(share, rivalry, HIGHEST) - 4 * third + 6 * second - 3;
        return (tails - v * v + 4 * v * v * v - 4 * v * skew + 2 * v * v / (loads - 1)) / loads;
    }

    private double relativeMoment(double share, double logRivalry, int t) {
        return weibull[t] * markupMoment(share, logRivalry, t) / Math.pow(markupMoment(share, logRivalry, 1), t);
    }

    private double markupMoment(double share, double logRivalry, int t) {
        return 1 + Math.expm1(-t * spread * logRivalry) / share;
    }

    /** ln(1 − S + R^−θ·S), in the form that keeps its digits. */
    private double logRivalry(double share) {
        double logCap = -logCeiling / spread;
        return share >= 1 ? logCap : Math.log1p(share * Math.expm1(logCap));
    }
}
