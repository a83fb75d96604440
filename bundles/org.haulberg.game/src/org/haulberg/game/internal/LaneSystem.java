package org.haulberg.game.internal;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.haulberg.game.Carriers;

/**
 * The carriers' conditions on one lane, as a linear complementarity problem in their volumes {@code v}:
 *
 * <pre>w = (Γ⁻¹ + B⁻¹) v + K − D·B⁻¹1 − m·Γ⁻¹Bᵀ1,   0 ≤ v ⊥ w ≥ 0,   rates = B⁻¹(D·1 − v)</pre>
 *
 * All that is kept here depends on {@code B = Γ − β} alone, so it serves every lane and period.
 */
public final class LaneSystem {
    private final int size;
    private final double[][] inverse;
    private final double[][] matrix;
    private final double[] idleRate;
    private final double[] push;
    private final Map<BitSet, ActiveSet> sets = new ConcurrentHashMap<>();
    private final ActiveSet nobody;

    /** Inverts the carriers' sensitivities. */
    public LaneSystem(Carriers carriers) {
        size = carriers.count();
        double[][] sensitivity = new double[size][size];
        push = new double[size];
        for (int c = 0; c < size; c++) {
            for (int g = 0; g < size; g++) {
                sensitivity[c][g] = c == g ? carriers.ownPriceSensitivity(c) : -carriers.crossPriceSensitivity(c, g);
                push[g] += sensitivity[c][g] / carriers.ownPriceSensitivity(g);
            }
        }
        inverse = Matrices.inverse(sensitivity);
        matrix = new double[size][];
        idleRate = new double[size];
        for (int c = 0; c < size; c++) {
            matrix[c] = inverse[c].clone();
            matrix[c][c] += 1 / carriers.ownPriceSensitivity(c);
            for (double entry : inverse[c]) {
                idleRate[c] += entry;
            }
        }
        nobody = set(new BitSet());
    }

    /** The set without any active carrier. */
    public ActiveSet nobody() {
        return nobody;
    }

    /** A carrier's rate on an empty lane, for each unit of potential demand (B⁻¹1). */
    public double idleRate(int carrier) {
        return idleRate[carrier];
    }

    /** How fast the shared multiplier draws a carrier onto a lane (Γ⁻¹Bᵀ1). */
    public double push(int carrier) {
        return push[carrier];
    }

    /** How far a carrier's rate falls for each unit of a carrier's volume (B⁻¹). */
    public double rateDrop(int carrier, int byVolumeOf) {
        return inverse[carrier][byVolumeOf];
    }

    ActiveSet set(BitSet active) {
        ActiveSet known = sets.get(active);
        if (known == null) {
            known = new ActiveSet(this, active, volumeSlopes(active));
            sets.put(active, known);
        }
        return known;
    }

    /** How fast an idle carrier's {@code w} changes with the multiplier. */
    double reluctanceSlope(int carrier, double[] volumeSlopes) {
        double slope = Matrices.dot(matrix[carrier], volumeSlopes) - push[carrier];
        return Math.abs(slope) < 1e-12 * push[carrier] ? 0 : slope;
    }

    private double[] volumeSlopes(BitSet active) {
        int[] members = new int[active.cardinality()];
        for (int at = 0; at < members.length; at++) {
            members[at] = active.nextSetBit(at == 0 ? 0 : members[at - 1] + 1);
        }
        double[][] block = new double[members.length][members.length];
        double[] pushes = new double[members.length];
        for (int row = 0; row < members.length; row++) {
            pushes[row] = push[members[row]];
            for (int column = 0; column < members.length; column++) {
                block[row][column] = matrix[members[row]][members[column]];
            }
        }
        double[][] solved = Matrices.inverse(block);
        double[] slopes = new double[size];
        for (int row = 0; row < members.length; row++) {
            double slope = Matrices.dot(solved[row], pushes);
            slopes[members[row]] = Math.abs(slope) < 1e-12 * solved[row][row] * pushes[row] ? 0 : slope;
        }
        return slopes;
    }
}
