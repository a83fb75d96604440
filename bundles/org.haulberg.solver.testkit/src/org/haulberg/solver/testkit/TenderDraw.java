package org.haulberg.solver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.solver.testkit.RandomGames.Size;
import org.haulberg.solver.testkit.TenderGames.Trait;
import org.haulberg.solver.testkit.TenderRecipe.Arc;
import org.haulberg.solver.testkit.TenderRecipe.Carrier;
import org.haulberg.solver.testkit.TenderRecipe.LaneCost;
import org.haulberg.solver.testkit.TenderRecipe.Market;
import org.haulberg.solver.testkit.TenderRecipe.Plant;

/**
 * Draws one recipe. It is feasible because each fixed quantity is given a lane that never closes, with a carrier whose
 * fleet and a plant whose capacity suffice for it; leaving out the other limited fleets then delivers it.
 */
final class TenderDraw {
    private static final double MEAN_DEMAND = 100;
    private static final double HUGE = 1e6;
    private static final int MOST_FLEETS_ON_A_NETWORK = 5;
    private static final int MOST_LANES_TO_A_MARKET = 3;
    private static final int MOST_BIDS_ON_A_LANE = 4;

    private final Draws draws;
    private final Size size;
    private final Set<Trait> traits;
    private final List<DemandCurve> curves;
    private final TenderRecipe recipe;
    private final double totalDemand;
    private final double chanceOfFreeFreight;

    TenderDraw(long seed, Size size, Set<Trait> traits, Set<DemandCurve> curves) {
        this.size = size;
        this.traits = traits;
        this.curves = List.copyOf(new TreeSet<>(curves));
        draws = new Draws(seed);
        double step = oneOf(1, 1, 0.25, 3);
        recipe = new TenderRecipe(
                Periods.of(0, size.periods() * step, step, has(Trait.TIES) ? 0 : draws.uniform(0, 0.02)));
        totalDemand = MEAN_DEMAND * size.markets();
        chanceOfFreeFreight = has(Trait.FREE_FREIGHT) ? oneOf(0.3, 1) : 0;
    }

    TenderRecipe recipe() {
        recipe.costSpread = has(Trait.NO_SPREAD)
                ? 0
                : has(Trait.ODD_SPREAD) ? oneOf(0.002, 0.01, 0.5, 1) : draws.uniform(0.05, 0.25);
        for (int plant = 0; plant < size.plants(); plant++) {
            recipe.plants.add(plant("p" + plant));
        }
        for (int carrier = 0; carrier < size.carriers(); carrier++) {
            recipe.carriers.add(carrier(carrier));
        }
        for (int market = 0; market < size.markets(); market++) {
            recipe.markets.add(market("m" + market));
        }
        if (has(Trait.NETWORK)) {
            addNetwork();
        }
        recipe.markets.forEach(this::addLanes);
        makeFeasible();
        if (has(Trait.CENTS) || has(Trait.MILLIONS)) {
            TenderChanges.scaleMoney(recipe, has(Trait.CENTS) ? 100 : 1e-6);
        }
        return recipe;
    }

    private Plant plant(String id) {
        Plant plant = new Plant();
        plant.id = id;
        double fair = totalDemand / size.plants();
        double capacity = fair * (has(Trait.SCARCE_CAPACITY) ? 0.25 : 1) * draws.uniform(0.6, 1.6);
        plant.capacity = series(Math.rint(capacity * (has(Trait.HUGE_CAPACITY) ? HUGE : 1)), 0);
        double cost = amount(10, 30);
        plant.productionCost = series(cost, cost);
        plant.holdingCost = recipe.always(has(Trait.FREE_STORAGE) ? 0 : amount(0.5, 2.5));
        plant.initialStock = has(Trait.STOCKS) && draws.chance(0.5) ? Math.rint(draws.uniform(0, fair)) : 0;
        if (has(Trait.GLUT) && draws.chance(0.7)) {
            plant.initialStock = Math.rint(fair * size.periods() * recipe.periods.span(0) * draws.uniform(1, 10));
        }
        return plant;
    }

    private Carrier carrier(int index) {
        Carrier carrier = new Carrier();
        carrier.id = "c" + index;
        carrier.owner = has(Trait.OWNERS) ? "o" + draws.whole(0, size.carriers() / 2) : carrier.id;
        boolean free = draws.chance(chanceOfFreeFreight);
        carrier.costFactor = free ? 0 : has(Trait.TIES) ? 1 : draws.uniform(0.8, 1.3);
        carrier.handlingCost = free || has(Trait.TIES) ? 0 : draws.uniform(0, 3);
        carrier.maxMarkup = has(Trait.NO_MARKUP) ? 0 : has(Trait.OWNERS) ? oneOf(0, 0.3, 0.8, 2) : 0.8;
        carrier.serviceFactor = has(Trait.SERVICE_FACTORS) ? serviceFactor() : 1;
        carrier.fleet = recipe.always(Double.POSITIVE_INFINITY);
        boolean mayBeLimited = !has(Trait.NETWORK) || index < MOST_FLEETS_ON_A_NETWORK;
        if (mayBeLimited && has(Trait.FLEETS) && draws.chance(0.7)) {
            double fleet = Math.ceil(totalDemand / size.carriers() * draws.uniform(0.1, 0.9));
            boolean huge = has(Trait.HUGE_CAPACITY) && draws.chance(0.3);
            carrier.fleet = series(huge ? HUGE * fleet : fleet, Double.POSITIVE_INFINITY);
        }
        if (mayBeLimited && has(Trait.ZERO_FLEETS) && draws.chance(0.5)) {
            double chance = oneOf(0.4, 1);
            Arrays.setAll(carrier.fleet, period -> draws.chance(chance) ? 0 : carrier.fleet[period]);
        }
        return carrier;
    }

    private Market market(String id) {
        Market market = new Market();
        market.id = id;
        market.curve = curves.get(draws.whole(0, curves.size() - 1));
        double demand = Math.rint(amount(0.2 * MEAN_DEMAND, 1.8 * MEAN_DEMAND));
        double price = amount(30, 110);
        market.potentialDemand = series(demand, 0);
        market.price = market.curve == DemandCurve.FIXED_QUANTITY && draws.chance(0.5)
                ? recipe.always(0)
                : series(price, price);
        market.priceSensitivity = demand / (2 * price);
        market.elasticity = oneOf(1.2, 1.5, 2, 3, 5);
        if (has(Trait.FIXED_SOURCING) && draws.chance(0.5)) {
            double chance = oneOf(0.5, 1);
            for (int plant : some(size.plants(), MOST_LANES_TO_A_MARKET)) {
                double share = amount(1, 5);
                double[] shares = recipe.always(0);
                Arrays.setAll(shares, period -> draws.chance(chance) ? share : 0);
                market.sourcing.put(recipe.plants.get(plant).id, shares);
            }
        }
        return market;
    }

    /** A random tree over all sites, and half as many arcs again. One plant may stand in a market. */
    private void addNetwork() {
        List<String> nodes = new ArrayList<>();
        recipe.markets.forEach(market -> nodes.add(market.id));
        recipe.plants.forEach(plant -> nodes.add(plant.id));
        for (int node = 1; node < nodes.size(); node++) {
            boolean beside = node == size.markets() && draws.chance(0.3);
            recipe.arcs.add(new Arc(nodes.get(draws.whole(0, node - 1)), nodes.get(node), beside ? 0 : amount(1, 9)));
            if (draws.chance(0.5)) {
                recipe.arcs.add(new Arc(nodes.get(draws.whole(0, node - 1)), nodes.get(node), amount(1, 9)));
            }
        }
    }

    private void addLanes(Market market) {
        if (has(Trait.NETWORK) ? draws.chance(0.7) : has(Trait.SEASONS) && draws.chance(0.05)) {
            return;
        }
        Set<String> plants = new TreeSet<>(draws.chance(0.9) ? market.sourcing.keySet() : Set.of());
        some(size.plants(), MOST_LANES_TO_A_MARKET).forEach(plant -> plants.add(recipe.plants.get(plant).id));
        for (String plant : plants) {
            double distance = amount(4, 20);
            for (int carrier : some(size.carriers(), MOST_BIDS_ON_A_LANE)) {
                double cost = has(Trait.TIES) ? distance : distance * draws.uniform(0.8, 1.3);
                double[] costs = series(draws.chance(chanceOfFreeFreight) ? 0 : cost, GameBuilder.CLOSED);
                double factor = has(Trait.SERVICE_FACTORS) && draws.chance(0.3) ? serviceFactor() : Double.NaN;
                recipe.laneCosts.add(new LaneCost(plant, market.id, recipe.carriers.get(carrier).id, costs, factor));
            }
        }
    }

    private void makeFeasible() {
        double[][] shipped = new double[size.plants()][size.periods()];
        double[][] hauled = new double[size.carriers()][size.periods()];
        for (Market market : recipe.markets) {
            if (market.curve == DemandCurve.FIXED_QUANTITY) {
                supply(market, shipped, hauled);
            }
        }
        for (int index = 0; index < size.carriers(); index++) {
            raise(recipe.carriers.get(index).fleet, hauled[index]);
        }
        for (int index = 0; index < size.plants(); index++) {
            Plant plant = recipe.plants.get(index);
            raise(plant.capacity, shipped[index]);
            double spare = plant.initialStock;
            for (int period = 0; period < size.periods(); period++) {
                spare += recipe.periods.span(period) * (plant.capacity[period] - shipped[index][period]);
            }
            if (has(Trait.STOCKS) && draws.chance(0.5)) {
                plant.closingStock = Math.floor(Math.min(spare, totalDemand) * draws.uniform(0, 0.9));
            }
        }
    }

    /** Opens a lane from each plant that must supply the market, or from one of its choice, and books the loads. */
    private void supply(Market market, double[][] shipped, double[][] hauled) {
        int home = draws.whole(0, size.plants() - 1);
        for (int plant = 0; plant < size.plants(); plant++) {
            String id = recipe.plants.get(plant).id;
            if (plant == home || market.sourcing.containsKey(id)) {
                int carrier = draws.whole(0, size.carriers() - 1);
                double[] costs = recipe.always(draws.chance(chanceOfFreeFreight) ? 0 : amount(4, 20));
                recipe.laneCosts.add(new LaneCost(id, market.id, recipe.carriers.get(carrier).id, costs, Double.NaN));
                for (int period = 0; period < size.periods(); period++) {
                    double all = 0;
                    for (double[] shares : market.sourcing.values()) {
                        all += shares[period];
                    }
                    double own =
                            market.sourcing.containsKey(id) ? market.sourcing.get(id)[period] : 0;
                    double load = market.potentialDemand[period] * (all > 0 ? own / all : plant == home ? 1 : 0);
                    shipped[plant][period] += load;
                    hauled[carrier][period] += load;
                }
            }
        }
    }

    /** An elastic market that could get nothing would value a unit without limit, and no finite values would prove that. */
    private void raise(double[] limits, double[] needs) {
        double spare = curves.contains(DemandCurve.CONSTANT_ELASTICITY) ? 1 : 0;
        Arrays.setAll(
                limits,
                period -> needs[period] > 0
                        ? Math.max(limits[period], Math.ceil(needs[period]) + spare)
                        : limits[period]);
    }

    /** A value for each period: the usual one, or with seasons one near it, and now and then the exception. */
    private double[] series(double usual, double exception) {
        double[] values = recipe.always(usual);
        if (has(Trait.SEASONS) && draws.chance(0.6)) {
            Arrays.setAll(values, period -> draws.chance(0.15) ? exception : usual * amount(0.5, 1.5));
        }
        return values;
    }

    /** From 1 to {@code most} of the indices below {@code count}, ascending. */
    private Set<Integer> some(int count, int most) {
        Set<Integer> chosen = new TreeSet<>();
        for (int tries = draws.whole(1, most + 1); tries > 0 && chosen.size() < most; tries--) {
            chosen.add(draws.whole(0, count - 1));
        }
        return chosen;
    }

    private double serviceFactor() {
        return has(Trait.TIES) ? oneOf(1, 1, 2) : draws.uniform(0.7, 1.4);
    }

    private double amount(double from, double to) {
        return has(Trait.TIES) ? oneOf(from, (from + to) / 2, (from + to) / 2, to) : draws.uniform(from, to);
    }

    private double oneOf(double... values) {
        return values[draws.whole(0, values.length - 1)];
    }

    private boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
