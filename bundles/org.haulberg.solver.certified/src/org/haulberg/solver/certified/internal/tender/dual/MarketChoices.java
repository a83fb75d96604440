package org.haulberg.solver.certified.internal.tender.dual;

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

    /** The thresholds that may be below the level, in the cell at hand. */
    private double[] below = new double[16];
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
        for (int column = 0; column < all.columns; column++) {
            all.moved[column] = all.threshold[column] + all.table.dot(all.offer[column], move);
            all.volume[column] = 0;
        }
        for (int cell = 0; cell < all.cells; cell++) {
            int source = all.firstSource[cell];
            if (all.firstSource[cell + 1] == source + 1) {
                chooseFreely(cell, source, use);
            } else {
                chooseInShares(cell, use);
            }
        }
    }

    /** Most often the cheapest column takes all. Otherwise the level that it would have alone is too high. */
    private void chooseFreely(int cell, int source, double[] use) {
        Columns all = columns;
        double[] thresholds = all.moved;
        int first = all.firstColumn[source];
        int end = all.firstColumn[source + 1];
        int cheapest = first;
        double low = thresholds[first];
        double next = Double.POSITIVE_INFINITY;
        for (int column = first + 1; column < end; column++) {
            double threshold = thresholds[column];
            next = Math.min(next, Math.max(low, threshold));
            cheapest = threshold < low ? column : cheapest;
            low = Math.min(low, threshold);
        }
        double rise = 1 / all.give[cell];
        double volume = demand.best(all.market[cell], all.base[cell], low, rise, all.demand[cell]);
        double level = low + volume * rise;
        all.demand[cell] = volume;
        all.cheapest[cell] = cheapest;
        if (level > next) {
            all.margin[cell] = 0;
            split(cell, source, low, level, use);
        } else {
            all.margin[cell] = volume > 0 ? next - level : Double.POSITIVE_INFINITY;
            all.level[source] = level;
            all.volume[cheapest] = volume;
            all.table.addTo(all.offer[cheapest], volume, use);
        }
    }

    /** Lowers the level, and drops the columns above it, until none is dropped (Michelot, 1986). */
    private void split(int cell, int source, double low, double highest, double[] use) {
        Columns all = columns;
        int first = all.firstColumn[source];
        int count = all.firstColumn[source + 1] - first;
        if (count > below.length) {
            below = new double[2 * count];
        }
        System.arraycopy(all.moved, first, below, 0, count);
        double level = highest;
        double mean = 0;
        for (int round = 0; ; round++) {
            int kept = 0;
            double above = 0;
            for (int index = 0; index < count; index++) {
                below[kept] = below[index];
                kept += below[index] <= level ? 1 : 0;
            }
            if (kept == count && round > 0) {
                break;
            }
            count = kept;
            for (int index = 0; index < count; index++) {
                above += below[index] - low;
            }
            mean = low + above / count;
            double rise = 1 / (all.give[cell] * count);
            all.demand[cell] = demand.best(all.market[cell], all.base[cell], mean, rise, all.demand[cell]);
            level = Math.max(low, Math.min(level, mean + all.demand[cell] * rise));
        }
        all.level[source] = level;
        fill(cell, source, all.demand[cell] / count, mean, level, use);
    }

    /** Policy iteration: the columns in use give the levels, and the levels the columns in use. */
    private void chooseInShares(int cell, double[] use) {
        Columns all = columns;
        int firstSource = all.firstSource[cell];
        int sources = all.firstSource[cell + 1] - firstSource;
        for (int source = 0; source < sources; source++) {
            double low = Double.POSITIVE_INFINITY;
            for (int column = all.firstColumn[firstSource + source];
                    column < all.firstColumn[firstSource + source + 1];
                    column++) {
                low = Math.min(low, all.moved[column]);
            }
            lowest[source] = low;
            used[source] = 0;
        }
        double give = all.give[cell];
        double volume = all.demand[cell];
        for (int round = 0; round < MOST_ROUNDS && countUsed(firstSource, sources); round++) {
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
            fill(cell, firstSource + source, each, means[source], level, use);
        }
    }

    /** Gives the columns up to a level their volumes, which are on average {@code each}, at the mean threshold. */
    private void fill(int cell, int source, double each, double mean, double level, double[] use) {
        Columns all = columns;
        for (int column = all.firstColumn[source]; column < all.firstColumn[source + 1]; column++) {
            double amount = each + all.give[cell] * (mean - all.moved[column]);
            if (all.moved[column] <= level && amount > 0) {
                all.volume[column] = amount;
                all.table.addTo(all.offer[column], amount, use);
            }
        }
    }

    /** Counts the columns at or below each source's level, and says whether any count has changed. */
    private boolean countUsed(int firstSource, int sources) {
        boolean changed = false;
        for (int source = 0; source < sources; source++) {
            double low = lowest[source];
            double level = Math.max(columns.level[firstSource + source], low);
            int count = 0;
            double above = 0;
            int end = columns.firstColumn[firstSource + source + 1];
            for (int column = columns.firstColumn[firstSource + source]; column < end; column++) {
                if (columns.moved[column] <= level) {
                    count++;
                    above += columns.moved[column] - low;
                }
            }
            changed |= count != used[source];
            used[source] = count;
            means[source] = low + above / count;
        }
        return changed;
    }
}
