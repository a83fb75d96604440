package org.haulberg.game.result;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Routing;

/**
 * Who earns what in an equilibrium. All amounts are present values.
 *
 * @param shipper the shipper's account
 * @param carriers the carriers' accounts, by index
 */
public record Accounts(ShipperAccount shipper, List<CarrierAccount> carriers) {
    /**
     * The shipper's revenue and costs.
     *
     * @param freight all that transport costs the shipper: {@link Accounts#freightPaid} and {@link Accounts#serviceCost}
     */
    public record ShipperAccount(double revenue, double freight, double productionCost, double holdingCost) {
        /** Revenue less all costs. */
        public double npv() {
            return revenue - freight - productionCost - holdingCost;
        }
    }

    /**
     * A carrier's revenue and costs.
     *
     * @param routeCost what the loads that it hauls cost it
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

    /** The cash that the shipper pays the carriers. */
    public double freightPaid() {
        double sum = 0;
        for (CarrierAccount carrier : carriers) {
            sum += carrier.revenue();
        }
        return sum;
    }

    /** What service factors add to the cash: part of the shipper's NPV. It is 0 if all are 1, and may be negative. */
    public double serviceCost() {
        return shipper.freight() - freightPaid();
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
                double demand = equilibrium.demand(market, period);
                revenue += demand == 0 ? 0 : weight * equilibrium.price(market, period) * demand;
            }
        }
        double serviceCost = switch (game.rule()) {
            case PAPER -> addPostedRates(equilibrium, tallies);
            case TENDER -> addTenders(equilibrium, tallies);
        };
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
        return new Accounts(
                new ShipperAccount(revenue, freight + serviceCost, production, holding), List.copyOf(carriers));
    }

    /**
     * Returns the service cost. A carrier wins the loads that suit it, so its own cost is below its mean cost, and
     * depends on who else was invited.
     */
    private static double addTenders(Equilibrium equilibrium, Tally[] tallies) {
        Game game = equilibrium.game();
        Lanes lanes = game.lanes();
        double serviceCost = 0;
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (!equilibrium.uses(lane)) {
                continue;
            }
            LaneAwards awards = new LaneAwards(equilibrium, lane);
            for (int period = 0; period < game.periods().count(); period++) {
                if (!equilibrium.uses(lane, period)) {
                    continue;
                }
                double weight = game.periods().weight(period);
                double[] ownCosts = awards.ownCosts(period);
                for (int bidder = 0; bidder < ownCosts.length; bidder++) {
                    int bid = lanes.firstBid(lane) + bidder;
                    double volume = equilibrium.volume(bid, period);
                    if (volume != 0) {
                        double paid = weight * equilibrium.rate(bid, period) * volume;
                        Tally tally = tallies[lanes.carrier(bid)];
                        tally.revenue += paid;
                        tally.cost += weight * ownCosts[bidder];
                        tally.hauled += game.periods().span(period) * volume;
                        serviceCost += (lanes.serviceFactor(bid, period) - 1) * paid;
                    }
                }
            }
        }
        return serviceCost;
    }

    /** Returns the service cost, of which the paper's rule has none. */
    private static double addPostedRates(Equilibrium equilibrium, Tally[] tallies) {
        for (int market = 0; market < equilibrium.game().markets().count(); market++) {
            for (int period = 0; period < equilibrium.game().periods().count(); period++) {
                addLanes(equilibrium, market, period, tallies);
            }
        }
        return 0;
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
