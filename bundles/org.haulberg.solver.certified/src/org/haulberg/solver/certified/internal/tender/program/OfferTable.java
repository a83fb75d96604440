package org.haulberg.solver.certified.internal.tender.program;

import java.util.Arrays;
import org.haulberg.game.Lanes;
import org.haulberg.solver.certified.internal.linear.SparseVector;

/**
 * All {@link BidderLists} of a period in flat arrays. An <i>offer</i> is a lane with one of its lists. As a vector over the
 * period's rows, it has 1 at its plant, and a share at each fleet that wins some of its loads.
 *
 * <p>Every offer has room for two fleets, and the rare further ones are kept apart. So the work on an offer has no branch
 * that the processor cannot foresee.
 */
public final class OfferTable {
    /** The plant's row, two fleets' rows in order, and where the further fleets begin. */
    private static final int INDEXES = 4;
    /** The weighed cost, and two shares. */
    private static final int TERMS = 3;

    private final int[] first;
    private final double[] openCosts;
    private final int[] lanes;
    private final int[] indexes;
    private final double[] terms;
    private int[] furtherRows = new int[8];
    private double[] furtherShares = new double[8];

    OfferTable(Lanes ofGame, BidderLists[] lists) {
        first = new int[lists.length + 1];
        openCosts = new double[lists.length];
        for (int lane = 0; lane < lists.length; lane++) {
            first[lane + 1] = first[lane] + lists[lane].count();
            openCosts[lane] = lists[lane].openCost();
        }
        lanes = new int[first[lists.length]];
        indexes = new int[INDEXES * (lanes.length + 1)];
        terms = new double[TERMS * lanes.length];
        for (int lane = 0; lane < lists.length; lane++) {
            for (int list = 0; list < lists[lane].count(); list++) {
                lanes[first[lane] + list] = lane;
                write(first[lane] + list, ofGame.plant(lane), lists[lane], list);
            }
        }
    }

    private void write(int offer, int plant, BidderLists lists, int list) {
        int at = INDEXES * offer;
        int further = firstFurther(offer);
        Arrays.fill(indexes, at, at + TERMS, plant);
        terms[TERMS * offer] = lists.cost(list);
        int place = 1;
        for (int limited = 0; limited < lists.limited(); limited++) {
            double share = lists.share(list, limited);
            if (share > 0 && place < TERMS) {
                Arrays.fill(indexes, at + place, at + TERMS, lists.row(limited));
                terms[TERMS * offer + place++] = share;
            } else if (share > 0) {
                if (further == furtherRows.length) {
                    furtherRows = Arrays.copyOf(furtherRows, 2 * further);
                    furtherShares = Arrays.copyOf(furtherShares, 2 * further);
                }
                furtherRows[further] = lists.row(limited);
                furtherShares[further++] = share;
            }
        }
        indexes[at + INDEXES + TERMS] = further;
    }

    private int firstFurther(int offer) {
        return indexes[INDEXES * offer + TERMS];
    }

    /** A lane's first offer, which the others follow in the order of its lists; their number for the lane after the last. */
    public int first(int lane) {
        return first[lane];
    }

    /** A weighed cost that no offer on a lane is below; infinite if nobody can bid. */
    public double openCost(int lane) {
        return openCosts[lane];
    }

    /** An offer's lane. */
    public int lane(int offer) {
        return lanes[offer];
    }

    /** An offer's list among those of its lane. */
    public int list(int offer) {
        return offer - first[lanes[offer]];
    }

    /** The present cost of a delivered unit, with the value of its goods and of the fleets that it uses. */
    public double cost(int offer, double weight, double[] prices) {
        return weight * terms[TERMS * offer] + dot(offer, prices);
    }

    /** An offer's inner product with a vector. */
    public double dot(int offer, double[] byRow) {
        int at = INDEXES * offer;
        double sum = byRow[indexes[at]]
                + (terms[TERMS * offer + 1] * byRow[indexes[at + 1]]
                        + terms[TERMS * offer + 2] * byRow[indexes[at + 2]]);
        for (int entry = firstFurther(offer); entry < firstFurther(offer + 1); entry++) {
            sum += furtherShares[entry] * byRow[furtherRows[entry]];
        }
        return sum;
    }

    /** The largest term of {@link #dot}. */
    public double largestTerm(int offer, double[] byRow) {
        int at = INDEXES * offer;
        double one = terms[TERMS * offer + 1] * byRow[indexes[at + 1]];
        double two = terms[TERMS * offer + 2] * byRow[indexes[at + 2]];
        double most = Math.max(byRow[indexes[at]], Math.max(one, two));
        for (int entry = firstFurther(offer); entry < firstFurther(offer + 1); entry++) {
            most = Math.max(most, furtherShares[entry] * byRow[furtherRows[entry]]);
        }
        return most;
    }

    /**
     * No less than the part of the loads that changes fleets between two offers, where carriers without a limit count as
     * one.
     */
    public double difference(int offer, int other) {
        double limited = 0;
        double otherLimited = 0;
        double common = 0;
        for (int place = 1; place < TERMS; place++) {
            double share = terms[TERMS * offer + place];
            int row = indexes[INDEXES * offer + place];
            limited += share;
            otherLimited += terms[TERMS * other + place];
            common += Math.min(share, shareOf(other, 1, row) + shareOf(other, 2, row));
        }
        boolean further =
                firstFurther(offer) < firstFurther(offer + 1) || firstFurther(other) < firstFurther(other + 1);
        return (further ? 1 : Math.max(limited, otherLimited)) - common;
    }

    private double shareOf(int offer, int place, int row) {
        return indexes[INDEXES * offer + place] == row ? terms[TERMS * offer + place] : 0;
    }

    /** Adds a multiple of an offer to a vector. */
    public void addTo(int offer, double times, double[] byRow) {
        int at = INDEXES * offer;
        byRow[indexes[at]] += times;
        byRow[indexes[at + 1]] += times * terms[TERMS * offer + 1];
        byRow[indexes[at + 2]] += times * terms[TERMS * offer + 2];
        for (int entry = firstFurther(offer); entry < firstFurther(offer + 1); entry++) {
            byRow[furtherRows[entry]] += times * furtherShares[entry];
        }
    }

    /** Adds a multiple of an offer to a sparse vector. */
    public void addTo(int offer, double times, SparseVector sum) {
        int at = INDEXES * offer;
        sum.add(indexes[at], times);
        sum.add(indexes[at + 1], times * terms[TERMS * offer + 1]);
        sum.add(indexes[at + 2], times * terms[TERMS * offer + 2]);
        for (int entry = firstFurther(offer); entry < firstFurther(offer + 1); entry++) {
            sum.add(furtherRows[entry], times * furtherShares[entry]);
        }
    }

    /** Adds a multiple of an offer's outer product to a lower triangle. */
    public void addOuterTo(int offer, double times, double[][] triangle) {
        int plant = indexes[INDEXES * offer];
        int one = indexes[INDEXES * offer + 1];
        int two = indexes[INDEXES * offer + 2];
        double ofOne = terms[TERMS * offer + 1];
        double ofTwo = terms[TERMS * offer + 2];
        triangle[plant][plant] += times;
        triangle[one][plant] += times * ofOne;
        triangle[one][one] += times * ofOne * ofOne;
        triangle[two][plant] += times * ofTwo;
        triangle[two][one] += times * ofTwo * ofOne;
        triangle[two][two] += times * ofTwo * ofTwo;
        for (int entry = firstFurther(offer); entry < firstFurther(offer + 1); entry++) {
            double[] row = triangle[furtherRows[entry]];
            double weighed = times * furtherShares[entry];
            row[plant] += weighed;
            row[one] += weighed * ofOne;
            row[two] += weighed * ofTwo;
            for (int other = firstFurther(offer); other <= entry; other++) {
                row[furtherRows[other]] += weighed * furtherShares[other];
            }
        }
    }
}
