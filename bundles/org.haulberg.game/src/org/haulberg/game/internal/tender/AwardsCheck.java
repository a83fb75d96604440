package org.haulberg.game.internal.tender;

import static org.haulberg.game.internal.check.CheckOutcome.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.internal.check.CheckOutcome;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.PlanCondition;
import org.haulberg.game.internal.check.ViolationScales;

/**
 * Checks a market, and that each carrier on its lanes hauls and is paid what the lane's tenders award it. The game's
 * lanes serve only to address the claim; the costs are the verifier's own. An instance belongs to one thread.
 */
final class AwardsCheck {
    /** Near a price of 0, a linear market's price is measured against this share of its highest. */
    private static final double LEAST_PRICE = 1e-6;

    private final Equilibrium claim;
    private final Game game;
    private final Lanes lanes;
    private final BitSet restricted;
    private final CheckedCosts costs;
    private final ViolationScales scales;
    private final CheckOutcome findings;
    /** By period, what all lanes bring to the market. */
    private final double[] carried;

    private int market;
    private double[] won;
    private double[] amounts;
    private double[] winningCosts;

    /** A check of a claim in which the lanes {@code restricted} have restricted tenders. */
    AwardsCheck(
            Equilibrium claim, BitSet restricted, CheckedCosts costs, ViolationScales scales, CheckOutcome findings) {
        this.claim = claim;
        this.restricted = restricted;
        this.costs = costs;
        this.scales = scales;
        this.findings = findings;
        game = claim.game();
        lanes = game.lanes();
        carried = new double[game.periods().count()];
    }

    void check(int newMarket) {
        market = newMarket;
        Arrays.fill(carried, 0);
        for (int lane = lanes.firstLane(market); lane < lanes.firstLane(market + 1); lane++) {
            if (restricted.get(lane) || claim.uses(lane)) {
                int[] carriers = new int[lanes.bidCount(lane)];
                for (int bidder = 0; bidder < carriers.length; bidder++) {
                    carriers[bidder] = lanes.carrier(lanes.firstBid(lane) + bidder);
                }
                LaneBidders bidders = new LaneBidders(game, costs, lanes.plant(lane), market, carriers);
                won = new double[carriers.length];
                amounts = new double[carriers.length];
                winningCosts = new double[carriers.length];
                for (int period = 0; period < carried.length; period++) {
                    if (claim.uses(lane, period) || !claim.tenders(lane, period).isEmpty()) {
                        checkLane(lane, bidders, period);
                    }
                }
            }
        }
        for (int period = 0; period < carried.length; period++) {
            checkSales(period);
        }
    }

    private void checkSales(int period) {
        Revenue revenue = Revenue.of(game.markets(), market, period);
        double demand = claim.demand(market, period);
        double earned = revenue.at(demand);
        note(PlanCondition.FINITE, 0 * demand, NONE, NONE, period);
        note(PlanCondition.SIGNS, -demand, NONE, NONE, period);
        double outside = Math.max(revenue.leastDemand() - demand, demand - revenue.mostDemand(Double.MAX_VALUE));
        note(PlanCondition.MARKET_DEMAND, outside, NONE, NONE, period);
        if (demand > 0) {
            double price = claim.price(market, period);
            double least = revenue.curve() == DemandCurve.LINEAR
                    ? LEAST_PRICE * revenue.potential() / revenue.sensitivity()
                    : 0;
            note(PlanCondition.FINITE, 0 * price, NONE, NONE, period);
            note(
                    PlanCondition.MARKET_DEMAND,
                    misvalued(price * demand, earned, Math.max(earned / demand, least), demand),
                    NONE,
                    NONE,
                    period);
        }
        note(PlanCondition.ALL_CARRIED, Math.abs(carried[period] - demand), NONE, NONE, period);
        for (int plant : game.sourcing().plants(market, period)) {
            int lane = lanes.find(plant, market);
            double moved = lane < 0 ? 0 : claim.laneVolume(lane, period);
            note(
                    TenderCondition.SOURCING,
                    game.sourcing().share(plant, market, period) * demand - moved,
                    plant,
                    NONE,
                    period);
        }
        findings.shipperNpv += game.periods().weight(period) * earned;
    }

    private void checkLane(int lane, LaneBidders bidders, int period) {
        int plant = bidders.plant;
        double total = claim.laneVolume(lane, period);
        Bidding open = bidders.open(period);
        award(lane, bidders, open, total, period);
        double paidToAll = 0;
        for (int bidder = 0; bidder < won.length; bidder++) {
            paidToAll += amounts[bidder] / bidders.serviceFactor(bidder);
        }
        double weight = game.periods().weight(period);
        for (int bidder = 0; bidder < won.length; bidder++) {
            int carrier = bidders.carriers[bidder];
            double volume = claim.volume(lanes.firstBid(lane) + bidder, period);
            double rate = volume > 0 ? claim.rate(lanes.firstBid(lane) + bidder, period) : 0;
            double paid = amounts[bidder] / bidders.serviceFactor(bidder);
            note(PlanCondition.FINITE, 0 * volume + 0 * rate, plant, carrier, period);
            note(PlanCondition.SIGNS, -volume, plant, carrier, period);
            note(
                    open.invites(bidder) ? TenderCondition.SHARES : PlanCondition.ROUTES,
                    Math.abs(volume - won[bidder]),
                    plant,
                    carrier,
                    period);
            if (total > 0) {
                note(
                        TenderCondition.RATES,
                        misvalued(rate * volume, paid, paidToAll / total, volume),
                        plant,
                        carrier,
                        period);
            }
            findings.hauled[period][carrier] += volume;
            findings.carrierNpv[carrier] += weight * (paid - winningCosts[bidder] / bidders.serviceFactor(bidder));
            findings.shipperNpv -= weight * amounts[bidder];
            findings.turnover += weight * amounts[bidder];
        }
        if (game.sourcing().isFixed(market, period)) {
            double due = game.sourcing().share(plant, market, period) * claim.demand(market, period);
            note(TenderCondition.SOURCING, total - due, plant, NONE, period);
        }
        findings.shipped[period][plant] += total;
        carried[period] += total;
    }

    /** Plays the lane's restricted tenders, and tenders the rest of its volume openly. */
    private void award(int lane, LaneBidders bidders, Bidding open, double total, int period) {
        Arrays.fill(won, 0);
        Arrays.fill(amounts, 0);
        Arrays.fill(winningCosts, 0);
        double rest = total;
        if (restricted.get(lane)) {
            for (RestrictedTender tender : claim.tenders(lane, period)) {
                Bidding list = open;
                for (int carrier : tender.without()) {
                    int bidder = Arrays.binarySearch(bidders.carriers, carrier);
                    if (bidder >= 0) {
                        list = list.without(bidder);
                        if (game.carriers().fleet(carrier, period) == Double.POSITIVE_INFINITY) {
                            findings.note(TenderCondition.LEFT_OUT, 1, bidders.plant, market, carrier, period);
                        }
                    }
                }
                note(PlanCondition.FINITE, 0 * tender.volume(), bidders.plant, NONE, period);
                note(TenderCondition.TENDER_VOLUMES, -tender.volume(), bidders.plant, NONE, period);
                add(list, tender.volume());
                rest -= tender.volume();
            }
            note(TenderCondition.TENDER_VOLUMES, -rest, bidders.plant, NONE, period);
        }
        add(open, rest);
    }

    private void add(Bidding list, double volume) {
        for (int bidder = 0; bidder < won.length; bidder++) {
            won[bidder] += volume * list.shares[bidder];
            amounts[bidder] += volume * list.amounts[bidder];
            winningCosts[bidder] += volume * list.shares[bidder] * list.winningCost;
        }
    }

    /** The quantity that an error in money would buy at a fair price. Where that is 0, all of the quantity is wrong. */
    private static double misvalued(double claimed, double due, double fairPrice, double quantity) {
        double error = Math.abs(claimed - due);
        return fairPrice > 0 ? error / fairPrice : error > 0 ? quantity : 0;
    }

    private void note(Condition condition, double quantity, int plant, int carrier, int period) {
        if (!(quantity <= 0)) {
            findings.note(condition, quantity / scales.market(market, period), plant, market, carrier, period);
        }
    }
}
