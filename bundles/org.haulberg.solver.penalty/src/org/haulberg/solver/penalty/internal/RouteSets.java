package org.haulberg.solver.penalty.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.haulberg.game.Arcs;
import org.haulberg.game.Game;

/**
 * The routes that get a flow in the model: a lane's listed routes, or else its cheapest. Closed routes are left out, and
 * routes of equal cost count as one. A listed lane cost is the lane's one route.
 */
final class RouteSets {
    private record Hop(int from, int to) {}

    private final Game game;
    private Map<Hop, List<Integer>> arcsByHop;

    RouteSets(Game game) {
        this.game = game;
    }

    /** The most routes that a market can have in a period, known without routing. */
    static long most(Game game, int market) {
        long count = 0;
        for (int plant = 0; plant < game.plants().count(); plant++) {
            count += Math.max(1, game.listedRoutes(plant, market).size());
        }
        return count * game.carriers().count();
    }

    List<Route> into(int market, int period) {
        List<Route> routes = new ArrayList<>();
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                boolean routed = game.hasNetwork() && !game.routing().isListed(plant, market, carrier, period);
                List<List<Integer>> listed = routed ? game.listedRoutes(plant, market) : List.of();
                TreeSet<Double> costs = new TreeSet<>();
                if (listed.isEmpty()) {
                    costs.add(game.routing().cost(plant, market, carrier, period));
                }
                for (List<Integer> stops : listed) {
                    costs.add(cost(stops, carrier, period) + game.carriers().handlingCost(carrier));
                }
                for (double cost : costs.headSet(Double.POSITIVE_INFINITY)) {
                    routes.add(new Route(plant, carrier, cost));
                }
            }
        }
        return routes;
    }

    private double cost(List<Integer> stops, int carrier, int period) {
        double sum = 0;
        for (int stop = 0; stop + 1 < stops.size(); stop++) {
            double least = Double.POSITIVE_INFINITY;
            for (int arc : arcsByHop().getOrDefault(new Hop(stops.get(stop), stops.get(stop + 1)), List.of())) {
                least = Math.min(least, game.tariffs().cost(arc, carrier, period));
            }
            sum += least;
        }
        return sum;
    }

    private Map<Hop, List<Integer>> arcsByHop() {
        if (arcsByHop == null) {
            arcsByHop = new HashMap<>();
            Arcs arcs = game.arcs();
            for (int arc = 0; arc < arcs.count(); arc++) {
                arcsByHop
                        .computeIfAbsent(new Hop(arcs.from(arc), arcs.to(arc)), hop -> new ArrayList<>())
                        .add(arc);
                if (arcs.twoWay(arc)) {
                    arcsByHop
                            .computeIfAbsent(new Hop(arcs.to(arc), arcs.from(arc)), hop -> new ArrayList<>())
                            .add(arc);
                }
            }
        }
        return arcsByHop;
    }
}
