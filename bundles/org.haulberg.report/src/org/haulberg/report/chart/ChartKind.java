package org.haulberg.report.chart;

import java.util.stream.IntStream;
import org.haulberg.game.Game;

/** The charts of one result. */
public enum ChartKind {
    /** What each plant makes, against its capacity. */
    PRODUCTION("Production"),
    /** What each plant holds at the end of each period. */
    STOCK("Stock"),
    /** The shipper's price in each market. */
    PRICES("Market prices"),
    /** What each market buys. */
    DEMAND("Demand"),
    /** Each carrier's rate on each lane. */
    RATES("Freight rates"),
    /** What each carrier hauls on each lane. */
    VOLUMES("Volumes by lane"),
    /** What each carrier hauls on all lanes together. */
    CARRIER_VOLUMES("Volumes by carrier"),
    /** Each carrier's part of the volume. */
    SHARES("Shares by carrier"),
    /** Each carrier's NPV as a part of its revenue. */
    MARGINS("Margins by carrier"),
    /** How much of each limited fleet is used. */
    FLEET_USE("Fleet use"),
    /** Each player's NPV. */
    NPV("Net present value"),
    /** The shipper's NPV and its upper bound at each step of the solver. */
    CONVERGENCE("Convergence");

    private final String title;

    ChartKind(String title) {
        this.title = title;
    }

    /** Whether the chart has anything to show of a game. */
    public boolean appliesTo(Game game) {
        return this != FLEET_USE
                || IntStream.range(0, game.carriers().count())
                        .anyMatch(carrier -> CarrierCharts.hasFleet(game, carrier));
    }

    /** The chart's name on screen. */
    public String title() {
        return title;
    }
}
