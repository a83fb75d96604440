package org.haulberg.study.whatif;

import java.util.List;
import java.util.Optional;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Output;
import org.haulberg.study.whatif.PlanSummary.Sale;

/**
 * How much of a change in costs is passed on. All four amounts are present values at the baseline's quantities, so that
 * they compare. Freight counts on the lanes that both sides use.
 *
 * @param carrierCosts    what the same loads cost the same carriers more
 * @param productionCosts what the same production costs more
 * @param rates           what the same lane volumes cost the shipper more, whoever hauls them
 * @param prices          what the same purchases cost the buyers more
 */
public record PassThrough(double carrierCosts, double productionCosts, double rates, double prices) {
    /** Empty if no cost of a haul or a plant in use has changed. */
    static Optional<PassThrough> of(List<RowPair<Haul>> lanes, RowPair<Output> plants, RowPair<Sale> sales) {
        double carrierCosts = 0;
        double rates = 0;
        for (RowPair<Haul> lane : lanes) {
            rates += known(lane.sum(Haul::discounted).before()
                    * lane.ratio(Haul::borne, Haul::discounted).change());
            for (RowPair<Haul> haul : lane.by(Haul::carrier).values()) {
                carrierCosts += known(haul.sum(Haul::ownCost).before()
                        * haul.single(Haul::laneCost).share());
            }
        }
        double productionCosts = 0;
        for (RowPair<Output> plant : plants.by(Output::plant).values()) {
            productionCosts += known(plant.sum(Output::cost).before()
                    * plant.single(Output::unitCost).share());
        }
        double prices = 0;
        for (RowPair<Sale> sale :
                sales.by(each -> each.period() + " " + each.market()).values()) {
            prices += known(sale.sum(Sale::discounted).before()
                    * sale.mean(Sale::price, Sale::discounted).change());
        }
        return carrierCosts == 0 && productionCosts == 0
                ? Optional.empty()
                : Optional.of(new PassThrough(carrierCosts, productionCosts, rates, prices));
    }

    /** The share of the carriers' change in costs that reaches the shipper; NaN if theirs are unchanged. */
    public double toShipper() {
        return carrierCosts == 0 ? Double.NaN : rates / carrierCosts;
    }

    /** The share of the whole change in costs that reaches the buyers. */
    public double toBuyers() {
        return prices / (carrierCosts + productionCosts);
    }

    private static double known(double amount) {
        return Double.isFinite(amount) ? amount : 0;
    }
}
