package org.haulberg.game;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.haulberg.game.internal.Roads;

/**
 * Each carrier's cheapest route on each lane. Route costs are linear in volume, so no other route matters.
 *
 * <p>There is one shortest-path tree for each plant and distinct tariff. Ties are broken the same way on every run.
 */
public final class Routing {
    private final Game game;
    private final Roads roads;
    /** By carrier, period and plant; periods with the same tariff share their entries. */
    private final Fan[][][] fans;

    Routing(Game game, int threads) {
        this.game = game;
        roads = new Roads(game.nodes(), game.arcs());
        int plants = game.plants().count();
        fans = new Fan[game.carriers().count()][game.periods().count()][];
        List<Fan> distinct = new ArrayList<>();
        for (int carrier = 0; carrier < fans.length; carrier++) {
            for (int period = 0; period < fans[carrier].length; period++) {
                int alike = game.tariffs().firstPeriodAlike(carrier, period);
                if (alike == period) {
                    fans[carrier][period] = new Fan[plants];
                    for (int plant = 0; plant < plants; plant++) {
                        fans[carrier][period][plant] = new Fan(plant, carrier, period);
                        distinct.add(fans[carrier][period][plant]);
                    }
                }
                fans[carrier][period] = fans[carrier][alike];
            }
        }
        boolean large = (long) distinct.size() * game.arcs().count() > 20_000;
        Parallel.forEach(
                large ? threads : 1,
                distinct.size(),
                index -> distinct.get(index).search());
    }

    /** The cost of hauling a unit on a lane (K); {@link Double#POSITIVE_INFINITY} if the carrier has no route. */
    public double cost(int plant, int market, int carrier, int period) {
        return fans[carrier][period][plant].costs[market];
    }

    /** The arcs of the cheapest route in driving order; empty if there is none, or the market is at the plant. */
    public List<Leg> route(int plant, int market, int carrier, int period) {
        Fan fan = fans[carrier][period][plant];
        List<Leg> legs = new ArrayList<>();
        if (fan.listed != null && fan.listed[market] != null) {
            for (int link : fan.listed[market]) {
                legs.add(leg(link));
            }
        } else if (Double.isFinite(fan.costs[market])) {
            int[] arrival = fan.arrival();
            int link = arrival[game.markets().node(market)];
            while (link != Roads.NONE) {
                legs.add(leg(link));
                link = arrival[roads.tail(link)];
            }
            Collections.reverse(legs);
        }
        return legs;
    }

    /** The nodes of the cheapest route, from the plant's to the market's; empty if there is no route. */
    public List<Integer> stops(int plant, int market, int carrier, int period) {
        List<Integer> stops = new ArrayList<>();
        if (Double.isFinite(cost(plant, market, carrier, period))) {
            stops.add(game.plants().node(plant));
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
    private final class Fan {
        private final int plant;
        private final int carrier;
        private final int period;
        private final double[] costs = new double[game.markets().count()];
        private int[][] listed;
        /** Trees are large and quick to find again, so they give way when memory is short. */
        private volatile SoftReference<int[]> tree;

        Fan(int plant, int carrier, int period) {
            this.plant = plant;
            this.carrier = carrier;
            this.period = period;
        }

        void search() {
            double[] arcCosts = game.tariffs().costs(carrier, period);
            Roads.Tree found = roads.tree(game.plants().node(plant), arcCosts);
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
                arrival = roads.tree(game.plants().node(plant), game.tariffs().costs(carrier, period))
                        .arrival();
                tree = new SoftReference<>(arrival);
            }
            return arrival;
        }

        private void consider(int market, List<Integer> stops, double[] arcCosts) {
            int[] links = new int[stops.size() - 1];
            Arrays.setAll(links, stop -> roads.cheapestLink(stops.get(stop), stops.get(stop + 1), arcCosts));
            double cost = 0;
            for (int link : links) {
                cost += link == Roads.NONE ? GameBuilder.CLOSED : arcCosts[link / 2];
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
