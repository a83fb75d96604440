package org.haulberg.solver.certified.internal.problem;

import java.util.Arrays;

/**
 * What the shipper gets from one market in one period, along the path of the carriers' answers: a piecewise quadratic
 * profit rate (revenue less the freight bill) and piecewise linear shipments from each plant. It is immutable.
 *
 * <p>Each piece stores only the one plant whose slope changes there, so a curve's size does not grow with the number
 * of plants. Pieces of length 0 carry such a change and nothing else.
 */
public final class Curve {
    static final int START = 0;
    static final int PROFIT = 1;
    static final int SLOPE = 2;
    static final int CURVATURE = 3;
    static final int SLOPE_CHANGE = 4;
    static final int PLANT = 5;
    static final int WIDTH = 6;

    /** The share of a convex piece's curvature that its concave stand-in bends the other way. */
    private static final double STAND_IN_BEND = 0.02;

    /** One row a piece, then the end of the last. */
    private final double[] rows;

    Curve(double[] rows) {
        this.rows = rows;
    }

    /** The number of pieces. */
    public int pieces() {
        return rows.length / WIDTH;
    }

    /** Where a piece starts; for {@code pieces()}, where the curve ends. */
    public double start(int piece) {
        return rows[piece * WIDTH + START];
    }

    /** Where the market buys its potential demand; 0 if it can buy nothing. */
    public double end() {
        return rows[rows.length - 1];
    }

    /** The profit rate at the start of a piece. */
    public double profit(int piece) {
        return rows[piece * WIDTH + PROFIT];
    }

    /** The slope of the profit at the start of a piece. */
    public double slope(int piece) {
        return rows[piece * WIDTH + SLOPE];
    }

    /** Half the second derivative of the profit on a piece; negative if the piece is concave. */
    public double curvature(int piece) {
        return rows[piece * WIDTH + CURVATURE];
    }

    /** The plant whose slope changes at the start of a piece. */
    public int plant(int piece) {
        return (int) rows[piece * WIDTH + PLANT];
    }

    /** By how much it changes. */
    public double slopeChange(int piece) {
        return rows[piece * WIDTH + SLOPE_CHANGE];
    }

    /** The piece of some length that holds a position; at a kink, the earlier one. The curve must not be empty. */
    public int pieceAt(double position) {
        int piece = 0;
        while (piece + 1 < pieces()
                && start(piece + 1) < end()
                && (start(piece + 1) < position || start(piece + 1) == start(piece))) {
            piece++;
        }
        return piece;
    }

    /** The piece of some length that goes on from a position, which must lie before the end. */
    public int pieceAfter(double position) {
        int piece = 0;
        while (start(piece + 1) <= position) {
            piece++;
        }
        return piece;
    }

    /** The profit rate at a position. */
    public double profitAt(double position) {
        if (position <= 0) {
            return 0;
        }
        int piece = pieceAt(position);
        double into = position - start(piece);
        return profit(piece) + (slope(piece) + curvature(piece) * into) * into;
    }

    /** The profit rate at a position, less the goods shipped at the given price for each plant. */
    public double netAt(double position, double[] prices) {
        double net = profitAt(position);
        for (int piece = 0; piece < pieces() && start(piece) < position; piece++) {
            net -= prices[plant(piece)] * slopeChange(piece) * (position - start(piece));
        }
        return net;
    }

    /** The slope of {@link #netAt} at a position on a piece. */
    public double netSlope(int piece, double position, double[] prices) {
        double net = slope(piece) + 2 * curvature(piece) * (position - start(piece));
        for (int passed = 0; passed <= piece; passed++) {
            net -= prices[plant(passed)] * slopeChange(passed);
        }
        return net;
    }

    /** Adds what each plant ships at a position. */
    public void addShipments(double position, double[] into) {
        for (int piece = 0; piece < pieces() && start(piece) < position; piece++) {
            into[plant(piece)] += slopeChange(piece) * (position - start(piece));
        }
    }

    /** Sets the slope of each plant's shipments on a piece. */
    public void shipmentSlopes(int piece, double[] into) {
        Arrays.fill(into, 0);
        for (int passed = 0; passed <= piece; passed++) {
            into[plant(passed)] += slopeChange(passed);
        }
    }

    /** The first position at which a plant ships no more than the given share of what it ships at {@code position}. */
    public double cutBack(double position, int plant, double share) {
        double allowed = 0;
        for (int piece = 0; piece < pieces() && start(piece) < position; piece++) {
            allowed += plant(piece) == plant ? share * slopeChange(piece) * (position - start(piece)) : 0;
        }
        double slope = 0;
        for (int piece = 0; piece < pieces() && start(piece) < position; piece++) {
            slope += plant(piece) == plant ? slopeChange(piece) : 0;
            double more = slope * (start(piece + 1) - start(piece));
            if (more > allowed && slope > 0) {
                return Math.min(position, start(piece) + Math.max(0, allowed) / slope);
            }
            allowed -= more;
        }
        return position;
    }

    /** A copy in which a convex piece is replaced by a concave one that touches it from below at a position. */
    public Curve touching(int piece, double position) {
        double into = position - start(piece);
        double bend = -STAND_IN_BEND * curvature(piece);
        double[] copy = rows.clone();
        copy[piece * WIDTH + PROFIT] -= (curvature(piece) - bend) * into * into;
        copy[piece * WIDTH + SLOPE] += 2 * (curvature(piece) - bend) * into;
        copy[piece * WIDTH + CURVATURE] = bend;
        return new Curve(copy);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Curve curve && Arrays.equals(rows, curve.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }
}
