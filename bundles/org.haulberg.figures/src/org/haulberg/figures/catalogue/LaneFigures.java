package org.haulberg.figures.catalogue;

/** The figures of a lane, and of a carrier on it. */
public final class LaneFigures {
    static final FigureList OVERALL = new FigureList();
    static final FigureList BY_PERIOD = new FigureList();

    public static final Figure RATE = BY_PERIOD
            .add(
                    "rate",
                    "Rate",
                    Dimension.PRICE,
                    "The carrier's rate. Where it hauls nothing: empty, or under the paper's rule the rate at which its volume is exactly 0.",
                    (totals, bid, period) -> totals.lanes().rate(bid, period))
            .weightedBy("volume");

    public static final Figure VOLUME = BY_PERIOD.add(
            "volume",
            "Volume",
            Dimension.FLOW,
            "What the carrier hauls.",
            (totals, bid, period) -> totals.lanes().volume(bid, period));

    public static final Figure ROUTE_COST = BY_PERIOD
            .add(
                    "routeCost",
                    "Route cost",
                    Dimension.PRICE,
                    "Its mean cost for a unit on this lane; empty if it cannot serve it.",
                    (totals, bid, period) -> totals.lanes().cost(bid, period))
            .notIn(Output.JSON)
            .weightedBy("volume");

    public static final Figure HAULED = OVERALL.add(
                    "hauled",
                    "Hauled",
                    Dimension.QUANTITY,
                    "What moves on the lane over the horizon, not discounted.",
                    (totals, lane) -> totals.freight().laneHauled(lane))
            .unfiledUnderPaper();

    public static final Figure MEAN_RATE = OVERALL.add(
                    "meanRate",
                    "Mean rate",
                    Dimension.PRICE,
                    "The mean of the rates paid on it, weighted by volume.",
                    (totals, lane) -> totals.freight().laneRate(lane))
            .unfiledUnderPaper()
            .weightedBy("hauled");

    public static final Figure FREIGHT_COST = OVERALL.add(
                    "freightCost",
                    "Freight",
                    Dimension.MONEY,
                    "The present value of what is paid on it.",
                    (totals, lane) -> totals.freight().laneBill(lane))
            .unfiledUnderPaper();

    public static final Figure CARRIERS = OVERALL.add(
                    "carriers",
                    "Carriers",
                    Dimension.COUNT,
                    "How many carriers haul on it.",
                    (totals, lane) -> Totals.sum(
                            totals.lanes().bidCount(lane),
                            nth -> totals.freight().bidVolume(totals.lanes().firstBid(lane) + nth) > 0 ? 1 : 0))
            .unfiledUnderPaper();

    public static final Figure LARGEST_SHARE = OVERALL.add(
                    "largestShare",
                    "Largest share",
                    Dimension.SHARE,
                    "The part that its largest carrier hauls.",
                    (totals, lane) ->
                            totals.freight().bidVolume(totals.freight().largestBid(lane))
                                    / totals.freight().laneVolume(lane))
            .unfiledUnderPaper()
            .weightedBy("hauled");

    private LaneFigures() {}
}
