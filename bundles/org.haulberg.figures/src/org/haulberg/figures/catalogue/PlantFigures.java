package org.haulberg.figures.catalogue;

/** A plant's figures. */
public final class PlantFigures {
    static final FigureList OVERALL = new FigureList();
    static final FigureList BY_PERIOD = new FigureList();

    public static final Figure PRODUCTION = BY_PERIOD.add(
            "production",
            "Production",
            Dimension.FLOW,
            "What the plant makes.",
            (totals, plant, period) -> totals.plan().production(plant, period));

    public static final Figure CAPACITY = BY_PERIOD
            .add(
                    "capacity",
                    "Capacity",
                    Dimension.FLOW,
                    "The most that it could make.",
                    (totals, plant, period) -> totals.game().plants().capacity(plant, period))
            .notIn(Output.JSON);

    public static final Figure SHIPPED = BY_PERIOD
            .add(
                    "shipped",
                    "Shipped",
                    Dimension.FLOW,
                    "What leaves the plant.",
                    (totals, plant, period) -> totals.plan().shipped(plant, period))
            .notIn(Output.JSON);

    public static final Figure STOCK = BY_PERIOD
            .add(
                    "stock",
                    "Stock",
                    Dimension.QUANTITY,
                    "The stock at the end of the period.",
                    (totals, plant, period) -> totals.plan().stock(plant, period))
            .totalled(Aggregation.SUM_WITHIN_PERIOD);

    public static final Figure STOCK_VALUE = BY_PERIOD
            .add(
                    "stockValue",
                    "Stock value",
                    Dimension.PRICE,
                    "The present value of one more unit in stock; empty if the solver does not give it.",
                    (totals, plant, period) -> totals.shadowPrices().stockValue(plant, period))
            .fromShadowPrices();

    public static final Figure CAPACITY_VALUE = BY_PERIOD
            .add(
                    "capacityValue",
                    "Capacity value",
                    Dimension.MONEY_PER_FLOW,
                    "The present value of one more unit of capacity in this period.",
                    (totals, plant, period) -> totals.shadowPrices().capacityValue(plant, period))
            .fromShadowPrices();

    public static final Figure TOTAL_SHIPPED = OVERALL.add(
                    "totalShipped",
                    "Shipped",
                    Dimension.QUANTITY,
                    "What leaves the plant over the horizon.",
                    (totals, plant) ->
                            totals.overTime(period -> totals.freight().plantVolume(plant, period)))
            .unfiledUnderPaper();

    public static final Figure MADE = OVERALL.add(
                    "made",
                    "Made",
                    Dimension.QUANTITY,
                    "What it makes over the horizon.",
                    (totals, plant) -> totals.overTime(period -> PRODUCTION.value(totals, plant, period)))
            .unfiledUnderPaper();

    public static final Figure CAPACITY_USE = OVERALL.add(
                    "capacityUse",
                    "Capacity use",
                    Dimension.SHARE,
                    "What it makes as a part of what it could make.",
                    (totals, plant) -> MADE.value(totals, plant)
                            / totals.overTime(period -> CAPACITY.value(totals, plant, period)))
            .unfiledUnderPaper();

    public static final Figure PERIODS_AT_CAPACITY = OVERALL.add(
                    "periodsAtCapacity",
                    "Periods at capacity",
                    Dimension.COUNT,
                    "In how many periods it makes all that it can.",
                    (totals, plant) -> totals.sum(period ->
                            CAPACITY.value(totals, plant, period) > 0 && atCapacity(totals, plant, period) ? 1 : 0))
            .unfiledUnderPaper()
            .notIn(Output.TERMINAL);

    public static final Figure PEAK_STOCK = OVERALL.add(
                    "peakStock",
                    "Peak stock",
                    Dimension.QUANTITY,
                    "Its highest stock at the end of a period.",
                    (totals, plant) -> totals.highest(period -> STOCK.value(totals, plant, period)))
            .unfiledUnderPaper()
            .totalled(Aggregation.NONE);

    public static final Figure LAST_STOCK = OVERALL.add(
                    "lastStock",
                    "Last stock",
                    Dimension.QUANTITY,
                    "Its stock at the end of the horizon.",
                    (totals, plant) ->
                            STOCK.value(totals, plant, totals.game().periods().count() - 1))
            .unfiledUnderPaper();

    public static final Figure CAPACITY_WORTH = OVERALL.add(
                    "capacityWorth",
                    "Capacity worth",
                    Dimension.MONEY_PER_FLOW,
                    "What one more unit of capacity in every period would add to the shipper's NPV.",
                    (totals, plant) -> totals.sum(
                            period -> scarce(totals, plant, period) ? CAPACITY_VALUE.value(totals, plant, period) : 0))
            .unfiledUnderPaper()
            .fromShadowPrices();

    private PlantFigures() {}

    /** Whether a plant makes all that it can in a period, up to a solver's rounding. */
    public static boolean atCapacity(Totals totals, int plant, int period) {
        return totals.game().periods().span(period) > 0
                && PRODUCTION.value(totals, plant, period) >= (1 - 1e-5) * CAPACITY.value(totals, plant, period);
    }

    /**
     * Whether more capacity in a period would add to the NPV, by more than a solver's rounding. Without shadow prices,
     * whether the plant is at its capacity, which is necessary for that.
     */
    public static boolean scarce(Totals totals, int plant, int period) {
        double goods = totals.game().periods().span(period) * STOCK_VALUE.value(totals, plant, period);
        return atCapacity(totals, plant, period) && !(CAPACITY_VALUE.value(totals, plant, period) <= 1e-4 * goods);
    }
}
