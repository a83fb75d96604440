package org.haulberg.game.verify;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;

/** The least cost of each lane to each carrier, from one tree for each plant and distinct tariff. */
final class LaneCosts {
    private static final int PARALLEL_ARCS = 20_000;

    private final Game game;
    private final Network network;
    /** By period, carrier, plant and market. */
    private final double[][][][] costs;

    LaneCosts(Game game, int threads) {
        this.game = game;
        network = new Network(game);
        costs = new double[game.periods().count()][game.carriers().count()][][];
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
                    fromPlant(tree % plants, game.tariffs().costs(tariff[0], tariff[1]));
        });
    }

    /** Infinite where the carrier has no route. */
    double of(int plant, int market, int carrier, int period) {
        return costs[period][carrier][plant][market];
    }

    private double[] fromPlant(int plant, double[] arcCosts) {
        double[] distance = network.distances(game.plants().node(plant), arcCosts);
        double[] least = new double[game.markets().count()];
        for (int market = 0; market < least.length; market++) {
            List<List<Integer>> listed = game.listedRoutes(plant, market);
            least[market] = listed.isEmpty() ? distance[game.markets().node(market)] : Double.POSITIVE_INFINITY;
            for (List<Integer> stops : listed) {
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
