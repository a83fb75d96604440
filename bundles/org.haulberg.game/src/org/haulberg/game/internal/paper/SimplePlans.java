package org.haulberg.game.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Plants;
import org.haulberg.game.ResponsePath;
import org.haulberg.game.internal.check.RuleChecks.RivalPlan;

/**
 * Looks, cheaply, for plans that beat a claimed bound: selling nothing, and the solver's own plan with one price
 * changed. Finding none proves nothing. A plan is built only if its estimate beats the bound, so a true bound costs next
 * to no time.
 */
final class SimplePlans {
    /** How many pairs of a market and a period have their price tried. */
    private static final int SAMPLES = 6;

    private SimplePlans() {}

    /** Plans that should earn more than {@code target}, given a verified plan and its NPV. */
    static List<RivalPlan> above(double target, Equilibrium own, double npv) {
        Game game = own.game();
        CarrierResponse response = new CarrierResponse(game);
        List<RivalPlan> plans = new ArrayList<>();
        if (sellNothing(game, null) > target) {
            Equilibrium.Builder idle = Equilibrium.builder(game);
            sellNothing(game, idle);
            for (int market = 0; market < game.markets().count(); market++) {
                for (int period = 0; period < game.periods().count(); period++) {
                    response.answer(market, period, 0, idle);
                }
            }
            plans.add(new RivalPlan(idle.build(), "selling nothing"));
        }
        ResponsePath path = response.path();
        int markets = game.markets().count();
        int periods = game.periods().count();
        for (int sample = 0; sample < SAMPLES && plans.isEmpty(); sample++) {
            int market = (int) ((long) sample * markets / SAMPLES);
            int period = (int) ((long) sample * periods / SAMPLES);
            Repricing change = new Repricing(own, market, period);
            if (npv + change.search(path) > target) {
                plans.add(new RivalPlan(
                        change.plan(path),
                        "its plan with another price in market "
                                + game.markets().id(market) + " in "
                                + game.periods().label(period)));
            }
        }
        return plans;
    }

    /** The NPV of making only the closing stock, as late as possible; the plants' part is written if asked for. */
    private static double sellNothing(Game game, Equilibrium.Builder into) {
        Plants plants = game.plants();
        double npv = 0;
        for (int plant = 0; plant < plants.count(); plant++) {
            double stock = Math.max(plants.initialStock(plant), plants.closingStock(plant));
            for (int period = game.periods().count() - 1; period >= 0; period--) {
                double span = game.periods().span(period);
                double needed = Math.max(0, stock - plants.initialStock(plant));
                double made = span == 0 ? 0 : Math.min(plants.capacity(plant, period), needed / span);
                npv -= game.periods().weight(period)
                        * (plants.productionCost(plant, period) * made + plants.holdingCost(plant, period) * stock);
                if (into != null) {
                    into.plant(plant, period, made, stock);
                }
                stock -= span * made;
            }
        }
        return npv;
    }
}
