package org.haulberg.game.internal.paper;

/**
 * A carrier's best answer to the others' rates in one market and period.
 *
 * <p>All demand must still be carried, so a carrier that deviates alone keeps its total volume and can only move it
 * between its lanes. Moving {@code x} onto a lane earns {@code (margin - x) * x / γ}. The best move fills the lanes up
 * to a common marginal profit, and empties those that cannot reach it.
 */
final class Deviation {
    private Deviation() {}

    /**
     * γ times what the best move earns.
     *
     * @param volumes the carrier's volume from each plant
     * @param margins γ times its profit on one more unit from each plant; minus infinity where it has no route
     */
    static double gain(double[] volumes, double[] margins) {
        double total = 0;
        for (double volume : volumes) {
            total += volume;
        }
        if (!(total > 0)) {
            return 0;
        }
        double level = level(volumes, margins, total);
        double gain = 0;
        for (int plant = 0; plant < volumes.length; plant++) {
            double excess = margins[plant] - level;
            double move = excess / 2 > -volumes[plant] ? excess / 2 : -volumes[plant];
            if (move != 0) {
                gain += (excess - move) * move;
            }
        }
        return gain;
    }

    /** The common margin at which the lanes that stay in use take the whole volume. It rises as lanes drop out. */
    private static double level(double[] volumes, double[] margins, double total) {
        double level = Double.NEGATIVE_INFINITY;
        for (int before = Integer.MAX_VALUE; ; ) {
            int used = 0;
            double sum = -2 * total;
            for (int plant = 0; plant < volumes.length; plant++) {
                double whenEmpty = margins[plant] + 2 * volumes[plant];
                if (whenEmpty > level) {
                    used++;
                    sum += whenEmpty;
                }
            }
            if (used >= before || used == 0) {
                return level;
            }
            before = used;
            level = sum / used;
        }
    }
}
