package org.haulberg.game;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.haulberg.game.internal.LinkGraph;

/**
 * Each carrier's cheapest route on each lane. Route costs are linear in volume, so no other route matters.
 *
 * <p>A listed lane cost replaces the route. There is one shortest-path tree for each plant and distinct tariff. Ties are broken the same way on every run.
 */
public final class Routing {
    private final Game game;
    private final LinkGraph graph;
    private final ListedCosts listedCosts;
    /** By carrier, period and plant; periods with the same tariff share their entries. */
    private final PlantRoutes[][][] routes;

    /** The routes of a game whose network, tariffs and sites are those of the earlier routing's. */
    Routing(Game game, Routing earlier) {
        this.game = game;
        graph = earlier.graph;
        listedCosts = game.listedCosts();
        routes = earlier.routes;
    }

    Routing(Game game, int threads) {
        this.game = game;
        graph = new LinkGraph(game.nodes(), game.arcs());
        listedCosts = game.listedCosts();
        int plants = game.plants().count();
        routes = new PlantRoutes[game.hasNetwork() ? game.carriers().count() : 0]
                [game.periods().count()][];
        List<PlantRoutes> distinct = new ArrayList<>();
        for (int carrier = 0; carrier < routes.length; carrier++) {
            for (int period = 0; period < routes[carrier].length; period++) {
                int alike = game.tariffs().firstPeriodAlike(carrier, period);
                if (alike == period) {
                    routes[carrier][period] = new PlantRoutes[plants];
                    for (int plant = 0; plant < plants; plant++) {
                        routes[carrier][period][plant] = new PlantRoutes(plant, carrier, period);
                        distinct.add(routes[carrier][period][plant]);
                    }
                }
                routes[carrier][period] = routes[carrier][alike];
            }
        }
        boolean large = (long) distinct.size() * game.arcs().count() > 20_000;
        Parallel.forEach(
                large ? threads : 1,
                distinct.size(),
                index -> distinct.get(index).search());
    }

    /**
     * The cost of hauling a unit on a lane (K): the listed cost, or else the cheapest route's and the handling cost. It
     * is {@link Double#POSITIVE_INFINITY} if the carrier cannot serve the lane.
     */
    public double cost(int plant, int market, int carrier, int period) {
        double listed = listedCost(plant, market, carrier, period);
        if (!Double.isNaN(listed)) {
            return listed;
        }
        return routes.length == 0
                ? GameBuilder.CLOSED
                : routes[carrier][period][plant].costs[market] + game.carriers().handlingCost(carrier);
    }

    /** Whether the lane's cost is listed, so that its freight takes no route through the network. */
    public boolean isListed(int plant, int market, int carrier, int period) {
        return !Double.isNaN(listedCost(plant, market, carrier, period));
    }

    private double listedCost(int plant, int market, int carrier, int period) {
        int entry = listedCosts.count() == 0 ? -1 : listedCosts.find(plant, market, carrier);
        return entry < 0 ? Double.NaN : listedCosts.cost(entry, period);
    }

    /**
     * The arcs of the cheapest route in driving order; empty if there is none, the lane's cost is listed, or the market
     * is at the plant.
     */
    public List<Leg> route(int plant, int market, int carrier, int period) {
        if (routes.length == 0 || isListed(plant, market, carrier, period)) {
            return new ArrayList<>();
        }
        PlantRoutes fromPlant = routes[carrier][period][plant];
        List<Leg> legs = new ArrayList<>();
        if (fromPlant.listed != null && fromPlant.listed[market] != null) {
            for (int link : fromPlant.listed[market]) {
                legs.add(leg(link));
            }
        } else if (Double.isFinite(fromPlant.costs[market])) {
            int[] arrival = fromPlant.arrival();
            int link = arrival[game.markets().node(market)];
            while (link != LinkGraph.NONE) {
                legs.add(leg(link));
                link = arrival[graph.tail(link)];
            }
            Collections.reverse(legs);
        }
        return legs;
    }

    /** The nodes of the cheapest route, or the two ends of a listed lane; empty if the carrier cannot serve it. */
    public List<Integer> stops(int plant, int market, int carrier, int period) {
        List<Integer> stops = new ArrayList<>();
        if (Double.isFinite(cost(plant, market, carrier, period))) {
            stops.add(game.plants().node(plant));
            if (isListed(plant, market, carrier, period) && game.markets().node(market) != stops.get(0)) {
                stops.add(game.markets().node(market));
            }
            for (Leg leg : route(plant, market, carrier, period)) {
                stops.add(
                        leg.forward() ? game.arcs().to(leg.arc()) : game.arcs().from(leg.arc()));
            }
        }
        return stops;
    }

    private static Leg leg(int link) {
        return new Leg(link / 2, link % 2 == 0);
    }

    /** The routes from one plant to all markets under one tariff. */
    private final class PlantRoutes {
        private final int plant;
        private final int carrier;
        private final int period;
        private final double[] costs = new double[game.markets().count()];
        private int[][] listed;
        /** Trees are large and quick to find again, so they give way when memory is short. */
        private volatile SoftReference<int[]> tree;

        PlantRoutes(int plant, int carrier, int period) {
            this.plant = plant;
            this.carrier = carrier;
            this.period = period;
        }

        void search() {
            double[] arcCosts = game.tariffs().costs(carrier, period);
            LinkGraph.Tree found = graph.tree(game.plants().node(plant), arcCosts);
            tree = new SoftReference<>(found.arrival());
            for (int market = 0; market < costs.length; market++) {
                List<List<Integer>> allowed = game.listedRoutes(plant, market);
                costs[market] = allowed.isEmpty() ? found.cost()[game.markets().node(market)] : GameBuilder.CLOSED;
                for (List<Integer> stops : allowed) {
                    consider(market, stops, arcCosts);
                }
            }
        }

        int[] arrival() {
            int[] arrival = tree.get();
            if (arrival == null) {
                arrival = graph.tree(game.plants().node(plant), game.tariffs().costs(carrier, period))
                        .arrival();
                tree = new SoftReference<>(arrival);
            }
            return arrival;
        }

        private void consider(int market, List<Integer> stops, double[] arcCosts) {
            int[] links = new int[stops.size() - 1];
            Arrays.setAll(links, stop -> graph.cheapestLink(stops.get(stop), stops.get(stop + 1), arcCosts));
            double cost = 0;
            for (int link : links) {
                cost += link == LinkGraph.NONE ? GameBuilder.CLOSED : arcCosts[link / 2];
            }
            if (cost < costs[market]) {
                costs[market] = cost;
                if (listed == null) {
                    listed = new int[costs.length][];
                }
                listed[market] = links;
            }
        }
    }
}
