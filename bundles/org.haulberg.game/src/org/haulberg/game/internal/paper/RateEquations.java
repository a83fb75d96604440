package org.haulberg.game.internal.paper;

import org.haulberg.game.Carriers;

/**
 * The verifier's own form of the carriers' conditions on a lane. With volumes v and the shared multiplier m, each
 * carrier's reluctance is {@code (Γ⁻¹ + B⁻¹)v + K − D·B⁻¹1 − m·Γ⁻¹Bᵀ1}, and is 0 wherever it hauls.
 *
 * @param inverse B⁻¹, which turns the volumes that carriers lack of D into their rates
 * @param emptyRates B⁻¹1
 * @param pull Γ⁻¹Bᵀ1
 */
record RateEquations(double[][] inverse, double[] emptyRates, double[] pull) {
    static RateEquations of(Carriers carriers) {
        int count = carriers.count();
        double[][] table = new double[count][count];
        double[] pull = new double[count];
        for (int c = 0; c < count; c++) {
            for (int g = 0; g < count; g++) {
                table[c][g] = c == g ? carriers.ownPriceSensitivity(c) : -carriers.crossPriceSensitivity(c, g);
                pull[g] += table[c][g] / carriers.ownPriceSensitivity(g);
            }
        }
        // B is diagonally dominant, so exchanging every variable in turn inverts it.
        for (int c = 0; c < count; c++) {
            exchange(table, c);
        }
        double[] emptyRates = new double[count];
        for (int c = 0; c < count; c++) {
            for (double entry : table[c]) {
                emptyRates[c] += entry;
            }
        }
        return new RateEquations(table, emptyRates, pull);
    }

    /** Rewrites {@code y = table·x} so that the given element of x depends on that of y. Extra columns go along. */
    static void exchange(double[][] table, int pivot) {
        double[] solved = table[pivot];
        double reciprocal = 1 / solved[pivot];
        for (int column = 0; column < solved.length; column++) {
            solved[column] *= -reciprocal;
        }
        solved[pivot] = reciprocal;
        for (double[] row : table) {
            if (row != solved) {
                double factor = row[pivot];
                row[pivot] = 0;
                for (int column = 0; column < row.length; column++) {
                    row[column] += factor * solved[column];
                }
            }
        }
    }
}
