package org.haulberg.solver.penalty.internal;

/** A reusable Cholesky factor of a small dense matrix, which also tells whether the matrix is positive definite. */
final class Cholesky {
    /** A pivot this small beside its diagonal entry is rounding noise. */
    private static final double NOISE = 1e-15;

    private final double[][] lower;

    Cholesky(int size) {
        lower = new double[size][size];
    }

    /** Factors {@code matrix + shift·I} from its lower triangle; false if that is not positive definite. */
    boolean factor(double[][] matrix, double shift) {
        for (int i = 0; i < lower.length; i++) {
            if (!eliminate(matrix[i], i, shift)) {
                return false;
            }
        }
        return true;
    }

    /** Factors a matrix that is positive definite but for rounding, whose lost pivots are raised to the noise. */
    void factorDefinite(double[][] matrix) {
        for (int i = 0; i < lower.length; i++) {
            if (!eliminate(matrix[i], i, 0)) {
                lower[i][i] = Math.sqrt(NOISE * Math.abs(matrix[i][i]) + Double.MIN_NORMAL);
            }
        }
    }

    private boolean eliminate(double[] source, int i, double shift) {
        double[] row = lower[i];
        double pivot = source[i] + shift;
        for (int j = 0; j < i; j++) {
            double[] other = lower[j];
            double sum = source[j];
            for (int k = 0; k < j; k++) {
                sum -= row[k] * other[k];
            }
            row[j] = sum / other[j];
            pivot -= row[j] * row[j];
        }
        row[i] = Math.sqrt(pivot);
        return pivot > NOISE * Math.abs(source[i]);
    }

    /** Replaces {@code vector} with the inverse of the factored matrix times it. */
    void solve(double[] vector) {
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            double sum = vector[i];
            for (int k = 0; k < i; k++) {
                sum -= row[k] * vector[k];
            }
            vector[i] = sum / row[i];
        }
        for (int i = lower.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            vector[i] /= row[i];
            for (int k = 0; k < i; k++) {
                vector[k] -= row[k] * vector[i];
            }
        }
    }
}
