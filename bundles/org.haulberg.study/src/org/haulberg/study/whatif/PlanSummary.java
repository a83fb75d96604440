package org.haulberg.study.whatif;

import java.util.List;
import java.util.Map;

/**
 * What a comparison needs of one result: small enough for a study's log, and addressed by id, so that the two sides
 * need not have the same elements. Money is a present value, a volume is a mean over the periods, and a discounted
 * quantity is the sum of the volumes, each times its period's weight.
 *
 * @param tender   whether the game has the tender rule
 * @param shipper  the shipper's account
 * @param carriers the carriers' accounts
 * @param sales    each market in each period
 * @param plants   what each plant makes
 * @param hauls    each carrier that can serve a lane in use, whether it hauls or not
 * @param terms    the {@link InputTerms}
 */
public record PlanSummary(
        boolean tender,
        ShipperTotal shipper,
        List<CarrierTotal> carriers,
        List<Sale> sales,
        List<Output> plants,
        List<Haul> hauls,
        Map<String, Integer> terms) {
    /** The shipper's NPV, and those of its parts that the other rows lack. Freight is the cash paid. */
    public record ShipperTotal(
            double npv, double freight, double serviceCost, double productionCost, double holdingCost) {}

    /**
     * A carrier's account. Under the paper's rule every carrier is its own owner.
     *
     * @param leftOut the volume of the tenders from which it is left out, to spare its fleet
     * @param fleetUse the part of its fleet that it uses; NaN without a limit
     */
    public record CarrierTotal(
            String id, String owner, double npv, double volume, double rate, double leftOut, double fleetUse) {}

    /**
     * What a market buys in one period.
     *
     * @param volume  this period's part of the market's mean volume
     * @param surplus what the buyers would have paid beyond the price; NaN where demand has no curve
     */
    public record Sale(String market, int period, double volume, double discounted, double price, double surplus) {}

    /**
     * A plant's production.
     *
     * @param cost     what it costs
     * @param unitCost the mean over the periods of the production cost of a unit
     */
    public record Output(String plant, double volume, double cost, double unitCost, double capacity) {}

    /**
     * A carrier on a lane.
     *
     * @param rate     the mean rate, weighted by volume; 0 without volume
     * @param borne    what the shipper bears: freight and service cost
     * @param ownCost  what hauling costs the carrier
     * @param laneCost the mean of K over the periods in which the lane is open to the carrier
     */
    public record Haul(
            String plant,
            String market,
            String carrier,
            double volume,
            double rate,
            double discounted,
            double borne,
            double ownCost,
            double laneCost) {}
}
