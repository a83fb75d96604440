package org.haulberg.game.internal.paper;

import static org.haulberg.game.internal.check.CheckOutcome.NONE;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.internal.check.CheckOutcome;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.PlanCondition;
import org.haulberg.game.internal.check.ViolationScales;

/** Checks markets and their lanes, one market and period at a time. An instance belongs to one thread. */
final class PostedRatesCheck {
    private final Equilibrium claim;
    private final Game game;
    private final CheckedCosts costs;
    private final ViolationScales scales;
    private final CheckOutcome findings;
    private final int plants;
    private final int carriers;
    /** The volume that each carrier loses for a unit of each rate (B). */
    private final double[][] response;
    /** The volume that all carriers together lose for a unit of a carrier's rate (s). */
    private final double[] push;

    private final double[] rates;
    /** By carrier and plant. */
    private final double[][] volumes;
    /** By carrier and plant, γ times the profit on one more unit of volume; minus infinity without a route. */
    private final double[][] margins;

    private int market;
    private int period;
    private double perSize;

    PostedRatesCheck(Equilibrium claim, CheckedCosts costs, ViolationScales scales, CheckOutcome findings) {
        this.claim = claim;
        this.costs = costs;
        this.scales = scales;
        this.findings = findings;
        game = claim.game();
        plants = game.plants().count();
        carriers = game.carriers().count();
        response = new double[carriers][carriers];
        push = new double[carriers];
        for (int c = 0; c < carriers; c++) {
            for (int rival = 0; rival < carriers; rival++) {
                response[c][rival] = c == rival
                        ? game.carriers().ownPriceSensitivity(c)
                        : -game.carriers().crossPriceSensitivity(c, rival);
                push[rival] += response[c][rival];
            }
        }
        rates = new double[carriers];
        volumes = new double[carriers][plants];
        margins = new double[carriers][plants];
    }

    void check(int newMarket) {
        market = newMarket;
        for (period = 0; period < game.periods().count(); period++) {
            checkPeriod();
        }
    }

    private void checkPeriod() {
        double potential = game.markets().potentialDemand(market, period);
        double sensitivity = game.markets().priceSensitivity(market);
        double price = claim.price(market, period);
        double demand = claim.demand(market, period);
        perSize = 1 / scales.market(market, period);
        double carried = 0;
        for (int plant = 0; plant < plants; plant++) {
            double shipped = checkLane(plant, potential);
            findings.shipped[period][plant] += shipped;
            carried += shipped;
        }
        note(PlanCondition.FINITE, 0 * price + 0 * demand, NONE, NONE);
        note(PlanCondition.SIGNS, Math.max(-demand, -price * Math.max(1, sensitivity)), NONE, NONE);
        note(PlanCondition.MARKET_DEMAND, Math.abs(potential - sensitivity * price - demand), NONE, NONE);
        note(PlanCondition.ALL_CARRIED, Math.abs(carried - demand), NONE, NONE);
        findings.shipperNpv += game.periods().weight(period) * price * demand;
        checkSharedMultiplier();
        for (int c = 0; c < carriers; c++) {
            double gain = Deviation.gain(volumes[c], margins[c]);
            note(PaperCondition.DEVIATION, gain * perSize, NONE, c);
            findings.deviationGain[c] += game.periods().weight(period) * gain / response[c][c];
        }
    }

    /** Returns the lane's total volume. */
    private double checkLane(int plant, double potential) {
        for (int c = 0; c < carriers; c++) {
            rates[c] = claim.rate(plant, market, c, period);
        }
        double weight = game.periods().weight(period);
        double total = 0;
        double bill = 0;
        for (int c = 0; c < carriers; c++) {
            double volume = claim.volume(plant, market, c, period);
            double[] row = response[c];
            double due = potential;
            for (int rival = 0; rival < carriers; rival++) {
                due -= row[rival] * rates[rival];
            }
            if (!(volume >= 0 && rates[c] >= 0 && volume + rates[c] < Double.POSITIVE_INFINITY)) {
                note(PlanCondition.FINITE, 0 * volume + 0 * rates[c], plant, c);
                note(PlanCondition.SIGNS, Math.max(-volume, -rates[c] * Math.max(1, row[c])), plant, c);
            }
            note(PaperCondition.LANE_DEMAND, Math.abs(due - volume), plant, c);
            double cost = costs.of(plant, market, c, period);
            boolean routed = cost < Double.POSITIVE_INFINITY;
            if (!routed) {
                note(PlanCondition.ROUTES, volume, plant, c);
            }
            volumes[c][plant] = routed ? volume : 0;
            margins[c][plant] = routed ? row[c] * (rates[c] - cost) - volume : Double.NEGATIVE_INFINITY;
            findings.carrierNpv[c] += weight * (rates[c] - (routed ? cost : 0)) * volume;
            total += volume;
            bill += rates[c] * volume;
        }
        findings.shipperNpv -= weight * bill;
        return total;
    }

    /**
     * One multiplier must make every lane with freight stationary and leave no idle lane worth entering. It is read
     * off the busiest lane. Where nothing is hauled, a multiplier low enough always exists.
     */
    private void checkSharedMultiplier() {
        double busiest = 0;
        double level = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < carriers; c++) {
            for (int plant = 0; plant < plants; plant++) {
                double volume = volumes[c][plant];
                if (volume > busiest || volume == busiest && margins[c][plant] > level * push[c]) {
                    busiest = volume;
                    level = margins[c][plant] / push[c];
                }
            }
        }
        for (int c = 0; c < carriers && busiest * perSize > Condition.TOLERANCE; c++) {
            for (int plant = 0; plant < plants; plant++) {
                double excess = margins[c][plant] - level * push[c];
                double volume = volumes[c][plant];
                note(
                        PaperCondition.CARRIER_EQUILIBRIUM,
                        excess > 0 ? excess : volume < -excess ? volume : -excess,
                        plant,
                        c);
            }
        }
    }

    private void note(Condition condition, double quantity, int plant, int carrier) {
        findings.note(condition, quantity * perSize, plant, market, carrier, period);
    }
}
