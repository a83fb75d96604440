package org.haulberg.solver.certified.internal.plan;

import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.bound.Relaxation;
import org.haulberg.solver.certified.internal.problem.Curve;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Climbs from a feasible plan to a local optimum. Each round holds every market to one piece of its curve, a convex one
 * by a concave stand-in, and solves that concave problem; a market that then presses on the end of its piece moves to
 * the next. The plan before a round is feasible in it, so no round loses value.
 */
public final class LocalAscent {
    /** The residual at which prices are right to about ten digits. */
    public static final double POLISHED = 1e-11;

    /** The residual that is enough to compare plans. */
    public static final double ROUGH = 1e-8;

    private static final int MOST_ROUNDS = 200;

    /**
     * A local optimum.
     *
     * @param plan the plan
     * @param duals the values of stock at which no market wants to move a little
     */
    public record Summit(Plan plan, DualPoint duals) {}

    private final Window window;
    private final Ranges ranges;
    private final Relaxation relaxation;
    private final Budget budget;
    private final int[] pieces;
    private final double[] prices;

    /** An ascent in the given window, which can be run many times. */
    public LocalAscent(Window window, Budget budget) {
        this.window = window;
        this.budget = budget;
        ranges = new Ranges(window);
        relaxation = new Relaxation(window, ranges, budget);
        pieces = new int[window.cells()];
        prices = new double[window.plants()];
    }

    /** Climbs from a plan, starting with the given guess at the values of stock. */
    public Summit climb(Plan start, DualPoint guess, double accuracy) {
        double[] positions = start.positions();
        for (int cell = 0; cell < pieces.length; cell++) {
            if (window.curve(cell).end() > 0) {
                hold(cell, window.curve(cell).pieceAt(positions[cell]), positions[cell]);
            }
        }
        DualPoint duals = guess;
        boolean moving = true;
        for (int round = 0; moving && round < MOST_ROUNDS && !budget.expired(); round++) {
            relaxation.restart(duals, true);
            boolean more = true;
            while (more) {
                more = relaxation.improve(Double.NEGATIVE_INFINITY) && relaxation.residual() > accuracy;
            }
            duals = relaxation.point();
            double[] reached = relaxation.positions();
            moving = moveOn(positions, reached, duals.stockValues(), accuracy);
            positions = reached;
        }
        Plan plan = Plan.feasible(window, positions);
        double noise = 100 * accuracy * Math.abs(start.value());
        return new Summit(plan.value() >= start.value() - noise ? plan : start, duals);
    }

    /** Sets the ranges for the next round, and says whether any differs from this round's. */
    private boolean moveOn(double[] before, double[] reached, double[] stockValues, double accuracy) {
        boolean moved = false;
        for (int period = 0; period < window.periods(); period++) {
            window.prices(period, stockValues, prices);
            for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
                Curve curve = window.curve(cell);
                if (curve.end() > 0) {
                    int piece = nextPiece(curve, pieces[cell], reached[cell], accuracy);
                    boolean slid = curve.curvature(piece) >= 0
                            && Math.abs(reached[cell] - before[cell]) > 100 * accuracy * curve.end();
                    if (piece != pieces[cell] || slid) {
                        hold(cell, piece, reached[cell]);
                        moved = true;
                    }
                }
            }
        }
        return moved;
    }

    private int nextPiece(Curve curve, int piece, double position, double accuracy) {
        if (position >= curve.start(piece + 1) && position < curve.end()) {
            int next = curve.pieceAfter(position);
            return gains(curve, next, position, 1, accuracy) ? next : piece;
        }
        if (position <= curve.start(piece) && position > 0) {
            int previous = curve.pieceAt(position);
            return gains(curve, previous, position, -1, accuracy) ? previous : piece;
        }
        return piece;
    }

    private boolean gains(Curve curve, int piece, double position, int direction, double accuracy) {
        double size = Math.abs(curve.slope(piece)) + Math.abs(curve.curvature(piece)) * curve.end();
        return direction * curve.netSlope(piece, position, prices) > 100 * accuracy * size;
    }

    private void hold(int cell, int piece, double position) {
        Curve curve = window.curve(cell);
        pieces[cell] = piece;
        Curve concave = curve.curvature(piece) < 0 ? curve : curve.touching(piece, position);
        ranges.set(cell, concave, curve.start(piece), curve.start(piece + 1));
    }
}
