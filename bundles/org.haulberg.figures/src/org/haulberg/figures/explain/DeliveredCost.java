package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.Format;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Periods;
import org.haulberg.game.Plants;
import org.haulberg.game.TenderAward;

/**
 * What one more unit would cost the shipper at the end of a lane under the tender rule, in the money of that period.
 * The best plan uses only the lanes on which this is least.
 *
 * @param goods what the unit is worth at the plant; infinite if the plant can have no goods yet
 * @param freight the cash and the service cost of the best tender; infinite if nobody can bid
 * @param fleet what the fleets that it takes up would save elsewhere
 */
record DeliveredCost(double goods, double freight, double fleet) {
    /** The result must have shadow prices. */
    static DeliveredCost of(Facts facts, int lane, int period) {
        Game game = facts.game();
        Lanes lanes = game.lanes();
        List<Integer> absent = new ArrayList<>();
        List<Integer> scarce = new ArrayList<>();
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            if (game.carriers().fleet(lanes.carrier(bid), period) == 0) {
                absent.add(lanes.carrier(bid));
            } else if (facts.fleetValue(lanes.carrier(bid), period) > 0) {
                scarce.add(lanes.carrier(bid));
            }
        }
        double freight = Double.POSITIVE_INFINITY;
        double fleet = 0;
        // Leaving out a carrier whose fleet has no value never helps.
        for (int list = 0; list < 1 << scarce.size(); list++) {
            List<Integer> without = new ArrayList<>(absent);
            for (int nth = 0; nth < scarce.size(); nth++) {
                if ((list >> nth & 1) == 1) {
                    without.add(scarce.get(nth));
                }
            }
            TenderAward award = TenderAward.without(game, lane, period, without);
            double taken = 0;
            for (int bidder = 0; bidder < award.size(); bidder++) {
                taken += award.share(bidder) * facts.fleetValue(lanes.carrier(lanes.firstBid(lane) + bidder), period);
            }
            taken /= game.periods().weight(period);
            if (award.hasBidder() && award.totalWeighed() + taken < freight + fleet) {
                freight = award.totalWeighed();
                fleet = taken;
            }
        }
        return new DeliveredCost(goods(facts, lanes.plant(lane), period), freight, fleet);
    }

    double total() {
        return goods + freight + fleet;
    }

    /** The parts, as in "70.00 EUR/t (goods 58.00, freight 12.00)". */
    String text(Words words) {
        String fleets = fleet > 1e-6 * Math.abs(total()) ? ", scarce fleet " + Format.PRICE.text(fleet) : "";
        return words.price(total()) + " (goods " + Format.PRICE.text(Math.abs(goods) < 1e-6 * freight ? 0 : goods)
                + ", freight " + Format.PRICE.text(freight) + fleets + ")";
    }

    /**
     * Where a plant has no goods, the proof may put any low enough value on them. A unit then costs what it takes to
     * make it, now or earlier, and to keep it.
     */
    private static double goods(Facts facts, int plant, int period) {
        Equilibrium plan = facts.result().equilibrium();
        Plants plants = facts.game().plants();
        Periods periods = facts.game().periods();
        double value = facts.goodsValue(plant, period).orElseThrow();
        if (plan.shipped(plant, period) > 0 || plan.stock(plant, period) > 0) {
            return value;
        }
        double least = Double.POSITIVE_INFINITY;
        double keeping = 0;
        for (int made = period; made >= 0; made--) {
            keeping += made < period ? periods.span(made) * periods.weight(made) * plants.holdingCost(plant, made) : 0;
            double there = facts.goodsValue(plant, made).orElseThrow();
            if (plan.shipped(plant, made) > 0 || plan.stock(plant, made) > 0) {
                least = Math.min(least, periods.weight(made) * there + keeping);
            } else if (plants.capacity(plant, made) > 0) {
                least = Math.min(least, periods.weight(made) * plants.productionCost(plant, made) + keeping);
            }
        }
        return Math.max(value, least / periods.weight(period));
    }
}
