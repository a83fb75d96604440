package org.haulberg.solver.certified.internal.tender.plan;

import org.haulberg.game.Lanes;
import org.haulberg.game.Sourcing;
import org.haulberg.solver.certified.internal.tender.program.Demand;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/** Takes the rounding out of a period's shipments: what is nearly nothing, or nearly a market's limit, becomes so. */
final class DustRemoval {
    /** The share of a volume below which a part of it is rounding. */
    static final double DUST = 1e-9;

    private DustRemoval() {}

    /** Returns the cleaned shipments, and writes what each market buys. */
    static Shipments clean(Program program, int period, Shipments raw, double[] sold) {
        Demand demand = program.demand(period);
        Lanes lanes = program.game().lanes();
        Sourcing sourcing = program.game().sourcing();
        Shipments clean = new Shipments(sold.length);
        for (int market = 0; market < sold.length; market++) {
            sold[market] = rounded(demand, market, raw.delivered(market), program.supply(period));
            boolean fixed = sourcing.isFixed(market, period);
            int end = raw.first(market + 1);
            for (int from = raw.first(market), to = from; from < end && sold[market] > 0; from = to) {
                while (to < end && (!fixed || raw.lane(to) == raw.lane(from))) {
                    to++;
                }
                double share = fixed ? sourcing.share(lanes.plant(raw.lane(from)), market, period) : 1;
                addScaled(raw, from, to, share * sold[market], clean);
            }
            clean.endMarket();
        }
        return clean;
    }

    /** On an elastic curve the first drop earns most, so that no volume is dust. */
    private static double rounded(Demand demand, int market, double volume, double supply) {
        if (demand.isElastic(market) || volume == 0) {
            return volume;
        }
        double dust = DUST * Math.min(demand.most(market), supply);
        return volume < dust ? 0 : volume > demand.most(market) - dust ? demand.most(market) : volume;
    }

    /** Adds those of some shipments that are no dust, scaled to the given total. */
    private static void addScaled(Shipments raw, int from, int to, double total, Shipments clean) {
        double kept = 0;
        for (int shipment = from; shipment < to; shipment++) {
            kept += raw.volume(shipment) > DUST * total ? raw.volume(shipment) : 0;
        }
        for (int shipment = from; shipment < to; shipment++) {
            if (raw.volume(shipment) > DUST * total) {
                clean.add(raw.lane(shipment), raw.list(shipment), total * (raw.volume(shipment) / kept));
            }
        }
    }
}
