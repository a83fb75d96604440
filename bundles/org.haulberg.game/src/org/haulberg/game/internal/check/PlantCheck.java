package org.haulberg.game.internal.check;

import static org.haulberg.game.internal.check.CheckOutcome.NONE;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Periods;
import org.haulberg.game.Plants;

/** Checks a plant's production and stock against what the lanes take from it. */
public final class PlantCheck {
    private PlantCheck() {}

    /** Notes what fails, and takes the costs of production and stock from the NPV. */
    public static void check(Equilibrium claim, int plant, ViolationScales scales, CheckOutcome findings) {
        Plants plants = claim.game().plants();
        Periods periods = claim.game().periods();
        int last = periods.count() - 1;
        double step = periods.span(last);
        double supply = plants.initialStock(plant) / step;
        for (int period = 0; period <= last; period++) {
            supply = Math.max(supply, plants.capacity(plant, period));
        }
        double flowSize = scales.supplier(supply);
        double stockSize = flowSize * Math.min(1, step);
        double before = plants.initialStock(plant);
        for (int period = 0; period <= last; period++) {
            double made = claim.production(plant, period);
            double stock = claim.stock(plant, period);
            double due = before + periods.span(period) * (made - findings.shipped[period][plant]);
            double outside = Math.max(-made, made - plants.capacity(plant, period));
            findings.note(PlanCondition.FINITE, 0 * made + 0 * stock, plant, NONE, NONE, period);
            findings.note(PlanCondition.STOCK_BALANCE, Math.abs(due - stock) / stockSize, plant, NONE, NONE, period);
            findings.note(PlanCondition.CAPACITY, outside / flowSize, plant, NONE, NONE, period);
            findings.note(PlanCondition.STOCK, -stock / stockSize, plant, NONE, NONE, period);
            findings.shipperNpv -= periods.weight(period)
                    * (plants.productionCost(plant, period) * made + plants.holdingCost(plant, period) * stock);
            before = stock;
        }
        if (plants.closingStock(plant) > 0) {
            double missing = plants.closingStock(plant) - before;
            findings.note(PlanCondition.CLOSING_STOCK, missing / stockSize, plant, NONE, NONE, last);
        }
    }
}
