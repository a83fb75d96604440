package org.haulberg.solver.certified.internal.bound;

import org.haulberg.solver.certified.internal.problem.Window;

/**
 * Where a minimisation of the bound stands, and where the next can start. The arrays are never changed.
 *
 * @param stockValues by balance, the present value of a unit of stock (σ)
 * @param flows by flow, the quantity that goes with those values
 */
public record DualPoint(double[] stockValues, double[] flows) {
    /** Stock valued at what it costs to make, and no flow beyond the least. */
    public static DualPoint atCost(Window window) {
        double[] values = new double[window.balances()];
        for (int balance = 0; balance < values.length; balance++) {
            values[balance] = window.flows()
                    .get(window.flows().made(balance % window.plants(), balance / window.plants()))
                    .cost();
        }
        return new DualPoint(values, new double[window.flows().count()]);
    }

    /** The share of this point of the whole horizon that falls in a part of it. */
    public DualPoint within(Window whole, Window part) {
        double[] values = new double[part.balances()];
        System.arraycopy(stockValues, part.first() * part.plants(), values, 0, values.length);
        double[] amounts = new double[part.flows().count()];
        for (int plant = 0; plant < part.plants(); plant++) {
            amounts[part.flows().opening(plant)] = flows[
                    part.first() == 0
                            ? whole.flows().opening(plant)
                            : whole.flows().kept(plant, part.first() - 1)];
            for (int period = 0; period < part.periods(); period++) {
                amounts[part.flows().made(plant, period)] = flows[whole.flows().made(plant, part.first() + period)];
                amounts[part.flows().kept(plant, period)] = flows[whole.flows().kept(plant, part.first() + period)];
            }
        }
        return new DualPoint(values, amounts);
    }
}
