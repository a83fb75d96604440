package org.haulberg.game;

import java.util.List;
import java.util.Map;

/**
 * A freight pricing game, as solvers see it: immutable, valid, and addressed by index. Make one with {@link #over}.
 *
 * <p>The shipper moves first, with a price for each market and a production rate for each plant in each period. The
 * carriers answer with a rate and a route on each lane, which is a pair of a plant and a market.
 */
public final class Game {
    private final Periods periods;
    private final Nodes nodes;
    private final Arcs arcs;
    private final Tariffs tariffs;
    private final Carriers carriers;
    private final Plants plants;
    private final Markets markets;
    private final Map<Long, List<List<Integer>>> listedRoutes;
    private volatile Routing routing;

    Game(GameBuilder parts) {
        periods = parts.periods();
        nodes = parts.nodes();
        arcs = parts.arcs();
        carriers = parts.carriers();
        tariffs = parts.tariffs(arcs);
        plants = parts.plants();
        markets = parts.markets();
        listedRoutes = parts.listedRoutes();
    }

    /** Starts a game over the given periods. */
    public static GameBuilder over(Periods periods) {
        return new GameBuilder(periods);
    }

    static long pair(int fromNode, int toNode) {
        // An odd multiplier keeps pairs apart, and their hash codes too.
        return fromNode * 0x1_0000_9E37L + toNode;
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

    /** The NPV that the shipper would earn if goods and freight were free: the game's natural scale of money. */
    public double revenueCeiling() {
        double sum = 0;
        for (int market = 0; market < markets.count(); market++) {
            for (int period = 0; period < periods.count(); period++) {
                double potential = markets.potentialDemand(market, period);
                sum += periods.weight(period) * potential * potential / (4 * markets.priceSensitivity(market));
            }
        }
        return sum;
    }
}
