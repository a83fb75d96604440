package org.haulberg.solver.certified.internal.plan;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.problem.Curve;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * What one more unit of stock is worth at a local optimum. Where a plan sits on a kink, as at a plant without goods,
 * many values fit it, and the worth of a unit <i>more</i> is the least of them. Each plant's values are lowered as far
 * as the optimality conditions allow while the other plants' stay.
 */
public final class StockValues {
    private static final double TRACE = 1e-9;

    private StockValues() {}

    /** The values by plant and period. */
    public static double[][] least(Window window, LocalAscent.LocalOptimum optimum, int threads) {
        double[][] values = new double[window.plants()][window.periods()];
        for (double[] plant : values) {
            Arrays.fill(plant, Double.NEGATIVE_INFINITY);
        }
        window.forEachPeriod(threads, period -> {
            if (window.span(period) > 0) {
                raiseToMarkets(window, optimum, period, values);
            }
        });
        for (int plant = 0; plant < values.length; plant++) {
            raiseToFlows(window, optimum.plan().flows(), plant, values[plant]);
        }
        return values;
    }

    /** Stock is worth at least what any market would pay for more of it. */
    private static void raiseToMarkets(Window window, LocalAscent.LocalOptimum optimum, int period, double[][] values) {
        double[] prices = new double[window.plants()];
        double[] slopes = new double[prices.length];
        double[] offers = new double[prices.length];
        Arrays.fill(offers, Double.NEGATIVE_INFINITY);
        window.prices(period, optimum.duals().stockValues(), prices);
        for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
            Curve curve = window.curve(cell);
            double position = optimum.plan().positions()[cell];
            if (position + TRACE * curve.end() < curve.end()) {
                int piece = curve.pieceAfter(position + TRACE * curve.end());
                double gain = Math.min(0, curve.netSlope(piece, position, prices));
                curve.shipmentSlopes(piece, slopes);
                for (int plant = 0; plant < slopes.length; plant++) {
                    if (slopes[plant] > 0) {
                        offers[plant] = Math.max(offers[plant], prices[plant] + gain / slopes[plant]);
                    }
                }
            }
        }
        for (int plant = 0; plant < offers.length; plant++) {
            values[plant][period] = offers[plant] * window.weight(period) / window.span(period);
        }
    }

    /** Stock is worth at least the production that it saves, now or in any period that it can be moved to. */
    private static void raiseToFlows(Window window, double[] flows, int plant, double[] values) {
        for (int period = 0; period < values.length; period++) {
            if (aboveLeast(window, flows, window.flows().made(plant, period), period)) {
                values[period] = Math.max(
                        values[period],
                        window.flows().get(window.flows().made(plant, period)).cost());
            }
        }
        for (int period = values.length - 1; period >= 0; period--) {
            double later = period + 1 < values.length ? values[period + 1] : 0;
            values[period] = Math.max(
                    values[period],
                    later
                            - window.flows()
                                    .get(window.flows().kept(plant, period))
                                    .cost());
        }
        for (int period = 0; period + 1 < values.length; period++) {
            int kept = window.flows().kept(plant, period);
            if (aboveLeast(window, flows, kept, period)) {
                values[period + 1] = Math.max(
                        values[period + 1],
                        values[period] + window.flows().get(kept).cost());
            }
        }
    }

    private static boolean aboveLeast(Window window, double[] flows, int index, int period) {
        Flow flow = window.flows().get(index);
        return flows[index] > flow.least() + TRACE * window.scales().quantity(period);
    }
}
