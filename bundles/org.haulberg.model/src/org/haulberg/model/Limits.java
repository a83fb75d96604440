package org.haulberg.model;

import java.util.Locale;
import org.haulberg.game.Lanes;

/** The largest inputs that are taken. Readers check them as they go, so that a refusal comes before memory runs out. */
public enum Limits {
    /** The size of one input file. */
    FILE_BYTES(128L << 20, "bytes in a file"),
    /** How deeply XML elements nest. */
    XML_DEPTH(32, "levels of XML elements"),
    /** The nodes of a network. */
    NODES(200_000, "nodes"),
    /** The arcs of a network. */
    ARCS(500_000, "arcs"),
    /** The carriers of a scenario under the paper's rule. */
    CARRIERS(60, "carriers"),
    /** The plants of a scenario. */
    PLANTS(1_000, "plants"),
    /** The markets of a scenario. */
    MARKETS(50_000, "markets"),
    /** The periods of a horizon. */
    PERIODS(10_000, "periods"),
    /** Per-period values, tariffs, lane costs, sourcing shares, rivalries and the stops of routes, all together. */
    ROWS(1_000_000, "per-period values, tariffs, lane costs, shares, rivalries and route stops in all"),
    /** Plants times markets times carriers times periods: the number of rates in a result. */
    LANE_VALUES(50_000_000, "combinations of plant, market, carrier and period"),
    /** The carriers of a scenario under the tender rule, and of any file. */
    TENDER_CARRIERS(1_000, "carriers"),
    /** Under the tender rule: the carriers that can serve each lane, summed over the lanes, times the periods. */
    TENDER_VALUES(50_000_000, "combinations of lane, carrier and period"),
    /** The carriers with a fleet limit on one lane, any of whom the shipper may leave out of a tender. */
    LIMITED_CARRIERS(Lanes.MOST_LIMITED_CARRIERS, "carriers with a fleet limit on one lane");

    private final long max;
    private final String counted;

    Limits(long max, String counted) {
        this.max = max;
        this.counted = counted;
    }

    /** The largest count that is taken. */
    public long max() {
        return max;
    }

    /** Whether the count is past the limit. */
    public boolean exceededBy(long count) {
        return count > max;
    }

    /** A sentence that tells the user of this limit. */
    public String refusal() {
        return String.format(Locale.ROOT, "There are more than %,d %s, which is the limit.", max, counted);
    }
}
