package org.haulberg.solver.certified.internal.bound;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.linear.BlockTridiagonal;

/** The gradient and Hessian of the smoothed bound at one point, as its terms add to them. */
final class Evaluation {
    private final int plants;
    private final double[] gradient;
    private final BlockTridiagonal hessian;

    Evaluation(int periods, int plants) {
        this.plants = plants;
        gradient = new double[periods * plants];
        hessian = new BlockTridiagonal(periods, plants);
    }

    /** By balance, the supply less the use of goods. */
    double[] gradient() {
        return gradient;
    }

    BlockTridiagonal hessian() {
        return hessian;
    }

    void copy(Evaluation other) {
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        hessian.copy(other.hessian);
    }

    void clear() {
        Arrays.fill(gradient, 0);
        hessian.clear();
    }

    /** Adds a period's shipment rates, and the lower triangle of how fast they fall as the plants' prices rise. */
    void addMarkets(int period, double span, double weight, double[] shipped, double[] response) {
        for (int plant = 0; plant < plants; plant++) {
            gradient[period * plants + plant] -= span * shipped[plant];
        }
        hessian.addBlock(period, span * span / weight, response);
    }
}
