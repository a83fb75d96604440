package org.haulberg.solver.certified.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.solver.certified.internal.bound.Tie;
import org.haulberg.solver.certified.internal.problem.Curve;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Splits a node in two, so that neither half can mix the positions of a tie.
 *
 * <p>Markets with the same curve in the same period can swap positions, so only plans in which an earlier one buys at
 * least as much as a later one are searched.
 */
final class Branching {
    private Branching() {}

    /** The limits of the upper and the lower half. */
    static List<List<NodeRanges.CellRange>> split(Window window, Ranges ranges, Tie tie, double[] stockValues) {
        int period = tie.cell() / window.markets();
        double[] prices = new double[window.plants()];
        window.prices(period, stockValues, prices);
        Curve curve = window.curve(tie.cell());
        double at = splitPoint(curve, tie, prices);
        List<NodeRanges.CellRange> lower = new ArrayList<>();
        List<NodeRanges.CellRange> upper = new ArrayList<>();
        for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
            // Leaving a twin out only searches more, and keeps its range from shrinking to a point.
            if (ranges.low(cell) < at
                    && at < ranges.high(cell)
                    && window.curve(cell).equals(curve)) {
                if (cell >= tie.cell()) {
                    lower.add(new NodeRanges.CellRange(cell, 0, at));
                }
                if (cell <= tie.cell()) {
                    upper.add(new NodeRanges.CellRange(cell, at, curve.end()));
                }
            }
        }
        return List.of(upper, lower);
    }

    /** Inside a convex piece, near the mean; else at the kink where the net profit dips deepest. */
    private static double splitPoint(Curve curve, Tie tie, double[] prices) {
        int piece = curve.pieceAt(tie.mean());
        double from = Math.max(tie.low(), curve.start(piece));
        double to = Math.min(tie.high(), curve.start(piece + 1));
        double margin = 0.01 * (to - from);
        double at = Math.max(from + margin, Math.min(to - margin, tie.mean()));
        if (curve.curvature(piece) >= 0 && to > from) {
            return at;
        }
        double deepest = Double.POSITIVE_INFINITY;
        for (int kink = 1; kink < curve.pieces(); kink++) {
            double position = curve.start(kink);
            if (position > tie.low() && position < tie.high() && curve.netAt(position, prices) < deepest) {
                deepest = curve.netAt(position, prices);
                at = position;
            }
        }
        return at;
    }
}
