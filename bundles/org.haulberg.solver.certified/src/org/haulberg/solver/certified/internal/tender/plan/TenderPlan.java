package org.haulberg.solver.certified.internal.tender.plan;

import java.util.List;
import java.util.function.IntFunction;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Parallel;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.TenderAward;
import org.haulberg.solver.certified.internal.plan.Production;
import org.haulberg.solver.certified.internal.tender.program.BidderLists;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/** Shipments that keep within all limits, written out as prices, tenders, rates, production and stock. */
public final class TenderPlan {
    private final Program program;
    private final Game game;
    private final Lanes lanes;
    private final Equilibrium.Builder builder;
    /** By period, and by plant or carrier. */
    private final double[][] shipped;

    private final double[][] hauled;
    private final double[] flows;
    private final Equilibrium equilibrium;
    private final double npv;

    /** Writes out the shipments of each period. */
    public TenderPlan(Program program, IntFunction<Shipments> shipments) {
        this.program = program;
        game = program.game();
        lanes = game.lanes();
        builder = Equilibrium.builder(game);
        int periods = game.periods().count();
        shipped = new double[periods][game.plants().count()];
        hauled = new double[periods][game.carriers().count()];
        double[] earnings = new double[periods];
        Parallel.forEach(
                program.threads(), periods, period -> earnings[period] = write(period, shipments.apply(period)));
        flows = Production.write(game, program.plantFlows(), shipped, builder);
        equilibrium = builder.build();
        double sum = 0;
        for (double earned : earnings) {
            sum += earned;
        }
        for (int index = 0; index < flows.length; index++) {
            sum -= flows[index] * program.plantFlows().get(index).cost();
        }
        npv = sum;
    }

    /** What all players do. */
    public Equilibrium equilibrium() {
        return equilibrium;
    }

    /** The shipper's NPV. */
    public double npv() {
        return npv;
    }

    /** The amount of one of the plants' flows. */
    double flow(int index) {
        return flows[index];
    }

    /** What a carrier hauls in a period. */
    double hauled(int carrier, int period) {
        return hauled[period][carrier];
    }

    /** Returns the present revenue less freight. */
    private double write(int period, Shipments raw) {
        double[] sold = new double[game.markets().count()];
        Shipments clean = DustRemoval.clean(program, period, raw, sold);
        double earned = 0;
        for (int market = 0; market < sold.length; market++) {
            if (sold[market] > 0) {
                builder.market(market, period, game.markets().priceFor(market, period, sold[market]), sold[market]);
                earned += program.demand(period).revenue(market, sold[market]);
            }
        }
        int end = clean.first(sold.length);
        for (int from = 0, to = 0; from < end; from = to) {
            while (to < end && clean.lane(to) == clean.lane(from)) {
                to++;
            }
            earned -= program.costWeight(period) * writeLane(period, clean, from, to);
        }
        return earned;
    }

    /** Writes the shipments of one lane, and returns their weighed cost. */
    private double writeLane(int period, Shipments clean, int from, int to) {
        int lane = clean.lane(from);
        BidderLists lists = program.offers().lists(period)[lane];
        double total = 0;
        double cost = 0;
        for (int shipment = from; shipment < to; shipment++) {
            total += clean.volume(shipment);
            cost += clean.volume(shipment) * lists.award(clean.list(shipment)).totalWeighed();
            List<Integer> without = lists.leftOut(clean.list(shipment));
            if (!without.isEmpty()) {
                builder.tender(new RestrictedTender(lane, period, without, clean.volume(shipment)));
            }
        }
        shipped[period][lanes.plant(lane)] += total;
        for (int bidder = 0; bidder < lanes.bidCount(lane); bidder++) {
            double won = 0;
            double paid = 0;
            for (int shipment = from; shipment < to; shipment++) {
                TenderAward award = lists.award(clean.list(shipment));
                won += clean.volume(shipment) * award.share(bidder);
                paid += clean.volume(shipment) * award.paid(bidder);
            }
            int bid = lanes.firstBid(lane) + bidder;
            hauled[period][lanes.carrier(bid)] += won;
            if (won > DustRemoval.DUST * total) {
                builder.bid(bid, period, paid / won, won);
            }
        }
        return cost;
    }
}
