package org.haulberg.figures.catalogue;

/** A market's figures. */
public final class MarketFigures {
    static final FigureList OVERALL = new FigureList();
    static final FigureList BY_PERIOD = new FigureList();

    public static final Figure PRICE = BY_PERIOD
            .add(
                    "price",
                    "Price",
                    Dimension.PRICE,
                    "The shipper's price.",
                    (totals, market, period) -> totals.plan().price(market, period))
            .weightedBy("demand");

    public static final Figure DEMAND = BY_PERIOD.add(
            "demand",
            "Demand",
            Dimension.FLOW,
            "What the market buys.",
            (totals, market, period) -> totals.plan().demand(market, period));

    public static final Figure POTENTIAL_DEMAND = BY_PERIOD
            .add(
                    "potentialDemand",
                    "Potential demand",
                    Dimension.FLOW,
                    "What its demand curve starts from: with a linear one, what it would buy at a price of 0.",
                    (totals, market, period) -> totals.game().markets().potentialDemand(market, period))
            .notIn(Output.JSON);

    public static final Figure SOLD = OVERALL.add(
                    "sold",
                    "Sold",
                    Dimension.QUANTITY,
                    "What the market buys over the horizon, not discounted.",
                    (totals, market) -> totals.overTime(period -> DEMAND.value(totals, market, period)))
            .unfiledUnderPaper();

    public static final Figure MEAN_PRICE = OVERALL.add(
                    "meanPrice",
                    "Mean price",
                    Dimension.PRICE,
                    "The mean of its prices in all periods, weighted by demand.",
                    (totals, market) -> totals.sum(period -> totals.takings(market, period))
                            / totals.sum(period -> DEMAND.value(totals, market, period)))
            .unfiledUnderPaper()
            .weightedBy("sold");

    public static final Figure LOWEST_PRICE = OVERALL.add(
                    "lowestPrice",
                    "Lowest price",
                    Dimension.PRICE,
                    "The lowest price at which it buys.",
                    (totals, market) -> -totals.highest(period -> -pricePaid(totals, market, period)))
            .unfiledUnderPaper();

    public static final Figure HIGHEST_PRICE = OVERALL.add(
                    "highestPrice",
                    "Highest price",
                    Dimension.PRICE,
                    "The highest price at which it buys.",
                    (totals, market) -> totals.highest(period -> pricePaid(totals, market, period)))
            .unfiledUnderPaper();

    public static final Figure MEAN_RATE = OVERALL.add(
                    "meanRate",
                    "Mean rate",
                    Dimension.PRICE,
                    "The mean of the rates paid to reach it, weighted by volume.",
                    (totals, market) -> totals.freight().marketRate(market))
            .unfiledUnderPaper()
            .weightedBy("sold");

    public static final Figure REVENUE = OVERALL.add(
                    "revenue",
                    "Revenue",
                    Dimension.MONEY,
                    "The present value of its sales.",
                    (totals, market) -> totals.sum(
                            period -> totals.game().periods().weight(period) * totals.takings(market, period)))
            .unfiledUnderPaper();

    private MarketFigures() {}

    private static double pricePaid(Totals totals, int market, int period) {
        return DEMAND.value(totals, market, period) > 0 ? PRICE.value(totals, market, period) : Double.NaN;
    }
}
