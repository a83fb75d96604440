package org.haulberg.figures.catalogue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.ShadowPrices;

/**
 * A result, with the sums that its figures share. They are worked out once, when first needed, so keep one of these for
 * as long as the result is shown. Several threads may read it.
 */
public final class Totals {
    private final Result result;
    private final double hauled;
    private volatile LaneIndex lanes;
    private volatile FreightSums freight;

    /** Does next to nothing until a figure is asked for. */
    public Totals(Result result) {
        this.result = result;
        List<Accounts.CarrierAccount> carriers = result.accounts().carriers();
        hauled = sum(carriers.size(), carrier -> carriers.get(carrier).hauled());
    }

    /** The result that is summed. */
    public Result result() {
        return result;
    }

    /** Its game. */
    public Game game() {
        return result.game();
    }

    /** Its lanes and their bids, in the order of tables and files. */
    public LaneIndex lanes() {
        if (lanes == null) {
            lanes = new LaneIndex(plan());
        }
        return lanes;
    }

    /** Its volumes and payments, summed by lane, carrier, plant and market. */
    public FreightSums freight() {
        if (freight == null) {
            freight = new FreightSums(game(), lanes());
        }
        return freight;
    }

    Equilibrium plan() {
        return result.equilibrium();
    }

    ShadowPrices shadowPrices() {
        return result.shadowPrices().orElseThrow();
    }

    /** What all carriers haul over the horizon. */
    double hauled() {
        return hauled;
    }

    /** Price times demand. A market that buys nothing may have no price. */
    double takings(int market, int period) {
        double demand = plan().demand(market, period);
        return demand > 0 ? demand * plan().price(market, period) : 0;
    }

    /** The plain sum over the periods. */
    double sum(IntToDoubleFunction ofPeriod) {
        return sum(game().periods().count(), ofPeriod);
    }

    /** The goods that a flow moves over the horizon. */
    double overTime(IntToDoubleFunction flow) {
        return sum(period -> game().periods().span(period) * flow.applyAsDouble(period));
    }

    /** The highest value in any period, leaving out NaN; NaN if there is none. */
    double highest(IntToDoubleFunction ofPeriod) {
        double highest = Double.NaN;
        for (int period = 0; period < game().periods().count(); period++) {
            double value = ofPeriod.applyAsDouble(period);
            highest = Double.isNaN(highest) || value > highest ? value : highest;
        }
        return highest;
    }

    static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += term.applyAsDouble(index);
        }
        return sum;
    }
}
