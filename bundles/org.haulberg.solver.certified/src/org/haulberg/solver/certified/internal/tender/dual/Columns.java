package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.tender.program.BidderLists;

/**
 * The choices of one period that may change, in flat arrays. A <i>cell</i> is a market. It has one <i>source</i>, or one
 * for each plant under fixed sourcing. A source has <i>columns</i>, each a lane with a list of bidders, and a column has
 * an <i>entry</i> for each row that it uses.
 */
final class Columns {
    int cells;
    int[] market = new int[4];
    int[] firstSource = new int[4];
    /** The volume that moves to a column for each unit by which it is cheaper (γ). */
    double[] give = new double[4];
    /** The least delivered cost at the anchor, from which the thresholds count. */
    double[] base = new double[4];

    double[] demand = new double[4];

    int sources;
    int[] firstColumn = new int[4];
    double[] sourceShare = new double[4];
    /** The marginal cost, from the base, up to which columns are used. */
    double[] level = new double[4];

    int columns;
    int[] firstEntry = new int[4];
    int[] lane = new int[4];
    int[] list = new int[4];
    /** The level above which a column is used, at the anchor. */
    double[] threshold = new double[4];

    double[] centre = new double[4];
    double[] volume = new double[4];

    int entries;
    int[] row = new int[4];
    double[] share = new double[4];

    /** Drops the cells from the given one on, and whatever was added for a cell that has not been ended. */
    void keepCells(int count) {
        cells = count;
        sources = firstSource[cells];
        columns = firstColumn[sources];
        entries = firstEntry[columns];
    }

    void addColumn(int onLane, int plantRow, BidderLists lists, int ofList, double start, double previous) {
        if (columns + 1 == lane.length) {
            int room = 2 * lane.length;
            firstEntry = Arrays.copyOf(firstEntry, room);
            lane = Arrays.copyOf(lane, room);
            list = Arrays.copyOf(list, room);
            threshold = Arrays.copyOf(threshold, room);
            centre = Arrays.copyOf(centre, room);
            volume = Arrays.copyOf(volume, room);
        }
        if (entries + lists.limited() >= row.length) {
            row = Arrays.copyOf(row, 2 * row.length + lists.limited());
            share = Arrays.copyOf(share, row.length);
        }
        for (int limited = 0; limited < lists.limited(); limited++) {
            if (lists.share(ofList, limited) > 0) {
                row[entries] = lists.row(limited);
                share[entries++] = lists.share(ofList, limited);
            }
        }
        row[entries] = plantRow;
        share[entries++] = 1;
        lane[columns] = onLane;
        list[columns] = ofList;
        threshold[columns] = start;
        centre[columns] = previous;
        volume[columns] = previous;
        firstEntry[++columns] = entries;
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
        }
        market[cells] = ofMarket;
        give[cells] = cellGive;
        base[cells] = leastCost;
        demand[cells] = previous;
        firstSource[++cells] = sources;
    }

    /** A column's threshold after the prices have moved from the anchor. */
    double threshold(int column, double[] move) {
        double sum = threshold[column];
        for (int entry = firstEntry[column]; entry < firstEntry[column + 1]; entry++) {
            sum += share[entry] * move[row[entry]];
        }
        return sum;
    }

    /** Adds what a volume on a column takes of each row. */
    void addUse(int column, double amount, double[] use) {
        for (int entry = firstEntry[column]; entry < firstEntry[column + 1]; entry++) {
            use[row[entry]] += share[entry] * amount;
        }
    }
}
