package org.haulberg.solver.certified.internal.plan;

import java.util.concurrent.atomic.AtomicBoolean;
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
    /** The residual at which prices are right to about nine digits. */
    public static final double POLISHED = 1e-10;

    /** The residual that is enough to compare plans. */
    public static final double ROUGH = 1e-8;

    /** The residual at which it is clear enough which markets want to move on. */
    private static final double NEARLY = 1e-5;

    private static final int MOST_ROUNDS = 200;

    /**
     * A local optimum.
     *
     * @param plan the plan
     * @param duals the values of stock at which no market wants to move a little
     */
    public record LocalOptimum(Plan plan, DualPoint duals) {}

    private final Window window;
    private final Ranges ranges;
    private final Relaxation relaxation;
    private final Budget budget;
    private final int[] pieces;
    /** Where the stand-in for a convex piece touches it. */
    private final double[] touches;

    /** An ascent in the given window, which can be run many times. */
    public LocalAscent(Window window, Budget budget) {
        this.window = window;
        this.budget = budget;
        ranges = new Ranges(window, budget.threads());
        relaxation = new Relaxation(window, ranges, budget);
        pieces = new int[window.cells()];
        touches = new double[pieces.length];
    }

    /** Climbs from a plan, starting with the given guess at the values of stock. */
    public LocalOptimum improve(Plan start, DualPoint guess, double accuracy) {
        double[] positions = start.positions();
        window.forEachPeriod(budget.threads(), period -> {
            for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
                if (window.curve(cell).end() > 0) {
                    hold(cell, window.curve(cell).pieceAt(start.positions()[cell]), start.positions()[cell]);
                }
            }
        });
        DualPoint duals = guess;
        boolean moving = true;
        for (int round = 0; moving && round < MOST_ROUNDS && !budget.expired(); round++) {
            relaxation.restart(duals);
            boolean more = true;
            moving = false;
            while (more && !moving) {
                more = relaxation.improve(Double.NEGATIVE_INFINITY, 0) && relaxation.residual() > accuracy;
                if (!more || relaxation.residual() < NEARLY) {
                    duals = relaxation.point();
                    positions = relaxation.positions();
                    moving = moveOn(positions, duals.stockValues(), Math.max(accuracy, relaxation.residual()));
                }
            }
        }
        Plan plan = Plan.feasible(window, positions, budget.threads());
        double noise = 100 * accuracy * Math.abs(start.value());
        return new LocalOptimum(plan.value() >= start.value() - noise ? plan : start, duals);
    }

    /** Sets the ranges for the next round, and says whether any differs from this round's. */
    private boolean moveOn(double[] reached, double[] stockValues, double accuracy) {
        AtomicBoolean moved = new AtomicBoolean();
        window.forEachPeriod(budget.threads(), period -> {
            double[] prices = new double[window.plants()];
            window.prices(period, stockValues, prices);
            for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
                if (ranges.high(cell) > 0 && moveOn(cell, reached[cell], prices, 10 * accuracy)) {
                    moved.set(true);
                }
            }
        });
        return moved.get();
    }

    private boolean moveOn(int cell, double position, double[] prices, double accuracy) {
        Curve curve = window.curve(cell);
        int piece = pieces[cell];
        if (position >= ranges.high(cell) && position < curve.end()) {
            int next = curve.pieceAfter(position);
            piece = curve.netSlope(next, position, prices) > accuracy * steepness(curve, next) ? next : piece;
        } else if (position <= ranges.low(cell) && position > 0) {
            int previous = curve.pieceAt(position);
            piece = -curve.netSlope(previous, position, prices) > accuracy * steepness(curve, previous)
                    ? previous
                    : piece;
        }
        boolean slid = ranges.curve(cell) != curve && Math.abs(position - touches[cell]) > 10 * accuracy * curve.end();
        if (piece == pieces[cell] && !slid) {
            return false;
        }
        hold(cell, piece, position);
        return true;
    }

    private static double steepness(Curve curve, int piece) {
        return Math.abs(curve.slope(piece)) + Math.abs(curve.curvature(piece)) * curve.end();
    }

    private void hold(int cell, int piece, double position) {
        Curve curve = window.curve(cell);
        pieces[cell] = piece;
        touches[cell] = position;
        Curve concave = curve.curvature(piece) < 0 ? curve : curve.touching(piece, position);
        ranges.set(cell, concave, curve.start(piece), curve.start(piece + 1));
    }
}
