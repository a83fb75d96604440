package org.haulberg.io.internal.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.RestrictedTender;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.InputException;

/** Reads the entries of a result's {@code lanes} and {@code tenders} into an equilibrium. */
final class LaneReader {
    private final ResultInput input;
    private final Game game;
    private final Equilibrium.Builder builder;
    /** By plant, market and carrier under the paper's rule, and by bid under the tender rule. */
    private final BitSet seen = new BitSet();

    LaneReader(ResultInput input, Equilibrium.Builder builder) {
        this.input = input;
        this.builder = builder;
        game = input.game();
    }

    void readLane() throws IOException, InputException {
        Set<String> keys = new HashSet<>();
        int[] ids = {-1, -1, -1};
        double[][] series = new double[2][];
        input.json().object(key -> {
            keys.add(key);
            switch (key) {
                case "carrier" ->
                    ids[2] = input.index(game.carriers(), key, input.json().text());
                case "rate" -> series[0] = input.series(input.isTender());
                case "volume" -> series[1] = input.series(false);
                default -> readEnd(key, ids);
            }
        });
        boolean whole = input.require(keys, "plant", "market", "carrier", "rate", "volume");
        if (ids[0] < 0 || ids[1] < 0 || ids[2] < 0) {
            return;
        }
        int place = input.isTender()
                ? game.lanes().findBid(ids[0], ids[1], ids[2])
                : (ids[0] * game.markets().count() + ids[1]) * game.carriers().count() + ids[2];
        if (place >= 0) {
            if (seen.get(place)) {
                input.error(name(ids[0], ids[1], ids[2]) + " is there twice");
            }
            seen.set(place);
        }
        for (int period = 0; whole && period < game.periods().count(); period++) {
            builder.lane(ids[0], ids[1], ids[2], period, series[0][period], series[1][period]);
        }
    }

    void readTender() throws IOException, InputException {
        Set<String> keys = new HashSet<>();
        int[] ids = {-1, -1};
        double[] numbers = new double[2];
        List<Integer> without = new ArrayList<>();
        input.json().object(key -> {
            keys.add(key);
            switch (key) {
                case "period" -> numbers[0] = input.json().number();
                case "volume" -> numbers[1] = input.json().number();
                case "without" ->
                    input.json().array(id -> without.add(input.index(game.carriers(), "carrier", id.text())));
                default -> readEnd(key, ids);
            }
        });
        if (!input.require(keys, "plant", "market", "period", "without", "volume")
                || ids[0] < 0
                || ids[1] < 0
                || without.contains(-1)) {
            return;
        }
        int period = (int) numbers[0];
        int lane = game.lanes().find(ids[0], ids[1]);
        if (period != numbers[0] || period < 0 || period >= game.periods().count()) {
            input.error("the period must be a whole number from 0 to "
                    + (game.periods().count() - 1));
        } else if (lane >= 0) {
            builder.tender(new RestrictedTender(lane, period, without, numbers[1]));
        } else if (numbers[1] != 0) {
            input.error("no carrier of the scenario serves " + name(ids[0], ids[1]));
        }
    }

    /** The lanes that were read, numbered as {@link #name(int)} takes them. */
    BitSet seen() {
        return seen;
    }

    /** The name of one of the lanes that the paper's rule needs. */
    String name(int place) {
        int lane = place / game.carriers().count();
        return name(
                lane / game.markets().count(),
                lane % game.markets().count(),
                place % game.carriers().count());
    }

    /** Reads a plant or a market. Other programs may add what other keys they like. */
    private void readEnd(String key, int[] ids) throws IOException, InputException {
        if (key.equals("plant")) {
            ids[0] = input.index(game.plants(), key, input.json().text());
        } else if (key.equals("market")) {
            ids[1] = input.index(game.markets(), key, input.json().text());
        }
    }

    private String name(int plant, int market, int carrier) {
        return name(plant, market) + " of the carrier "
                + Names.quote(game.carriers().id(carrier));
    }

    private String name(int plant, int market) {
        return "the lane from " + Names.quote(game.plants().id(plant)) + " to "
                + Names.quote(game.markets().id(market));
    }
}
