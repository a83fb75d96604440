package org.haulberg.game.result;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Routing;

/**
 * Who earns what in an equilibrium. All amounts are present values.
 *
 * @param shipper the shipper's account
 * @param carriers the carriers' accounts, by index
 */
public record Accounts(ShipperAccount shipper, List<CarrierAccount> carriers) {
    /** The shipper's revenue and costs. */
    public record ShipperAccount(double revenue, double freight, double productionCost, double holdingCost) {
        /** Revenue less all costs. */
        public double npv() {
            return revenue - freight - productionCost - holdingCost;
        }
    }

    /**
     * A carrier's revenue and costs.
     *
     * @param hauled the quantity hauled over the horizon, not discounted
     * @param loss what it loses where it hauls below its route cost; part of the NPV
     * @param losingLanePeriods on how many lanes and periods it does so
     */
    public record CarrierAccount(double revenue, double routeCost, double hauled, double loss, int losingLanePeriods) {
        /** Revenue less route costs. */
        public double npv() {
            return revenue - routeCost;
        }
    }

    /** Adds up an equilibrium. */
    public static Accounts of(Equilibrium equilibrium) {
        Game game = equilibrium.game();
        Tally[] tallies = new Tally[game.carriers().count()];
        for (int carrier = 0; carrier < tallies.length; carrier++) {
            tallies[carrier] = new Tally();
        }
        double revenue = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            for (int period = 0; period < game.periods().count(); period++) {
                double weight = game.periods().weight(period);
                revenue += weight * equilibrium.price(market, period) * equilibrium.demand(market, period);
                addLanes(equilibrium, market, period, tallies);
            }
        }
        double production = 0;
        double holding = 0;
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int period = 0; period < game.periods().count(); period++) {
                double weight = game.periods().weight(period);
                production +=
                        weight * game.plants().productionCost(plant, period) * equilibrium.production(plant, period);
                holding += weight * game.plants().holdingCost(plant, period) * equilibrium.stock(plant, period);
            }
        }
        double freight = 0;
        List<CarrierAccount> carriers = new ArrayList<>();
        for (Tally tally : tallies) {
            freight += tally.revenue;
            carriers.add(new CarrierAccount(tally.revenue, tally.cost, tally.hauled, tally.loss, tally.losing));
        }
        return new Accounts(new ShipperAccount(revenue, freight, production, holding), List.copyOf(carriers));
    }

    private static void addLanes(Equilibrium equilibrium, int market, int period, Tally[] tallies) {
        Game game = equilibrium.game();
        Routing routing = game.routing();
        double weight = game.periods().weight(period);
        double trace = 1e-9 * game.markets().potentialDemand(market, period);
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int carrier = 0; carrier < tallies.length; carrier++) {
                double volume = equilibrium.volume(plant, market, carrier, period);
                if (volume == 0) {
                    continue;
                }
                double rate = equilibrium.rate(plant, market, carrier, period);
                double cost = routing.cost(plant, market, carrier, period);
                Tally tally = tallies[carrier];
                tally.revenue += weight * rate * volume;
                tally.hauled += game.periods().span(period) * volume;
                if (Double.isFinite(cost)) {
                    tally.cost += weight * cost * volume;
                    if (volume > trace && rate < cost * (1 - 1e-9)) {
                        tally.loss += weight * (cost - rate) * volume;
                        tally.losing++;
                    }
                }
            }
        }
    }

    /** A carrier's running sums. */
    private static final class Tally {
        private double revenue;
        private double cost;
        private double hauled;
        private double loss;
        private int losing;
    }
}
