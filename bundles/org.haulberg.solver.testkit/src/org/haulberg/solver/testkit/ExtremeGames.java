package org.haulberg.solver.testkit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;

/** Small games at the edges of what the model allows, all with a feasible plan. Needs no JUnit. */
public final class ExtremeGames {
    private static final Periods THREE = Periods.of(0, 3, 1, 0.02);

    private ExtremeGames() {}

    /** The games by a name that says what is extreme about each. */
    public static Map<String, Game> all() {
        Map<String, GameBuilder> games = new LinkedHashMap<>();
        games.put(
                "no holding cost", bare(THREE, 1, 1, 1).plant("A", 2500, 10, 0).plant("C", 2000, 14, 0));
        games.put(
                "no production cost",
                bare(THREE, 1, 1, 1).plant("A", 2500, 0, 2).plant("C", 2000, 0, 1));
        games.put("no costs at all", bare(THREE, 1, 1, 0).plant("A", 9000, 0, 0).plant("C", 9000, 0, 0));
        games.put("a plant without capacity", usual().plant("B", 0, 5, 1));
        games.put("a plant with only stock", usual().plant("B", 0, 5, 1).stock("B", 700, 100));
        games.put("no capacity anywhere", bare(THREE, 1, 1, 1).plant("A", 0, 10, 2));
        games.put("no capacity at first", usual().stock("A", 0, 0).capacity("A", 0, 0));
        games.put("a capacity of 1e9", usual().plant("B", 1e9, 5, 1));
        games.put("far more stock than demand", usual().stock("A", 1e7, 0));
        games.put("a closing stock that takes all capacity", usual().stock("C", 0, 6000));
        games.put("a period without demand", withoutDemand(usual(), 1));
        games.put("no demand at all", withoutDemand(withoutDemand(withoutDemand(usual(), 0), 1), 2));
        games.put("a market that nobody reaches", usual().market("island", 2, 3000));
        games.put(
                "a plant that reaches no market",
                usual().plant("island", 100, 5, 1).stock("island", 10, 150));
        games.put("a carrier without routes", closed(usual(), "blue"));
        games.put("identical carriers", usual().carrier("twin", 20, 1).carrier("other twin", 20, 1));
        games.put("rivalry near its limit", usual().rivalry("red", "blue", 16.5).rivalry("blue", "red", 14.5));
        games.put(
                "a haul that costs 1e6", usual().arc("cd", "C", "D", true, 1e6).market("D", 2, 3000));
        games.put(
                "markets of very different sizes",
                usual().arc("cd", "C", "D", true, 2).market("D", 1e-4, 0.1));
        games.put("listed routes that tie", tied(usual()));
        games.put("one period", usual(Periods.of(0, 1, 1, 0), 1, 1));
        games.put("short periods", usual(Periods.of(0, 0.03, 0.01, 0.02), 1, 1));
        games.put("steep discounting", usual(Periods.of(0, 6, 1, 2), 1, 1));
        games.put("the paper's convention", usual(Periods.asInPaper(0, 2, 1, 0.02), 1, 1));
        games.put("money in millions", usual(THREE, 1e-6, 1));
        games.put("money in cents", usual(THREE, 100, 1));
        games.put("goods in thousands", usual(THREE, 1000, 1e-3));
        Map<String, Game> built = new LinkedHashMap<>();
        games.forEach((name, game) -> built.put(name, game.build()));
        return Collections.unmodifiableMap(built);
    }

    private static GameBuilder usual() {
        return usual(THREE, 1, 1);
    }

    private static GameBuilder usual(Periods periods, double price, double goods) {
        return bare(periods, price, goods, 1)
                .plant("A", 2500 * goods, 10 * price, 2 * price)
                .stock("A", 400 * goods, 0)
                .plant("C", 2000 * goods, 14 * price, price);
    }

    /** Three markets in a row and two carriers, without plants. */
    private static GameBuilder bare(Periods periods, double price, double goods, double haul) {
        double sensitivity = goods / price;
        return Game.over(periods)
                .arc("ab", "A", "B", true, 6 * haul * price)
                .arc("bc", "B", "C", true, 9 * haul * price)
                .carrier("red", 15 * sensitivity, 1)
                .carrier("blue", 17 * sensitivity, 1.1)
                .rivalry("red", "blue", 0.4 * sensitivity)
                .rivalry("blue", "red", 0.6 * sensitivity)
                .market("A", 2 * sensitivity, 3000 * goods)
                .market("B", 3 * sensitivity, 4000 * goods)
                .market("C", 4 * sensitivity, 2000 * goods)
                .potentialDemand("B", periods.count() - 1, 7000 * goods);
    }

    private static GameBuilder withoutDemand(GameBuilder game, int period) {
        return game.potentialDemand("A", period, 0)
                .potentialDemand("B", period, 0)
                .potentialDemand("C", period, 0);
    }

    private static GameBuilder closed(GameBuilder game, String carrier) {
        return game.arcCost("ab", carrier, GameBuilder.CLOSED).arcCost("bc", carrier, GameBuilder.CLOSED);
    }

    private static GameBuilder tied(GameBuilder game) {
        return game.arc("ac", "A", "C", true, 15).route(List.of("A", "C")).route(List.of("A", "B", "C"));
    }
}
