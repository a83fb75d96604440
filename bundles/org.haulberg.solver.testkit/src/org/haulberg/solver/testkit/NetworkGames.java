package org.haulberg.solver.testkit;

import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.solver.testkit.RandomGames.Kind;
import org.haulberg.solver.testkit.RandomGames.Size;

/** Draws a game on a random tree with some further arcs, one-way streets, closures and tariffs. */
final class NetworkGames {
    /**
     * What sets a kind of game apart.
     *
     * @param haul the highest cost of an arc
     * @param sensitivity the factor on the markets' price sensitivity
     * @param supply the plants' capacity, as a share of the potential demand
     * @param holding the factor on holding costs
     * @param rivalry the most of a carrier's own price sensitivity that its rivals take up
     */
    private record Traits(double haul, double sensitivity, double supply, double holding, double rivalry) {}

    private static final double MEAN_POTENTIAL = 3000;

    private final Draws draws;
    private final Size size;
    private final Traits traits;
    private final GameBuilder game;
    private final double step;
    private final int nodes;

    private NetworkGames(long seed, Kind kind, Size size) {
        this.size = size;
        draws = new Draws(seed);
        traits = switch (kind) {
            case ORDINARY -> new Traits(10, 1, 0.5, 1, 0.15);
            case SCARCE_CAPACITY -> new Traits(60, 1, 0.15, 1, 0.2);
            case LONG_HAULS -> new Traits(700, 0.15, 0.5, 1, 0.9);
            case SENSITIVE_MARKETS -> new Traits(60, 3, 0.15, 1, 0.2);
            case BURDENSOME_STOCK -> new Traits(7, 15, 0.05, 12, 0.2);
        };
        step = 0.5 * (1 << draws.whole(0, 2));
        game = Game.over(Periods.of(0, step * size.periods(), step, draws.uniform(0, 0.3) / (size.periods() + 6)));
        nodes = Math.max(size.markets(), size.plants());
    }

    static Game draw(long seed, Kind kind, Size size) {
        NetworkGames drawing = new NetworkGames(seed, kind, size);
        drawing.addCarriers();
        drawing.addNetwork();
        drawing.addMarkets();
        drawing.addPlants();
        return drawing.game.build();
    }

    private void addCarriers() {
        double[] own = new double[size.carriers()];
        for (int carrier = 0; carrier < own.length; carrier++) {
            own[carrier] = draws.uniform(12, 20);
            game.carrier(carrier(carrier), own[carrier], draws.uniform(0.7, 1.3));
        }
        for (int rival = 0; rival < own.length; rival++) {
            for (int carrier = 0; carrier < own.length; carrier++) {
                if (carrier != rival) {
                    double share = draws.uniform(0, traits.rivalry()) / (own.length - 1);
                    game.rivalry(carrier(carrier), carrier(rival), share * own[rival]);
                }
            }
        }
    }

    private void addNetwork() {
        for (int node = 0; node < nodes; node++) {
            game.node(node(node), node == 0 || !draws.chance(0.08));
        }
        for (int arc = 1; arc < nodes + nodes / 2; arc++) {
            boolean inTree = arc < nodes;
            int from = inTree ? arc : draws.whole(0, nodes - 1);
            int to = inTree ? draws.whole(0, arc - 1) : (from + draws.whole(1, nodes - 1)) % nodes;
            String id = "a" + arc;
            game.arc(id, node(from), node(to), inTree || draws.chance(0.6), haul());
            String carrier = carrier(draws.whole(0, size.carriers() - 1));
            double tariff = draws.chance(0.3) ? GameBuilder.CLOSED : haul();
            if (draws.chance(0.2)) {
                game.arcCost(id, carrier, tariff);
            } else if (draws.chance(0.2)) {
                game.arcCost(id, carrier, draws.whole(0, size.periods() - 1), tariff);
            }
        }
    }

    private void addMarkets() {
        for (int market = 0; market < size.markets(); market++) {
            game.market(node(market), traits.sensitivity() * draws.uniform(1.5, 5), MEAN_POTENTIAL);
            for (int period = 0; period < size.periods(); period++) {
                game.potentialDemand(node(market), period, draws.uniform(1000, 5000));
            }
        }
    }

    private void addPlants() {
        double share = MEAN_POTENTIAL * size.markets() / size.plants();
        int first = draws.whole(0, nodes - 1);
        for (int plant = 0; plant < size.plants(); plant++) {
            String id = node((first + plant * nodes / size.plants()) % nodes);
            double capacity = traits.supply() * share * draws.uniform(0.5, 1.5);
            game.plant(id, capacity, draws.uniform(8, 30), traits.holding() * draws.uniform(1.5, 5));
            double closing = draws.chance(0.3) ? draws.uniform(0, 0.2) * capacity * step : 0;
            game.stock(id, draws.uniform(0, 0.25) * share, closing);
            for (int period = 0; period < size.periods(); period++) {
                if (draws.chance(0.3)) {
                    game.productionCost(id, period, draws.uniform(8, 30));
                }
            }
        }
    }

    private double haul() {
        return traits.haul() * draws.uniform(0.1, 1);
    }

    private static String node(int index) {
        return "n" + index;
    }

    private static String carrier(int index) {
        return "c" + (index + 1);
    }
}
