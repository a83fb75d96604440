package org.haulberg.solver.certified.internal.tender;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.Shortfall.Cause;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.tender.dual.Multipliers;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * Finds what the markets lack when as much of the fixed quantities is delivered as can be. Markets that compete for goods
 * or fleets would share the lack, so a second solve, which counts costs a little, puts it on the dearest.
 */
final class Shortfalls {
    private static final int MOST_STAGES = 40;
    /** As a share of a typical volume. */
    private static final double SOLVED = 1e-11;
    /** The least share of the whole lack that is named. */
    private static final double NOTICED = 1e-6;
    /** What a typical cost counts for, beside 1 for a unit delivered. */
    private static final double COST_SHARE = 1e-3;

    private final Program program;
    private final Game game;
    private final Multipliers multipliers;

    private Shortfalls(Program profit, double costFactor, Budget budget) {
        game = profit.game();
        program = Program.deliveries(game, profit.offers(), costFactor, profit.threads());
        multipliers = new Multipliers(program, budget);
        double enough = SOLVED * multipliers.money();
        boolean done = false;
        for (int stage = 0; stage < MOST_STAGES && !done && !budget.expired(); stage++) {
            multipliers.runStage(enough);
            done = multipliers.lag() <= enough && multipliers.imbalance() <= SOLVED;
        }
    }

    /** The shortfalls by period and market; none unless the bound proves that there is no feasible plan. */
    static List<Shortfall> of(Program profit, double typicalPrice, Budget budget) {
        Shortfalls most = new Shortfalls(profit, 0, budget);
        double wanted = most.wanted();
        double lack = wanted - most.multipliers.boundAt(most.multipliers.values());
        if (lack <= SOLVED * wanted) {
            return List.of();
        }
        List<Shortfall> shared = most.list(most, lack);
        if (shared.size() <= 1) {
            return shared;
        }
        List<Shortfall> dearest = new Shortfalls(profit, COST_SHARE / typicalPrice, budget).list(most, lack);
        return Math.abs(total(dearest) - lack) <= NOTICED * lack ? dearest : shared;
    }

    /** Cheap shipments of the fixed quantities alone, by period. */
    static IntFunction<Shipments> deliveries(Program profit, double typicalPrice, Budget budget) {
        return new Shortfalls(profit, COST_SHARE / typicalPrice, budget).multipliers::shipments;
    }

    private double wanted() {
        double sum = 0;
        for (int period = 0; period < game.periods().count(); period++) {
            for (int market = 0; market < game.markets().count(); market++) {
                sum += program.demand(period).most(market);
            }
        }
        return sum;
    }

    private static double total(List<Shortfall> shortfalls) {
        return shortfalls.stream().mapToDouble(Shortfall::amount).sum();
    }

    private List<Shortfall> list(Shortfalls withoutCosts, double lack) {
        List<Shortfall> shortfalls = new ArrayList<>();
        double[] values = withoutCosts.multipliers.values();
        double[] prices = new double[program.rows().perPeriod()];
        for (int period = 0; period < game.periods().count(); period++) {
            program.rows().prices(period, values, prices);
            for (int market = 0; market < game.markets().count(); market++) {
                double wanted = program.demand(period).most(market);
                double missing = wanted - multipliers.shipments(period).delivered(market);
                if (missing > NOTICED * lack + SOLVED * wanted) {
                    shortfalls.add(new Shortfall(market, period, missing, cause(market, period, prices)));
                }
            }
        }
        return shortfalls;
    }

    /** A unit that is not delivered costs at least 1 in goods and fleet, and the larger part is the cause. */
    private Cause cause(int market, int period, double[] prices) {
        Lanes lanes = game.lanes();
        boolean fixed = game.sourcing().isFixed(market, period);
        int missing = fixed ? game.sourcing().plants(market, period).length : 1;
        double goods = fixed ? 0 : Double.POSITIVE_INFINITY;
        for (int lane = lanes.firstLane(market); lane < lanes.firstLane(market + 1); lane++) {
            int plant = lanes.plant(lane);
            double share = fixed ? game.sourcing().share(plant, market, period) : 1;
            if (share > 0 && Double.isFinite(program.offers().table(period).openCost(lane))) {
                missing--;
                double price = program.stocked(period)[plant] ? prices[plant] : Double.POSITIVE_INFINITY;
                goods = fixed ? goods + share * price : Math.min(goods, price);
            }
        }
        return missing > 0 ? Cause.NO_LANE : goods >= 0.5 ? Cause.GOODS : Cause.FLEET;
    }
}
