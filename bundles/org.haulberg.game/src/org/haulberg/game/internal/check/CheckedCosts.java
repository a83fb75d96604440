package org.haulberg.game.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.haulberg.game.Game;
import org.haulberg.game.ListedCosts;
import org.haulberg.game.Parallel;
import org.haulberg.game.Tariffs;

/** The verifier's own cost of each lane to each carrier, from one tree for each plant and distinct tariff. */
public final class CheckedCosts {
    private static final int PARALLEL_ARCS = 20_000;

    /** Games share their tariffs only if all their routes are the same: see {@link Game#reusing}. */
    private static final Map<Tariffs, double[][][][]> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Game game;
    private final ListedCosts listed;
    /** By period, carrier, plant and market; null without a network. */
    private final double[][][][] routeCosts;
    /** By period, a number that rises whenever a carrier's route costs differ from those of the period before. */
    private final int[] stretches;

    /** Finds the cheapest routes, unless it has done so for this network before. */
    public CheckedCosts(Game game, int threads) {
        this.game = game;
        listed = game.listedCosts();
        double[][][][] known = KNOWN.get(game.tariffs());
        if (known == null && game.hasNetwork()) {
            known = search(threads);
            KNOWN.put(game.tariffs(), known);
        }
        routeCosts = known;
        stretches = new int[game.periods().count()];
        for (int period = 1; known != null && period < stretches.length; period++) {
            stretches[period] = stretches[period - 1] + (Arrays.equals(known[period], known[period - 1]) ? 0 : 1);
        }
    }

    /** Whether no route's cost changes from one of two periods to the other. */
    public boolean routesStay(int period, int other) {
        return stretches[period] == stretches[other];
    }

    /** Infinite where the carrier cannot serve the lane. */
    public double of(int plant, int market, int carrier, int period) {
        return of(listed.count() == 0 ? -1 : listed.find(plant, market, carrier), plant, market, carrier, period);
    }

    /** As above, given the carrier's entry in the listed costs, or -1. */
    public double of(int entry, int plant, int market, int carrier, int period) {
        if (entry >= 0 && !Double.isNaN(listed.cost(entry, period))) {
            return listed.cost(entry, period);
        }
        return routeCosts == null
                ? Double.POSITIVE_INFINITY
                : routeCosts[period][carrier][plant][market] + game.carriers().handlingCost(carrier);
    }

    private double[][][][] search(int threads) {
        ShortestDistances network = new ShortestDistances(game);
        double[][][][] costs =
                new double[game.periods().count()][game.carriers().count()][][];
        List<int[]> tariffs = new ArrayList<>();
        for (int period = 0; period < costs.length; period++) {
            for (int carrier = 0; carrier < costs[period].length; carrier++) {
                int alike = game.tariffs().firstPeriodAlike(carrier, period);
                if (alike == period) {
                    tariffs.add(new int[] {carrier, period});
                }
                costs[period][carrier] =
                        alike == period ? new double[game.plants().count()][] : costs[alike][carrier];
            }
        }
        int plants = game.plants().count();
        int trees = tariffs.size() * plants;
        Parallel.forEach((long) trees * game.arcs().count() > PARALLEL_ARCS ? threads : 1, trees, tree -> {
            int[] tariff = tariffs.get(tree / plants);
            costs[tariff[1]][tariff[0]][tree % plants] =
                    fromPlant(network, tree % plants, game.tariffs().costs(tariff[0], tariff[1]));
        });
        return costs;
    }

    private double[] fromPlant(ShortestDistances network, int plant, double[] arcCosts) {
        double[] distance = network.distances(game.plants().node(plant), arcCosts);
        double[] least = new double[game.markets().count()];
        for (int market = 0; market < least.length; market++) {
            List<List<Integer>> routes = game.listedRoutes(plant, market);
            least[market] = routes.isEmpty() ? distance[game.markets().node(market)] : Double.POSITIVE_INFINITY;
            for (List<Integer> stops : routes) {
                double sum = 0;
                for (int stop = 1; stop < stops.size(); stop++) {
                    sum += network.hop(stops.get(stop - 1), stops.get(stop), arcCosts);
                }
                least[market] = Math.min(least[market], sum);
            }
        }
        return least;
    }
}
