package org.haulberg.solver.certified.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.solver.certified.internal.problem.Curve;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Drops the ends of ranges that cannot win. A position that is worse than its market's best by more than the gap
 * between bound and plan would by itself bring the bound below the plan.
 */
final class Narrowing {
    private final Window window;
    private final double[] prices;
    private double[] tops = new double[0];

    Narrowing(Window window) {
        this.window = window;
        prices = new double[window.plants()];
    }

    /** Narrows the ranges, given the values of stock that prove a bound and its lead over the best plan. */
    List<NodeRanges.CellRange> apply(Ranges ranges, double[] proof, double gap) {
        List<NodeRanges.CellRange> narrowed = new ArrayList<>();
        for (int period = 0; period < window.periods(); period++) {
            window.prices(period, proof, prices);
            for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
                if (ranges.high(cell) > 0 && narrow(ranges, cell, gap / window.weight(period))) {
                    narrowed.add(new NodeRanges.CellRange(cell, ranges.low(cell), ranges.high(cell)));
                }
            }
        }
        return narrowed;
    }

    private boolean narrow(Ranges ranges, int cell, double gap) {
        Curve curve = ranges.curve(cell);
        double low = ranges.low(cell);
        double high = ranges.high(cell);
        int first = curve.pieceAfter(low);
        int last = curve.pieceAt(high);
        if (first == last) {
            return false;
        }
        double least = findTops(curve, first, last, low, high) - gap;
        int from = first;
        int to = last;
        while (tops[from] < least) {
            from++;
        }
        while (tops[to] < least) {
            to--;
        }
        ranges.set(cell, Math.max(low, curve.start(from)), Math.min(high, curve.start(to + 1)));
        return from > first || to < last;
    }

    /** Finds the best net profit on each piece, and returns the best of all. */
    private double findTops(Curve curve, int first, int last, double low, double high) {
        if (tops.length <= last) {
            tops = new double[2 * last];
        }
        double best = Double.NEGATIVE_INFINITY;
        double cost = 0;
        double costSlope = 0;
        for (int piece = 0; piece <= last; piece++) {
            double length = curve.start(piece + 1) - curve.start(piece);
            costSlope += prices[curve.plant(piece)] * curve.slopeChange(piece);
            tops[piece] = Double.NEGATIVE_INFINITY;
            if (piece >= first && length > 0) {
                double from = Math.max(0, low - curve.start(piece));
                double to = Math.min(length, high - curve.start(piece));
                tops[piece] = curve.profit(piece)
                        - cost
                        + top(curve.slope(piece) - costSlope, curve.curvature(piece), from, to);
                best = Math.max(best, tops[piece]);
            }
            cost += costSlope * length;
        }
        return best;
    }

    private static double top(double slope, double curvature, double from, double to) {
        if (curvature < 0) {
            double at = Math.max(from, Math.min(to, -slope / (2 * curvature)));
            return (slope + curvature * at) * at;
        }
        return Math.max((slope + curvature * from) * from, (slope + curvature * to) * to);
    }
}
