package org.haulberg.solver.certified.internal.problem;

import java.util.Arrays;
import org.haulberg.game.Game;
import org.haulberg.game.ResponsePath;

/** Records the carriers' answers as {@link Curve}s. It belongs to one thread. */
final class CurveTracer {
    /** A piece shorter than this share of its curve comes from rounding between events that coincide. */
    private static final double SLIVER = 1e-12;

    private final Game game;
    private final ResponsePath path;
    private double[] rows = new double[32 * Curve.WIDTH + 1];

    CurveTracer(Game game, ResponsePath path) {
        this.game = game;
        this.path = path;
    }

    Curve trace(int market, int period) {
        double potential = game.markets().potentialDemand(market, period);
        double pricePerUnit = 1 / game.markets().priceSensitivity(market);
        int size = 0;
        path.start(market, period);
        while (path.next()) {
            if (size + Curve.WIDTH >= rows.length) {
                rows = Arrays.copyOf(rows, 2 * rows.length);
            }
            double demand = path.demand();
            double growth = path.demandSlope();
            rows[size + Curve.START] = path.position();
            rows[size + Curve.PROFIT] = (potential - demand) * demand * pricePerUnit - path.bill();
            rows[size + Curve.SLOPE] = (potential - 2 * demand) * growth * pricePerUnit - path.billSlope();
            rows[size + Curve.CURVATURE] = -growth * growth * pricePerUnit - path.billCurvature();
            rows[size + Curve.SLOPE_CHANGE] = path.slopeChange();
            rows[size + Curve.PLANT] = path.plant();
            size += Curve.WIDTH;
        }
        rows[size] = path.position() + path.length();
        double sliver = SLIVER * rows[size];
        for (int row = Curve.WIDTH; row <= size; row += Curve.WIDTH) {
            if (rows[row] - rows[row - Curve.WIDTH] < sliver) {
                rows[row] = rows[row - Curve.WIDTH];
                if (row < size) {
                    rows[row + Curve.PROFIT] = rows[row - Curve.WIDTH + Curve.PROFIT];
                }
            }
        }
        return new Curve(Arrays.copyOf(rows, size + 1));
    }
}
