package org.haulberg.solver.certified.internal.bound;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.problem.Curve;

/** What some markets of one period add to the bound and its derivatives, as rates in the period's own money. */
final class MarketSums {
    private final int plants;
    private final double[] shipped;
    /** The lower triangle of how fast the shipments fall as the plants' prices rise. */
    private final double[] response;

    private final double[] slopes;
    private double exact;
    private double lag;
    private double penalty;

    MarketSums(int plants) {
        this.plants = plants;
        shipped = new double[plants];
        response = new double[plants * plants];
        slopes = new double[plants];
    }

    void clear() {
        Arrays.fill(shipped, 0);
        Arrays.fill(response, 0);
        exact = 0;
        lag = 0;
        penalty = 0;
    }

    /** Adds a market's best net profit, what its mixture earns less than that, and its smoothing penalty. */
    void addValue(double best, double behind, double charged) {
        exact += best;
        lag += behind;
        penalty += charged;
    }

    /** Adds the shipments of a candidate with its weight in the mixture. */
    void addChoice(Curve curve, double position, double positionResponse, double weight) {
        for (int piece = 0; curve.start(piece) < position; piece++) {
            int plant = curve.plant(piece);
            shipped[plant] += weight * curve.slopeChange(piece) * (position - curve.start(piece));
            slopes[plant] += curve.slopeChange(piece);
        }
        if (positionResponse > 0) {
            addResponse(slopes, weight * positionResponse);
        }
        Arrays.fill(slopes, 0);
    }

    /** Adds a multiple of the outer product of a direction with itself. */
    void addResponse(double[] direction, double factor) {
        for (int row = 0; row < plants; row++) {
            double scaled = factor * direction[row];
            if (scaled != 0) {
                for (int column = 0; column <= row; column++) {
                    response[row * plants + column] += scaled * direction[column];
                }
            }
        }
    }

    void addTo(Evaluation evaluation, int period, double span, double weight) {
        evaluation.addMarkets(period, span, weight, shipped, response);
    }

    double exact() {
        return exact;
    }

    double lag() {
        return lag;
    }

    double penalty() {
        return penalty;
    }
}
