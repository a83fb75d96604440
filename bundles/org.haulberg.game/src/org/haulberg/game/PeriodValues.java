package org.haulberg.game;

import java.util.Arrays;

/** A standing value that single periods may replace, whichever is set first. It is small while no period does. */
final class PeriodValues {
    private double standing;
    /** By period; NaN where the standing value holds. */
    private double[] dated;

    PeriodValues(double standing) {
        this.standing = standing;
    }

    void set(double value) {
        standing = value;
    }

    void set(int period, int periods, double value) {
        if (dated == null) {
            dated = new double[periods];
            Arrays.fill(dated, Double.NaN);
        }
        dated[period] = value;
    }

    double get(int period) {
        return dated == null || Double.isNaN(dated[period]) ? standing : dated[period];
    }

    boolean varies() {
        return dated != null;
    }

    boolean isSameAs(PeriodValues other) {
        return Double.compare(standing, other.standing) == 0 && Arrays.equals(dated, other.dated);
    }

    PeriodValues copy() {
        PeriodValues copy = new PeriodValues(standing);
        copy.dated = dated == null ? null : dated.clone();
        return copy;
    }
}
