package org.haulberg.solver.testkit;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.solver.testkit.TenderRecipe.Arc;
import org.haulberg.solver.testkit.TenderRecipe.Carrier;
import org.haulberg.solver.testkit.TenderRecipe.LaneCost;
import org.haulberg.solver.testkit.TenderRecipe.Market;
import org.haulberg.solver.testkit.TenderRecipe.Plant;

/** Alterations whose effect on the shipper's NPV is known. Each changes a recipe in place, and keeps it feasible. */
public final class TenderChanges {
    private TenderChanges() {}

    /** Multiplies every amount of money, and so the NPV. */
    public static void scaleMoney(TenderRecipe recipe, double factor) {
        scaleFreight(recipe, factor);
        for (Plant plant : recipe.plants) {
            scale(plant.productionCost, factor);
            scale(plant.holdingCost, factor);
        }
        for (Market market : recipe.markets) {
            scale(market.price, factor);
            market.priceSensitivity /= factor;
        }
    }

    /** Counts goods in a unit that is {@code factor} times smaller, which leaves the NPV as it is. */
    public static void scaleQuantities(TenderRecipe recipe, double factor) {
        scaleMoney(recipe, 1 / factor);
        for (Plant plant : recipe.plants) {
            scale(plant.capacity, factor);
            plant.initialStock *= factor;
            plant.closingStock *= factor;
        }
        recipe.carriers.forEach(carrier -> scale(carrier.fleet, factor));
        for (Market market : recipe.markets) {
            scale(market.potentialDemand, factor);
            market.priceSensitivity *= factor;
        }
    }

    /** Multiplies all carriers' costs by a factor above 0. One above 1 never raises the NPV. */
    public static void scaleFreight(TenderRecipe recipe, double factor) {
        recipe.carriers.forEach(carrier -> carrier.handlingCost *= factor);
        recipe.arcs.replaceAll(arc -> new Arc(arc.from(), arc.to(), arc.cost() * factor));
        recipe.laneCosts.forEach(lane -> scale(lane.cost(), factor));
    }

    /** Multiplies one carrier's costs. Without a fleet limit, a factor above 1 never raises the NPV. */
    public static void scaleCosts(TenderRecipe recipe, Carrier carrier, double factor) {
        carrier.costFactor *= factor;
        carrier.handlingCost *= factor;
        for (LaneCost lane : recipe.laneCosts) {
            scale(lane.cost(), lane.carrier().equals(carrier.id) ? factor : 1);
        }
    }

    /** Gives all carriers of the second one's owner to the first one's, which never raises the NPV. */
    public static void mergeOwners(TenderRecipe recipe, Carrier buyer, Carrier bought) {
        String gone = bought.owner;
        for (Carrier carrier : recipe.carriers) {
            carrier.owner = carrier.owner.equals(gone) ? buyer.owner : carrier.owner;
        }
    }

    /** Adds a carrier with a new owner and no fleet limit on another's lanes, which never lowers the NPV. */
    public static Carrier addCarrier(TenderRecipe recipe, Carrier like, double costFactor) {
        Carrier added = new Carrier();
        added.id = "added carrier " + recipe.carriers.size();
        added.owner = added.id;
        added.costFactor = like.costFactor;
        added.handlingCost = like.handlingCost;
        added.fleet = recipe.always(Double.POSITIVE_INFINITY);
        recipe.carriers.add(added);
        for (LaneCost lane : List.copyOf(recipe.laneCosts)) {
            if (lane.carrier().equals(like.id)) {
                recipe.laneCosts.add(copy(lane, lane.plant(), lane.market(), added.id));
            }
        }
        scaleCosts(recipe, added, costFactor);
        return added;
    }

    /** Adds a plant without stock beside another, with the same lanes, which never lowers the NPV. */
    public static Plant addPlant(TenderRecipe recipe, Plant beside, double productionCostFactor) {
        Plant added = new Plant();
        added.id = "added plant " + recipe.plants.size();
        added.capacity = beside.capacity.clone();
        added.productionCost = beside.productionCost.clone();
        added.holdingCost = beside.holdingCost.clone();
        scale(added.productionCost, productionCostFactor);
        recipe.plants.add(added);
        join(recipe, beside.id, added.id);
        for (LaneCost lane : List.copyOf(recipe.laneCosts)) {
            if (lane.plant().equals(beside.id)) {
                recipe.laneCosts.add(copy(lane, added.id, lane.market(), lane.carrier()));
            }
        }
        return added;
    }

    /** Splits a market into two halves with the same lanes, which leaves the NPV as it is. */
    public static void splitMarket(TenderRecipe recipe, Market market) {
        scale(market.potentialDemand, 0.5);
        market.priceSensitivity /= 2;
        Market half = new Market();
        half.id = "half " + recipe.markets.size();
        half.curve = market.curve;
        half.priceSensitivity = market.priceSensitivity;
        half.elasticity = market.elasticity;
        half.potentialDemand = market.potentialDemand.clone();
        half.price = market.price.clone();
        market.sourcing.forEach((plant, shares) -> half.sourcing.put(plant, shares.clone()));
        recipe.markets.add(half);
        join(recipe, market.id, half.id);
        for (LaneCost lane : new ArrayList<>(recipe.laneCosts)) {
            if (lane.market().equals(market.id)) {
                recipe.laneCosts.add(copy(lane, lane.plant(), half.id, lane.carrier()));
            }
        }
    }

    private static void join(TenderRecipe recipe, String node, String twin) {
        if (!recipe.arcs.isEmpty()) {
            recipe.arcs.add(new Arc(node, twin, 0));
        }
    }

    private static LaneCost copy(LaneCost lane, String plant, String market, String carrier) {
        return new LaneCost(plant, market, carrier, lane.cost().clone(), lane.serviceFactor());
    }

    private static void scale(double[] values, double factor) {
        for (int period = 0; period < values.length; period++) {
            values[period] *= factor;
        }
    }
}
