package org.haulberg.game.internal.check;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;

/** Runs a check over all markets. They are cut into parts by the game alone, so sums do not depend on the threads. */
public final class MarketParts {
    private static final int VALUES_PER_PART = 50_000;
    private static final int MOST_PARTS = 64;

    private final Game game;
    private final int threads;
    private final int parts;

    /** Parts for a game with about the given number of volumes. */
    public MarketParts(Game game, double laneValues, int threads) {
        this.game = game;
        this.threads = threads;
        parts = (int) Math.min(Math.min(MOST_PARTS, game.markets().count()), 1 + laneValues / VALUES_PER_PART);
    }

    /** What all markets' checks find. Each part gets its own checker, which writes to the findings that it is given. */
    public CheckOutcome check(List<Condition> conditions, Function<CheckOutcome, IntConsumer> checkers) {
        CheckOutcome[] found = new CheckOutcome[parts];
        Parallel.forEach(threads, parts, part -> {
            found[part] = new CheckOutcome(game, conditions);
            IntConsumer checker = checkers.apply(found[part]);
            for (int market = first(part); market < first(part + 1); market++) {
                checker.accept(market);
            }
        });
        for (int part = 1; part < parts; part++) {
            found[0].add(found[part]);
        }
        return found[0];
    }

    /** A figure for each market. Each part gets its own function. */
    public double[] evaluate(Supplier<IntToDoubleFunction> functions) {
        double[] figures = new double[game.markets().count()];
        Parallel.forEach(threads, parts, part -> {
            IntToDoubleFunction function = functions.get();
            for (int market = first(part); market < first(part + 1); market++) {
                figures[market] = function.applyAsDouble(market);
            }
        });
        return figures;
    }

    private int first(int part) {
        return (int) ((long) part * game.markets().count() / parts);
    }
}
