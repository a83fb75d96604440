package org.haulberg.solver.testkit;

import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;

/** Draws from Table 2 of Mozafari, Karimi and Mahootchi (2016), on the network and routes of its Table 1. */
final class PaperGames {
    private static final String ARCS = "1-2 1-3 1-4 2-3 3-4 2-5 3-6 4-7 5-6 6-7 5-8 6-8 7-8";
    private static final String ROUTES =
            "3>1 3>2 3>4 3>2>5 3>6>5 3>6 3>4>7 3>6>7" + " 8>6>3>1 8>5>2>1 8>7>4>1 8>5>2 8>6>3 8>7>4 8>5 8>6 8>7";
    private static final double[] OWN_SENSITIVITY = {15, 17, 19};
    private static final double[] CROSS_SENSITIVITY = {0.4, 0.6, 0.7};
    private static final int NODES = 8;

    private PaperGames() {}

    /** The third carrier is drawn last, so that both examples of one seed share all other data. */
    static Game draw(long seed, int carriers) {
        Draws draws = new Draws(seed);
        Periods periods = Periods.asInPaper(0, 10, 1, 0.01);
        GameBuilder game = Game.over(periods);
        for (int node = 1; node <= NODES; node++) {
            String market = String.valueOf(node);
            game.market(market, draws.uniform(1, 5), 0);
            for (int period = 0; period < periods.count(); period++) {
                game.potentialDemand(market, period, draws.uniform(1000, 5000));
            }
        }
        game.plant("3", 6000, 0, 0).plant("8", 5500, 0, 0);
        for (String plant : List.of("3", "8")) {
            game.stock(plant, 9000, 0);
            for (int period = 0; period < periods.count(); period++) {
                double cost = draws.uniform(8, 30);
                game.productionCost(plant, period, cost).holdingCost(plant, period, 0.2 * cost);
            }
        }
        for (String arc : ARCS.split(" ")) {
            game.arc(arc, arc.substring(0, 1), arc.substring(2), true, 0);
        }
        for (String route : ROUTES.split(" ")) {
            game.route(List.of(route.split(">")));
        }
        for (int carrier = 0; carrier < carriers; carrier++) {
            game.carrier(id(carrier), OWN_SENSITIVITY[carrier], 1);
            for (int rival = 0; rival < carrier; rival++) {
                game.rivalry(id(carrier), id(rival), CROSS_SENSITIVITY[carrier]);
                game.rivalry(id(rival), id(carrier), CROSS_SENSITIVITY[rival]);
            }
            for (String arc : ARCS.split(" ")) {
                game.arcCost(arc, id(carrier), draws.uniform(1, 10));
            }
        }
        return game.build();
    }

    private static String id(int carrier) {
        return "c" + (carrier + 1);
    }
}
