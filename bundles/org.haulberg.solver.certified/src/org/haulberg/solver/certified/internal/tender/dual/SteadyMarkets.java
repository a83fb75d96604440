package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.linear.Elimination;
import org.haulberg.solver.certified.internal.linear.Vectors;
import org.haulberg.solver.certified.internal.tender.program.OfferTable;

/**
 * The markets of one period that keep to their columns, and to a limit or a straight part of their curve. What they take
 * is linear in the prices, so it is summed once, and they cost a Newton step nothing.
 */
final class SteadyMarkets {
    /** By row, what they take at the anchor. */
    private final double[] use;
    /** The lower triangle of how that falls with the prices; it counts only if one of them responds. */
    private final double[][] curvature;

    private boolean responds;
    private double moved;
    private int count;
    private OfferTable table;
    private int[] offers = new int[8];
    private double[] volumes = new double[8];
    private double[] responses = new double[8];

    SteadyMarkets(int rows) {
        use = new double[rows];
        curvature = Elimination.triangle(rows);
    }

    void start(OfferTable ofPeriod) {
        table = ofPeriod;
        Arrays.fill(use, 0);
        for (int row = 0; row < curvature.length && responds; row++) {
            Arrays.fill(curvature[row], 0);
        }
        responds = false;
        moved = 0;
        count = 0;
    }

    /** Adds a column, with its volume at the anchor, how that differs from its centre, and how it falls with its cost. */
    void add(int offer, double volume, double change, double response) {
        if (count == offers.length) {
            offers = Arrays.copyOf(offers, 2 * count);
            volumes = Arrays.copyOf(volumes, 2 * count);
            responses = Arrays.copyOf(responses, 2 * count);
        }
        offers[count] = offer;
        volumes[count] = volume;
        responses[count++] = response;
        moved += Math.abs(change);
        table.addTo(offer, volume, use);
        if (response > 0) {
            responds = true;
            table.addOuterTo(offer, response, curvature);
        }
    }

    /** Writes what they take of each row after a move of the prices. */
    void use(double[] move, double[] into) {
        System.arraycopy(use, 0, into, 0, use.length);
        for (int row = 0; row < use.length && responds; row++) {
            into[row] -= Vectors.dot(curvature[row], move);
            Vectors.subtract(into, move[row], curvature[row], row);
        }
    }

    void addCurvature(double[][] matrix) {
        for (int row = 0; row < use.length && responds; row++) {
            Vectors.subtract(matrix[row], -1, curvature[row], row + 1);
        }
    }

    /** About how far their volumes are from their centres after a move. */
    double moved(double[] move, int plants) {
        double[] after = new double[use.length];
        use(move, after);
        double sum = moved;
        for (int plant = 0; plant < plants; plant++) {
            sum += Math.abs(after[plant] - use[plant]);
        }
        return sum;
    }

    /** The number of their columns, which are in the order of the lanes. */
    int count() {
        return count;
    }

    int offer(int column) {
        return offers[column];
    }

    /** A column's volume after a move of the prices. */
    double volume(int column, double[] move) {
        return responses[column] == 0
                ? volumes[column]
                : volumes[column] - responses[column] * table.dot(offers[column], move);
    }
}
