package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.tender.program.OfferTable;

/**
 * The choices of one period that may change, in flat arrays. A <i>cell</i> is a market. It has one <i>source</i>, or one
 * for each plant under fixed sourcing. A source has <i>columns</i>, each an offer of the period's table.
 */
final class Columns {
    OfferTable table;

    int cells;
    int[] market = new int[4];
    int[] firstSource = new int[4];
    /** The volume that moves to a column for each unit by which it is cheaper (γ). */
    double[] give = new double[4];
    /** The least delivered cost at the anchor, from which the thresholds count. */
    double[] base = new double[4];

    double[] demand = new double[4];
    /** If a cell uses one column at most: that column, and how far the next is from use. Otherwise the margin is 0. */
    int[] cheapest = new int[4];

    double[] margin = new double[4];

    int sources;
    int[] firstColumn = new int[4];
    double[] sourceShare = new double[4];
    /** The marginal cost, from the base, up to which columns are used. */
    double[] level = new double[4];

    int columns;
    int[] offer = new int[4];
    /** The level above which a column is used, at the anchor. */
    double[] threshold = new double[4];

    double[] centre = new double[4];
    double[] volume = new double[4];
    /** The threshold at the last move. */
    double[] moved = new double[4];

    /** Drops the cells from the given one on, and whatever was added for a cell that has not been ended. */
    void keepCells(int count) {
        cells = count;
        sources = firstSource[cells];
        columns = firstColumn[sources];
    }

    void addColumn(int ofOffer, double start, double previous) {
        if (columns == offer.length) {
            int room = 2 * offer.length;
            offer = Arrays.copyOf(offer, room);
            threshold = Arrays.copyOf(threshold, room);
            centre = Arrays.copyOf(centre, room);
            volume = Arrays.copyOf(volume, room);
            moved = Arrays.copyOf(moved, room);
        }
        offer[columns] = ofOffer;
        threshold[columns] = start;
        centre[columns] = previous;
        volume[columns++] = previous;
    }

    void endSource(double part) {
        if (sources + 1 == level.length) {
            firstColumn = Arrays.copyOf(firstColumn, 2 * level.length);
            sourceShare = Arrays.copyOf(sourceShare, firstColumn.length);
            level = Arrays.copyOf(level, firstColumn.length);
        }
        sourceShare[sources] = part;
        level[sources] = 0;
        firstColumn[++sources] = columns;
    }

    void endCell(int ofMarket, double cellGive, double leastCost, double previous) {
        if (cells + 1 == market.length) {
            int room = 2 * market.length;
            market = Arrays.copyOf(market, room);
            firstSource = Arrays.copyOf(firstSource, room);
            give = Arrays.copyOf(give, room);
            base = Arrays.copyOf(base, room);
            demand = Arrays.copyOf(demand, room);
            cheapest = Arrays.copyOf(cheapest, room);
            margin = Arrays.copyOf(margin, room);
        }
        market[cells] = ofMarket;
        give[cells] = cellGive;
        base[cells] = leastCost;
        demand[cells] = previous;
        margin[cells] = 0;
        firstSource[++cells] = sources;
    }
}
