package org.haulberg.solver.certified.internal.bound;

import org.haulberg.solver.certified.internal.problem.Curve;

/**
 * The points of a curve that can be best when goods have a price: the top of each concave piece, and the ends of each
 * convex one. A candidate has the number of its piece; the far end of a convex last piece has the next. The arrays are
 * reused from curve to curve.
 */
final class Candidates {
    private double[] net = new double[0];
    private double[] position = new double[0];
    /** How far the position moves for each unit by which the net slope falls; 0 at the end of a piece. */
    private double[] response = new double[0];

    private Curve curve;
    private int first;
    private int end;
    private int best;

    /** Finds the candidates between two positions. */
    void find(Curve on, double low, double high, double[] prices) {
        curve = on;
        int pieces = curve.pieces();
        if (net.length <= pieces) {
            net = new double[2 * pieces + 1];
            position = new double[net.length];
            response = new double[net.length];
        }
        double cost = 0;
        double costSlope = 0;
        double top = Double.NEGATIVE_INFINITY;
        first = 0;
        for (int piece = 0; ; piece++) {
            double start = curve.start(piece);
            double stop = curve.start(piece + 1);
            costSlope += prices[curve.plant(piece)] * curve.slopeChange(piece);
            if (stop <= low) {
                first = piece + 1;
            } else if (stop == start) {
                net[piece] = Double.NEGATIVE_INFINITY;
            } else {
                double base = curve.profit(piece) - cost;
                double slope = curve.slope(piece) - costSlope;
                double curvature = curve.curvature(piece);
                double from = low > start ? low : start;
                double to = high < stop ? high : stop;
                double at = from;
                response[piece] = 0;
                if (curvature < 0 && slope + 2 * curvature * (from - start) > 0) {
                    at = to;
                    if (slope + 2 * curvature * (to - start) < 0) {
                        response[piece] = -0.5 / curvature;
                        at = start + slope * response[piece];
                    }
                }
                double value = base + (slope + curvature * (at - start)) * (at - start);
                net[piece] = value;
                position[piece] = at;
                if (value > top) {
                    top = value;
                    best = piece;
                }
                if (stop >= high) {
                    end = piece + 1;
                    if (curvature >= 0) {
                        addFarEnd(to, base + (slope + curvature * (to - start)) * (to - start));
                    }
                    return;
                }
            }
            cost += costSlope * (stop - start);
        }
    }

    private void addFarEnd(double at, double value) {
        net[end] = value;
        position[end] = at;
        response[end] = 0;
        if (value > net[best]) {
            best = end;
        }
        end++;
    }

    Curve curve() {
        return curve;
    }

    int first() {
        return first;
    }

    int end() {
        return end;
    }

    int best() {
        return best;
    }

    double net(int candidate) {
        return net[candidate];
    }

    double position(int candidate) {
        return position[candidate];
    }

    double response(int candidate) {
        return response[candidate];
    }
}
