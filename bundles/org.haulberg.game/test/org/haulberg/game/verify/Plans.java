package org.haulberg.game.verify;

import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;

/** A small game with every awkward feature, and equilibria of it for tests to corrupt. */
public final class Plans {
    private Plans() {}

    /** The game in ordinary units. */
    public static GameBuilder awkward() {
        return awkward(1, 1);
    }

    /**
     * Two plants and two carriers, with a market that nobody reaches, a lane that one carrier cannot serve in period 1,
     * a haul too long to be used, and a period without demand. Money and goods are multiplied by the given factors.
     */
    public static GameBuilder awkward(double money, double goods) {
        double price = money / goods;
        double sensitivity = goods / price;
        return Game.over(Periods.of(0, 3, 1, 0.05))
                .arc("ab", "A", "B", true, 4 * price)
                .arc("bc", "B", "C", false, 3 * price)
                .arc("ad", "A", "D", true, 1 * price)
                .arc("bd", "B", "D", true, 900 * price)
                .node("A", false)
                .carrier("red", 15 * sensitivity, 1)
                .carrier("blue", 17 * sensitivity, 1.2)
                .rivalry("red", "blue", 0.4 * sensitivity)
                .rivalry("blue", "red", 2 * sensitivity)
                .arcCost("bc", "blue", 1, GameBuilder.CLOSED)
                .plant("A", 5000 * goods, 10 * price, 2 * price)
                .stock("A", 100 * goods, 50 * goods)
                .plant("B", 1e9 * goods, 12 * price, 1 * price)
                .market("B", 2 * sensitivity, 3000 * goods)
                .market("C", 3 * sensitivity, 2000 * goods)
                .market("D", 3 * sensitivity, 1000 * goods)
                .market("island", 3 * sensitivity, 1000 * goods)
                .potentialDemand("B", 2, 0);
    }

    /** The equilibrium in which each market buys a share of its potential, made in the same period. */
    public static Equilibrium.Builder selling(Game game, double share) {
        Equilibrium.Builder plan = Equilibrium.builder(game);
        CarrierResponse response = new CarrierResponse(game);
        for (int period = 0; period < game.periods().count(); period++) {
            double[] made = new double[game.plants().count()];
            for (int market = 0; market < game.markets().count(); market++) {
                double demand = share * game.markets().potentialDemand(market, period);
                double[] shipped = response.answer(market, period, demand, plan);
                for (int plant = 0; plant < made.length; plant++) {
                    made[plant] += shipped[plant];
                }
            }
            for (int plant = 0; plant < made.length; plant++) {
                plan.plant(plant, period, made[plant], game.plants().initialStock(plant));
            }
        }
        return plan;
    }

    /** The values of an equilibrium, as a claim about a game of the same shape. */
    public static Equilibrium.Builder copy(Equilibrium from, Game game) {
        Equilibrium.Builder copy = Equilibrium.builder(game);
        for (int z = 0; z < game.periods().count(); z++) {
            for (int i = 0; i < game.plants().count(); i++) {
                copy.plant(i, z, from.production(i, z), from.stock(i, z));
                for (int j = 0; j < game.markets().count(); j++) {
                    copy.market(j, z, from.price(j, z), from.demand(j, z));
                    for (int c = 0; c < game.carriers().count(); c++) {
                        copy.lane(i, j, c, z, from.rate(i, j, c, z), from.volume(i, j, c, z));
                    }
                }
            }
        }
        return copy;
    }
}
