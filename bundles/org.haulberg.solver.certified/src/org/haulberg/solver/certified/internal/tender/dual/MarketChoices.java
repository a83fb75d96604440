package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.tender.program.Demand;

/**
 * What the markets of one period choose when the prices move from the anchor.
 *
 * <p>Each market maximises its profit less {@code (volume - centre)² / 2γ} on each column. A column then carries γ times
 * the amount by which its source's level exceeds its threshold, and the levels rise until they meet the marginal revenue.
 */
final class MarketChoices {
    /** The rounds end by themselves, except where rounding makes a column come and go. */
    private static final int MOST_ROUNDS = 40;

    private final Columns columns;
    private final Demand demand;

    private double[] thresholds = new double[16];
    /** By source of the cell at hand: the number of columns in use, their mean threshold, and the lowest. */
    private final int[] used;

    private final double[] means;
    private final double[] lowest;

    MarketChoices(Columns columns, Demand demand, int rows) {
        this.columns = columns;
        this.demand = demand;

        used = new int[rows];
        means = new double[rows];
        lowest = new double[rows];
    }

    /** Lets every cell choose, and adds what they take of each row. */
    void choose(double[] move, double[] use) {
        Columns all = columns;
        for (int cell = 0; cell < all.cells; cell++) {
            int first = all.firstColumn[all.firstSource[cell]];
            int end = all.firstColumn[all.firstSource[cell + 1]];
            if (end - first == 1) {
                double volume = demand.best(
                        all.market[cell],
                        all.base[cell],
                        all.threshold(first, move),
                        1 / all.give[cell],
                        all.demand[cell]);
                all.demand[cell] = volume;
                all.volume[first] = volume;
                all.addUse(first, volume, use);
            } else {
                chooseAmong(cell, first, end, move, use);
            }
        }
    }

    /** Policy iteration: the columns in use give the levels, and the levels the columns in use. */
    private void chooseAmong(int cell, int first, int end, double[] move, double[] use) {
        Columns all = columns;
        if (end - first > thresholds.length) {
            thresholds = Arrays.copyOf(thresholds, 2 * (end - first));
        }
        int firstSource = all.firstSource[cell];
        int sources = all.firstSource[cell + 1] - firstSource;
        for (int source = 0; source < sources; source++) {
            double low = Double.POSITIVE_INFINITY;
            for (int column = all.firstColumn[firstSource + source];
                    column < all.firstColumn[firstSource + source + 1];
                    column++) {
                double threshold = all.threshold(column, move);
                thresholds[column - first] = threshold;
                low = threshold < low ? threshold : low;
            }
            lowest[source] = low;
            used[source] = 0;
        }
        double give = all.give[cell];
        double volume = all.demand[cell];
        for (int round = 0; round < MOST_ROUNDS && countUsed(firstSource, sources, first); round++) {
            double offset = 0;
            double rise = 0;
            for (int source = 0; source < sources; source++) {
                double share = all.sourceShare[firstSource + source];
                offset += share * means[source];
                rise += share * share / (give * used[source]);
            }
            volume = demand.best(all.market[cell], all.base[cell], offset, rise, volume);
            for (int source = 0; source < sources; source++) {
                all.level[firstSource + source] =
                        means[source] + all.sourceShare[firstSource + source] * volume / (give * used[source]);
            }
        }
        all.demand[cell] = volume;
        for (int source = 0; source < sources; source++) {
            double each = all.sourceShare[firstSource + source] * volume / used[source];
            double level = Math.max(all.level[firstSource + source], lowest[source]);
            for (int column = all.firstColumn[firstSource + source];
                    column < all.firstColumn[firstSource + source + 1];
                    column++) {
                double threshold = thresholds[column - first];
                double amount = threshold <= level ? each + give * (means[source] - threshold) : 0;
                all.volume[column] = amount > 0 ? amount : 0;
                if (amount > 0) {
                    all.addUse(column, amount, use);
                }
            }
        }
    }

    /** Counts the columns at or below each source's level, and says whether any count has changed. */
    private boolean countUsed(int firstSource, int sources, int first) {
        boolean changed = false;
        for (int source = 0; source < sources; source++) {
            double low = lowest[source];
            double level = columns.level[firstSource + source] > low ? columns.level[firstSource + source] : low;
            int count = 0;
            double above = 0;
            int end = columns.firstColumn[firstSource + source + 1] - first;
            for (int column = columns.firstColumn[firstSource + source] - first; column < end; column++) {
                if (thresholds[column] <= level) {
                    count++;
                    above += thresholds[column] - low;
                }
            }
            changed |= count != used[source];
            used[source] = count;
            means[source] = low + above / count;
        }
        return changed;
    }
}
