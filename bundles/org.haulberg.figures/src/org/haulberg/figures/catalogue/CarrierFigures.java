package org.haulberg.figures.catalogue;

import java.util.function.IntPredicate;
import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Accounts;

/** A carrier's figures. Money is in present value; rates are not. */
public final class CarrierFigures {
    static final FigureList OVERALL = new FigureList();
    static final FigureList BY_PERIOD = new FigureList();

    public static final Figure HAULED = OVERALL.add(
            "hauled",
            "Hauled",
            Dimension.QUANTITY,
            "What a carrier hauls over the horizon, not discounted.",
            (totals, carrier) -> account(totals, carrier).hauled());

    public static final Figure SHARE = OVERALL.add(
                    "share",
                    "Share",
                    Dimension.SHARE,
                    "Its part of all that is hauled.",
                    (totals, carrier) -> account(totals, carrier).hauled() / totals.hauled())
            .unfiledUnderPaper()
            .totalled(Aggregation.SUM);

    public static final Figure MEAN_RATE = OVERALL.add(
                    "meanRate",
                    "Mean rate",
                    Dimension.PRICE,
                    "The mean of its rates, weighted by volume.",
                    (totals, carrier) -> totals.sum(period -> totals.freight().carrierPay(carrier, period))
                            / totals.sum(period -> totals.freight().carrierVolume(carrier, period)))
            .unfiledUnderPaper()
            .weightedBy("hauled");

    public static final Figure REVENUE = OVERALL.add(
                    "revenue",
                    "Revenue",
                    Dimension.MONEY,
                    "What the shipper pays it.",
                    (totals, carrier) -> account(totals, carrier).revenue())
            .income();

    public static final Figure ROUTE_COST = OVERALL.add(
                    "routeCost",
                    "Route cost",
                    Dimension.MONEY,
                    "A carrier's own cost of what it hauls.",
                    (totals, carrier) -> account(totals, carrier).routeCost())
            .expense();

    public static final Figure NPV = OVERALL.add(
            "npv",
            "NPV",
            Dimension.MONEY,
            "Its revenue less its costs.",
            (totals, carrier) -> account(totals, carrier).npv());

    public static final Figure LOSS = OVERALL.add(
                    "loss",
                    "Loss",
                    Dimension.MONEY,
                    "What a carrier loses where it hauls below its route cost; part of its NPV.",
                    (totals, carrier) -> account(totals, carrier).loss())
            .notIn(Output.TERMINAL)
            .notIn(MarketRule.TENDER, Output.REPORT);

    public static final Figure MARGIN = OVERALL.add(
                    "margin",
                    "Margin",
                    Dimension.SHARE,
                    "A carrier's NPV as a part of its revenue.",
                    (totals, carrier) -> account(totals, carrier).npv()
                            / account(totals, carrier).revenue())
            .unfiledUnderPaper()
            .weightedBy("revenue");

    public static final Figure FLEET_USE = OVERALL.add(
                    "fleetUse",
                    "Fleet use",
                    Dimension.SHARE,
                    "What it hauls as a part of its fleet, over the periods in which that is limited.",
                    CarrierFigures::fleetUse)
            .under(MarketRule.TENDER);

    public static final Figure FLEET_WORTH = OVERALL.add(
                    "fleetWorth",
                    "Fleet worth",
                    Dimension.MONEY_PER_FLOW,
                    "What one more unit of fleet, in every period in which it has one, would add to the shipper's NPV.",
                    CarrierFigures::fleetWorth)
            .under(MarketRule.TENDER)
            .fromShadowPrices();

    public static final Figure VOLUME = BY_PERIOD
            .add(
                    "volume",
                    "Volume",
                    Dimension.FLOW,
                    "What the carrier hauls on all lanes.",
                    (totals, carrier, period) -> totals.freight().carrierVolume(carrier, period))
            .unfiledUnderPaper();

    public static final Figure SHARE_IN_PERIOD = BY_PERIOD
            .add(
                    "share",
                    "Share",
                    Dimension.SHARE,
                    "Its part of all that is hauled in this period.",
                    (totals, carrier, period) -> VOLUME.value(totals, carrier, period)
                            / totals.freight().volume(period))
            .unfiledUnderPaper()
            .notIn(Output.JSON)
            .totalled(Aggregation.SUM_WITHIN_PERIOD);

    public static final Figure RATE = BY_PERIOD
            .add(
                    "rate",
                    "Mean rate",
                    Dimension.PRICE,
                    "The mean of its rates in this period; empty if it hauls nothing.",
                    (totals, carrier, period) -> totals.freight().carrierPay(carrier, period)
                            / totals.freight().carrierVolume(carrier, period))
            .unfiledUnderPaper()
            .weightedBy("volume");

    public static final Figure FLEET = BY_PERIOD
            .add(
                    "fleet",
                    "Fleet",
                    Dimension.FLOW,
                    "The most that it can haul; empty without a limit.",
                    (totals, carrier, period) -> limited(totals, carrier, period)
                            ? totals.game().carriers().fleet(carrier, period)
                            : Double.NaN)
            .under(MarketRule.TENDER)
            .notIn(Output.JSON);

    public static final Figure FLEET_USE_IN_PERIOD = BY_PERIOD
            .add(
                    "fleetUse",
                    "Fleet use",
                    Dimension.SHARE,
                    "Its volume as a part of its fleet.",
                    (totals, carrier, period) ->
                            VOLUME.value(totals, carrier, period) / FLEET.value(totals, carrier, period))
            .under(MarketRule.TENDER)
            .notIn(Output.JSON)
            .weightedBy("fleet");

    public static final Figure FLEET_VALUE = BY_PERIOD
            .add(
                    "fleetValue",
                    "Fleet value",
                    Dimension.MONEY_PER_FLOW,
                    "The present value to the shipper of one more unit of fleet in this period.",
                    (totals, carrier, period) -> totals.shadowPrices().fleetValue(carrier, period))
            .under(MarketRule.TENDER)
            .fromShadowPrices();

    private CarrierFigures() {}

    private static Accounts.CarrierAccount account(Totals totals, int carrier) {
        return totals.result().accounts().carriers().get(carrier);
    }

    private static boolean limited(Totals totals, int carrier, int period) {
        return Double.isFinite(totals.game().carriers().fleet(carrier, period));
    }

    private static double fleetUse(Totals totals, int carrier) {
        return totals.sum(period -> limited(totals, carrier, period) ? VOLUME.value(totals, carrier, period) : 0)
                / totals.sum(period -> limited(totals, carrier, period) ? FLEET.value(totals, carrier, period) : 0);
    }

    private static double fleetWorth(Totals totals, int carrier) {
        // The proof leaves a fleet of 0 out of every tender, so its value says nothing.
        IntPredicate hasFleet = period -> FLEET.value(totals, carrier, period) > 0;
        return totals.sum(period -> hasFleet.test(period) ? 1 : 0) == 0
                ? Double.NaN
                : totals.sum(period -> hasFleet.test(period) ? FLEET_VALUE.value(totals, carrier, period) : 0);
    }
}
