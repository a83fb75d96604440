package org.haulberg.fit.history;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the spread at which a figure that rises with it has a given value. */
final class SpreadSearch {
    /** Below this, shares turn on the last digits of the costs. */
    static final double LEAST = 0.001;

    static final double MOST = 10;

    private static final double ACCURACY = 1e-10;
    private static final int EVALUATIONS = 200;

    private SpreadSearch() {}

    /** The spread, or the nearer end of the range if there is none within it. */
    static double solve(UnivariateFunction figure, double value) {
        if (figure.value(LEAST) >= value) {
            return LEAST;
        }
        if (figure.value(MOST) <= value) {
            return MOST;
        }
        // Both figures are close to powers of the spread, so the search is quick on logarithms.
        return Math.exp(new BrentSolver(ACCURACY)
                .solve(
                        EVALUATIONS,
                        log -> Math.log(figure.value(Math.exp(log)) / value),
                        Math.log(LEAST),
                        Math.log(MOST)));
    }
}
