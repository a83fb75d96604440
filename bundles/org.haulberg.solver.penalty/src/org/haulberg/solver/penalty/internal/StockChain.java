package org.haulberg.solver.penalty.internal;

/**
 * The block tridiagonal system in the stocks that is left when the sales are eliminated. A stage's stock is tied to
 * the one before it by a matrix of springs. Springs in series are formed as a product, not as a difference, because
 * their stiffnesses lie twenty orders of magnitude apart near the solution.
 */
final class StockChain {
    private final int plants;
    private final double[][][] spring;
    private final Cholesky[] pivot;
    private final Cholesky scratch;

    StockChain(int stages, int plants) {
        this.plants = plants;
        spring = new double[stages][plants][plants];
        pivot = new Cholesky[stages];
        for (int t = 0; t < stages; t++) {
            pivot[t] = new Cholesky(plants);
        }
        scratch = new Cholesky(plants);
    }

    /** Sets the springs before a stage to the inverse of {@code compliance}. */
    void tie(int stage, double[][] compliance) {
        scratch.factorDefinite(compliance);
        for (int i = 0; i < plants; i++) {
            spring[stage][i] = new double[plants];
            spring[stage][i][i] = 1;
            scratch.solve(spring[stage][i]);
        }
    }

    /** The force in the springs before a stage when they are stretched by {@code stretch}. */
    double[] force(int stage, double[] stretch) {
        double[] force = new double[plants];
        for (int i = 0; i < plants; i++) {
            for (int k = 0; k < plants; k++) {
                force[i] += spring[stage][i][k] * stretch[k];
            }
        }
        return force;
    }

    /**
     * Minimises {@code Σ ½ x'·diag(ground)·x + gradient'·x + ½ e'·spring·e}, where a stage's {@code e} is its {@code x}
     * less that of the stage before, plus its {@code offset}. All arrays are by stage and plant.
     */
    double[][] solve(double[][] ground, double[][] gradient, double[][] offset) {
        int stages = spring.length;
        double[][] x = new double[stages][plants];
        double[][] held = new double[plants][plants];
        double[][] sum = new double[plants][plants];
        double[] load = new double[plants];
        for (int t = 0; t < stages; t++) {
            double[][] series = t == 0 ? spring[0] : inSeries(t, held);
            double[] carried = t == 0 ? load : force(t, solved(t - 1, load));
            for (int i = 0; i < plants; i++) {
                load[i] = carried[i] - gradient[t][i];
                for (int k = 0; k < plants; k++) {
                    held[i][k] = (series[i][k] + series[k][i]) / 2 + (i == k ? ground[t][i] : 0);
                    load[i] -= series[i][k] * offset[t][k];
                    sum[i][k] = held[i][k] + (t + 1 < stages ? spring[t + 1][i][k] : 0);
                }
            }
            pivot[t].factorDefinite(sum);
            x[t] = solved(t, load);
        }
        for (int t = stages - 2; t >= 0; t--) {
            double[] next = new double[plants];
            for (int i = 0; i < plants; i++) {
                next[i] = x[t + 1][i] + offset[t + 1][i];
            }
            double[] pulled = solved(t, force(t + 1, next));
            for (int i = 0; i < plants; i++) {
                x[t][i] += pulled[i];
            }
        }
        return x;
    }

    private double[][] inSeries(int stage, double[][] held) {
        double[][] series = new double[plants][];
        for (int i = 0; i < plants; i++) {
            series[i] = force(stage, solved(stage - 1, held[i]));
        }
        return series;
    }

    private double[] solved(int stage, double[] vector) {
        double[] result = vector.clone();
        pivot[stage].solve(result);
        return result;
    }
}
