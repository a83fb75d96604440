package org.haulberg.solver.certified.internal.plan;

import org.haulberg.solver.certified.internal.problem.Curve;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * A feasible plan for a window. The arrays are never changed.
 *
 * @param positions by cell, the position on its curve
 * @param flows the cheapest flows that supply those positions
 * @param value the present value
 */
public record Plan(double[] positions, double[] flows, double value) {
    /** A shortage of this share of the shipments comes from rounding. */
    private static final double ROUNDING = 1e-10;

    /**
     * The plan nearest to the wanted positions that the plants can supply: where a plant would run out, all markets
     * that it serves in that period buy less in proportion.
     */
    public static Plan feasible(Window window, double[] wanted, int threads) {
        double[] positions = wanted.clone();
        double[][] shipped = new double[window.periods()][];
        double[] profits = new double[window.periods()];
        window.forEachPeriod(threads, period -> addUp(window, period, positions, shipped, profits));
        double[][] available = available(window);
        double[] used = new double[window.plants()];
        double value = 0;
        for (int period = 0; period < window.periods(); period++) {
            double span = window.span(period);
            for (int plant = 0; plant < used.length; plant++) {
                double left = Math.max(0, available[period][plant] - used[plant]);
                if (span * shipped[period][plant] > left * (1 + ROUNDING)) {
                    cutBack(window, period, plant, left / (span * shipped[period][plant]), positions);
                    addUp(window, period, positions, shipped, profits);
                }
            }
            for (int plant = 0; plant < used.length; plant++) {
                used[plant] += span * shipped[period][plant];
            }
            value += window.weight(period) * profits[period];
        }
        double[] flows = Production.supply(window.flows(), shipped);
        for (int index = 0; index < flows.length; index++) {
            value -= window.flows().get(index).cost() * flows[index];
        }
        return new Plan(positions, flows, value);
    }

    /** By period and plant, the most that can have been shipped by the period's end. */
    private static double[][] available(Window window) {
        double[][] available = new double[window.periods()][window.plants()];
        for (int plant = 0; plant < window.plants(); plant++) {
            double supply = window.flows().get(window.flows().opening(plant)).most();
            for (int period = 0; period < window.periods(); period++) {
                supply += window.flows().get(window.flows().made(plant, period)).most();
                available[period][plant] = supply
                        - window.flows().get(window.flows().kept(plant, period)).least();
            }
            for (int period = window.periods() - 2; period >= 0; period--) {
                available[period][plant] = Math.min(available[period][plant], available[period + 1][plant]);
            }
        }
        return available;
    }

    private static void addUp(Window window, int period, double[] positions, double[][] shipped, double[] profits) {
        double[] sums = new double[window.plants()];
        double profit = 0;
        for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
            Curve curve = window.curve(cell);
            curve.addShipments(positions[cell], sums);
            profit += curve.profitAt(positions[cell]);
        }
        shipped[period] = sums;
        profits[period] = profit;
    }

    private static void cutBack(Window window, int period, int plant, double share, double[] positions) {
        for (int cell = period * window.markets(); cell < (period + 1) * window.markets(); cell++) {
            Curve curve = window.curve(cell);
            positions[cell] = curve.cutBack(positions[cell], plant, share);
        }
    }
}
