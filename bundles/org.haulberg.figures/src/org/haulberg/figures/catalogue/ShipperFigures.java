package org.haulberg.figures.catalogue;

import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Accounts;

/** The shipper's figures. Money is in present value. */
public final class ShipperFigures {
    static final FigureList OVERALL = new FigureList();
    static final FigureList PROOF = new FigureList();

    public static final Figure REVENUE = OVERALL.add(
                    "revenue",
                    "Revenue",
                    Dimension.MONEY,
                    "From sales, or from freight.",
                    (totals, none) -> account(totals).revenue())
            .income();

    public static final Figure FREIGHT_COST = OVERALL.add(
                    "freightCost",
                    "Freight",
                    Dimension.MONEY,
                    "What the shipper pays the carriers.",
                    (totals, none) -> totals.result().accounts().freightPaid())
            .expense();

    public static final Figure SERVICE_COST = OVERALL.add(
                    "serviceCost",
                    "Service cost",
                    Dimension.MONEY,
                    "What the carriers' service costs the shipper beyond their rates; negative where it is worth more.",
                    (totals, none) -> totals.result().accounts().serviceCost())
            .expense()
            .under(MarketRule.TENDER);

    public static final Figure PRODUCTION_COST = OVERALL.add(
                    "productionCost",
                    "Production cost",
                    Dimension.MONEY,
                    "The shipper's cost of making the goods.",
                    (totals, none) -> account(totals).productionCost())
            .expense();

    public static final Figure HOLDING_COST = OVERALL.add(
                    "holdingCost",
                    "Holding cost",
                    Dimension.MONEY,
                    "The shipper's cost of keeping stock.",
                    (totals, none) -> account(totals).holdingCost())
            .expense();

    public static final Figure NPV = OVERALL.add(
            "npv",
            "NPV",
            Dimension.MONEY,
            "Revenue less all costs. Like them, it is a present value.",
            (totals, none) -> account(totals).npv());

    public static final Figure SOLD = OVERALL.add(
                    "sold",
                    "Sold",
                    Dimension.QUANTITY,
                    "What all markets buy over the horizon, not discounted.",
                    (totals, none) -> totals.overTime(period -> demand(totals, period)))
            .unfiledUnderPaper()
            .notIn(Output.TERMINAL);

    public static final Figure MEAN_PRICE = OVERALL.add(
                    "meanPrice",
                    "Mean price",
                    Dimension.PRICE,
                    "The mean of all prices, weighted by demand.",
                    (totals, none) -> totals.sum(period -> takings(totals, period))
                            / totals.sum(period -> demand(totals, period)))
            .unfiledUnderPaper()
            .notIn(Output.TERMINAL);

    public static final Figure MEAN_RATE = OVERALL.add(
                    "meanRate",
                    "Mean rate",
                    Dimension.PRICE,
                    "The mean of all rates paid, weighted by volume.",
                    (totals, none) -> totals.freight().meanRate())
            .unfiledUnderPaper()
            .notIn(Output.TERMINAL);

    public static final Figure UPPER_BOUND = PROOF.add(
            "upperBound",
            "Upper bound",
            Dimension.MONEY,
            "What no plan can exceed; empty without a proof.",
            (totals, none) -> totals.result().upperBound().orElse(Double.NaN));

    public static final Figure GAP = PROOF.add(
            "gap",
            "Gap",
            Dimension.RATIO,
            "The relative distance from the NPV to the bound.",
            (totals, none) -> totals.result().gap().orElse(Double.NaN));

    private ShipperFigures() {}

    private static Accounts.ShipperAccount account(Totals totals) {
        return totals.result().accounts().shipper();
    }

    private static double demand(Totals totals, int period) {
        return Totals.sum(
                totals.game().markets().count(), market -> totals.plan().demand(market, period));
    }

    private static double takings(Totals totals, int period) {
        return Totals.sum(totals.game().markets().count(), market -> totals.takings(market, period));
    }
}
