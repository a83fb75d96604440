package org.haulberg.solver.testkit;

import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Plants;
import org.haulberg.game.verify.Verification;
import org.haulberg.game.verify.Verifier;

/** Tries every combination of demands on a grid in a tiny game, making goods as late as possible. */
final class GridSearch {
    private static final int MOST_PLANS = 700;
    /** Revenue peaks at half the potential demand, and only burdensome stock makes it pay to sell much more. */
    private static final double HIGHEST_SHARE = 0.6;

    private GridSearch() {}

    /** The highest NPV among the verified plans. */
    static double bestNpv(Game game) {
        int periods = game.periods().count();
        int sales = game.markets().count() * periods;
        int levels = (int) Math.pow(MOST_PLANS, 1.0 / sales);
        CarrierResponse response = new CarrierResponse(game);
        double best = Double.NEGATIVE_INFINITY;
        for (int code = 0; code < Math.pow(levels, sales); code++) {
            Equilibrium.Builder plan = Equilibrium.builder(game);
            double[][] shipped = new double[game.plants().count()][periods];
            int digits = code;
            for (int sale = 0; sale < sales; sale++) {
                double share = HIGHEST_SHARE * (digits % levels) / (levels - 1);
                digits /= levels;
                double demand = share * game.markets().potentialDemand(sale / periods, sale % periods);
                double[] taken = response.answer(sale / periods, sale % periods, demand, plan);
                for (int plant = 0; plant < taken.length; plant++) {
                    shipped[plant][sale % periods] += taken[plant];
                }
            }
            for (int plant = 0; plant < shipped.length; plant++) {
                produce(game, plant, shipped[plant], plan);
            }
            Verification verification = Verifier.verify(plan.build());
            if (verification.passed()) {
                best = Math.max(best, verification.shipperNpv());
            }
        }
        return best;
    }

    /** Where capacity falls short, the plan goes beyond it and so fails verification. */
    private static void produce(Game game, int plant, double[] shipped, Equilibrium.Builder plan) {
        Plants plants = game.plants();
        double[] needed = new double[shipped.length];
        needed[shipped.length - 1] = plants.closingStock(plant);
        for (int period = shipped.length - 1; period > 0; period--) {
            double lacking = game.periods().span(period) * (shipped[period] - plants.capacity(plant, period));
            needed[period - 1] = Math.max(0, needed[period] + lacking);
        }
        double stock = plants.initialStock(plant);
        for (int period = 0; period < shipped.length; period++) {
            double span = game.periods().span(period);
            double made = span == 0 ? 0 : Math.max(0, shipped[period] + (needed[period] - stock) / span);
            stock += span * (made - shipped[period]);
            plan.plant(plant, period, made, stock);
        }
    }
}
