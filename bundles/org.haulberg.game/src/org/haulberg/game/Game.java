package org.haulberg.game;

import java.util.List;
import java.util.Map;

/**
 * A freight pricing game, as solvers see it: immutable, valid, and addressed by index. Make one with {@link #over}.
 *
 * <p>The shipper moves first, with a price for each market and a production rate for each plant in each period. The
 * carriers answer on each lane, which is a pair of a plant and a market, as the game's {@link MarketRule} says.
 */
public final class Game {
    private final MarketRule rule;
    private final double costSpread;
    private final Periods periods;
    private final Nodes nodes;
    private final Arcs arcs;
    private final Tariffs tariffs;
    private final Carriers carriers;
    private final Plants plants;
    private final Markets markets;
    private final Map<Long, List<List<Integer>>> listedRoutes;
    private final ListedCosts listedCosts;
    private final Sourcing sourcing;
    private volatile Routing routing;
    private volatile Lanes lanes;

    Game(GameBuilder parts) {
        rule = parts.rule();
        costSpread = parts.costSpread();
        periods = parts.periods();
        nodes = parts.nodes();
        arcs = parts.arcs();
        carriers = parts.carriers();
        tariffs = parts.tariffs(arcs);
        plants = parts.plants();
        markets = parts.markets();
        listedRoutes = parts.listedRoutes();
        listedCosts = parts.listedCosts();
        sourcing = parts.sourcing();
    }

    private Game(Game own, Game earlier) {
        rule = own.rule;
        costSpread = own.costSpread;
        periods = own.periods;
        nodes = own.nodes;
        arcs = own.arcs;
        carriers = own.carriers;
        tariffs = earlier.tariffs;
        plants = own.plants;
        markets = own.markets;
        listedRoutes = own.listedRoutes;
        listedCosts = own.listedCosts;
        sourcing = own.sourcing;
    }

    /** Starts a game over the given periods. */
    public static GameBuilder over(Periods periods) {
        return new GameBuilder(periods);
    }

    static long pair(int fromNode, int toNode) {
        // An odd multiplier keeps pairs apart, and their hash codes too.
        return fromNode * 0x1_0000_9E37L + toNode;
    }

    /** How rates and volumes come about. */
    public MarketRule rule() {
        return rule;
    }

    /** Under the tender rule, how far a load's cost scatters about the carrier's mean: 1 over the Weibull shape. */
    public double costSpread() {
        return costSpread;
    }

    /** The horizon. */
    public Periods periods() {
        return periods;
    }

    /** The network's nodes. */
    public Nodes nodes() {
        return nodes;
    }

    /** The network's arcs. */
    public Arcs arcs() {
        return arcs;
    }

    /** What the arcs cost the carriers. */
    public Tariffs tariffs() {
        return tariffs;
    }

    /** The carriers. */
    public Carriers carriers() {
        return carriers;
    }

    /** The shipper's plants. */
    public Plants plants() {
        return plants;
    }

    /** The markets. */
    public Markets markets() {
        return markets;
    }

    /**
     * The only routes that a lane may use, each as its nodes; empty if it may use any. A listed route takes the
     * cheapest arc between each two stops, and may stop at nodes that are closed to through traffic.
     */
    public List<List<Integer>> listedRoutes(int plant, int market) {
        if (listedRoutes.isEmpty()) {
            return List.of();
        }
        return listedRoutes.getOrDefault(pair(plants.node(plant), markets.node(market)), List.of());
    }

    /**
     * Whether lanes follow from routes. Without arcs only the listed lanes exist; but a game under the paper's rule that
     * lists none still has the lane from a plant to a market at its own node.
     */
    public boolean hasNetwork() {
        return arcs.count() > 0 || rule == MarketRule.PAPER && listedCosts.count() == 0;
    }

    /** The lane costs that were listed, which replace those of the routes. */
    public ListedCosts listedCosts() {
        return listedCosts;
    }

    /** The proportions in which markets must take their goods from the plants. */
    public Sourcing sourcing() {
        return sourcing;
    }

    /** The lanes that exist and their carriers' costs, found on the first call and kept. */
    public Lanes lanes() {
        return lanes(1);
    }

    /** The lanes, with the routes found on up to the given number of threads on the first call, and kept. */
    public Lanes lanes(int threads) {
        Lanes found = lanes;
        if (found == null) {
            found = new Lanes(this, routing(threads));
            lanes = found;
        }
        return found;
    }

    /** The cheapest routes, found on the first call and kept. */
    public Routing routing() {
        return routing(1);
    }

    /** The cheapest routes, found with up to the given number of threads on the first call and kept. */
    public Routing routing(int threads) {
        Routing found = routing;
        if (found == null) {
            found = new Routing(this, threads);
            routing = found;
        }
        return found;
    }

    /**
     * A game equal to this one that takes its routes, and the verifier's, from an earlier game instead of finding them
     * again. If the lanes' costs are the same too, it takes those as well. It is this game if the network, the tariffs,
     * the sites or the number of periods differ. The earlier game's routes are found now, if they have not been.
     */
    public Game reusing(Game earlier) {
        if (earlier == this || !hasRoutesOf(earlier)) {
            return this;
        }
        Game shared = new Game(this, earlier);
        shared.routing = new Routing(shared, earlier.routing());
        boolean sameLanes = rule == MarketRule.TENDER && listedCosts.isSameAs(earlier.listedCosts);
        for (int carrier = 0; carrier < carriers.count(); carrier++) {
            sameLanes &= carriers.handlingCost(carrier) == earlier.carriers.handlingCost(carrier)
                    && carriers.serviceFactor(carrier) == earlier.carriers.serviceFactor(carrier);
        }
        shared.lanes = sameLanes ? earlier.lanes() : null;
        return shared;
    }

    private boolean hasRoutesOf(Game other) {
        boolean same = hasNetwork() == other.hasNetwork()
                && nodes.count() == other.nodes.count()
                && plants.count() == other.plants.count()
                && markets.count() == other.markets.count()
                && tariffs.isSameAs(other.tariffs)
                && listedRoutes.equals(other.listedRoutes);
        for (int node = 0; same && node < nodes.count(); node++) {
            same = nodes.through(node) == other.nodes.through(node);
        }
        for (int plant = 0; same && plant < plants.count(); plant++) {
            same = plants.node(plant) == other.plants.node(plant);
        }
        for (int market = 0; same && market < markets.count(); market++) {
            same = markets.node(market) == other.markets.node(market);
        }
        return same;
    }

    /**
     * The NPV that the shipper would earn if goods and freight were free: the game's natural scale of money. A
     * constant-elasticity market has no such limit, and counts with what it buys at its given price.
     */
    public double revenueCeiling() {
        double sum = 0;
        for (int market = 0; market < markets.count(); market++) {
            for (int period = 0; period < periods.count(); period++) {
                double potential = markets.potentialDemand(market, period);
                sum += markets.curve(market) == DemandCurve.LINEAR
                        ? periods.weight(period) * potential * potential / (4 * markets.priceSensitivity(market))
                        : periods.weight(period) * potential * markets.price(market, period);
            }
        }
        return sum;
    }
}
