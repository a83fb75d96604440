package org.haulberg.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.json.JsonInput;
import org.haulberg.io.result.ResultClaims;
import org.haulberg.model.InputException;

/** Reads the fixed keys of a result straight into an equilibrium, and reports all that is missing or out of place. */
public final class ResultReader {
    private final Path file;
    private final Game game;
    private final Faults faults;
    private final Equilibrium.Builder builder;
    private final Set<String> keys = new HashSet<>();
    private final BitSet markets = new BitSet();
    private final BitSet plants = new BitSet();
    private final BitSet carriers = new BitSet();
    private final BitSet lanes = new BitSet();
    private final Double[] carrierNpvs;
    private final Map<String, OptionalDouble> shipper = new HashMap<>();
    private JsonInput input;
    private String status = "";

    private ResultReader(Path file, Game game) {
        this.file = file;
        this.game = game;
        faults = new Faults(file);
        builder = Equilibrium.builder(game);
        carrierNpvs = new Double[game.carriers().count()];
    }

    public static ResultClaims read(Path file, Game game) throws InputException {
        ResultReader reader = new ResultReader(file, game);
        JsonInput.read(file, input -> {
            reader.input = input;
            input.object(reader::readKey);
        });
        return reader.finish();
    }

    private void readKey(String key) throws IOException, InputException {
        switch (key) {
            case "formatVersion" -> {
                if (input.token().isNumeric() && input.number() > ResultWriter.VERSION) {
                    throw input.place()
                            .refuse("the result is in format version " + input.text()
                                    + ", from a newer Haulberg; this one reads version " + ResultWriter.VERSION);
                }
            }
            case "status" -> status = input.text();
            case "shipper" -> input.object(this::readShipper);
            case "carriers" -> input.object(this::readCarrier);
            case "markets" ->
                input.object(id ->
                        readPair(index(game.markets(), "market", id, markets), "price", "demand", builder::market));
            case "plants" ->
                input.object(id ->
                        readPair(index(game.plants(), "plant", id, plants), "production", "stock", builder::plant));
            case "lanes" -> input.array(lane -> readLane());
            default -> {
                return;
            }
        }
        if (!keys.add(key)) {
            faults.error(input.place(), "the key " + key + " is there twice");
        }
    }

    private void readShipper(String key) throws IOException, InputException {
        if (key.equals("npv")) {
            shipper.put(key, OptionalDouble.of(input.number()));
        } else if (key.equals("upperBound") || key.equals("gap")) {
            shipper.put(key, input.optionalNumber());
        }
    }

    private void readCarrier(String id) throws IOException, InputException {
        int carrier = index(game.carriers(), "carrier", id, carriers);
        if (carrier >= 0) {
            input.object(key ->
                    carrierNpvs[carrier] = key.equals("npv") ? Double.valueOf(input.number()) : carrierNpvs[carrier]);
            require(carrierNpvs[carrier] != null, "npv");
        }
    }

    /** Sets two values of a market or a plant. */
    private interface Pair {
        void set(int index, int period, double first, double second);
    }

    private void readPair(int index, String first, String second, Pair pair) throws IOException, InputException {
        Map<String, double[]> series = new HashMap<>();
        input.object(key -> {
            if (key.equals(first) || key.equals(second)) {
                series.put(key, series());
            }
        });
        if (index >= 0 && require(series.containsKey(first), first) & require(series.containsKey(second), second)) {
            for (int period = 0; period < game.periods().count(); period++) {
                pair.set(index, period, series.get(first)[period], series.get(second)[period]);
            }
        }
    }

    private void readLane() throws IOException, InputException {
        Map<String, Integer> ids = new HashMap<>();
        Map<String, double[]> series = new HashMap<>();
        input.object(key -> {
            switch (key) {
                case "plant" -> ids.put(key, index(game.plants(), key, input.text(), null));
                case "market" -> ids.put(key, index(game.markets(), key, input.text(), null));
                case "carrier" -> ids.put(key, index(game.carriers(), key, input.text(), null));
                case "rate", "volume" -> series.put(key, series());
                default -> {
                    // Other programs may add what they like.
                }
            }
        });
        boolean whole = true;
        for (String key : List.of("plant", "market", "carrier", "rate", "volume")) {
            whole &= require(ids.containsKey(key) || series.containsKey(key), key);
        }
        if (ids.size() < 3 || ids.containsValue(-1)) {
            return;
        }
        int plant = ids.get("plant");
        int market = ids.get("market");
        int carrier = ids.get("carrier");
        int lane = (plant * game.markets().count() + market) * game.carriers().count() + carrier;
        if (lanes.get(lane)) {
            faults.error(input.place(), laneName(lane) + " is there twice");
        }
        lanes.set(lane);
        double[] rate = series.get("rate");
        double[] volume = series.get("volume");
        for (int period = 0; whole && period < rate.length; period++) {
            builder.lane(plant, market, carrier, period, rate[period], volume[period]);
        }
    }

    private double[] series() throws IOException, InputException {
        double[] values = new double[game.periods().count()];
        long[] count = {0};
        input.array(element -> values[(int) Math.min(count[0]++, values.length - 1)] = element.number());
        if (count[0] != values.length) {
            faults.error(
                    input.place(),
                    "the list has " + Names.count(count[0], "number") + ", but the scenario has "
                            + Names.count(values.length, "period"));
        }
        return values;
    }

    private int index(Indexed elements, String noun, String id, BitSet seen) {
        int index = elements.indexOf(id);
        if (index < 0) {
            faults.error(input.place(), "the scenario has no " + noun + " " + Names.quote(id));
        } else if (seen != null && seen.get(index)) {
            faults.error(input.place(), "the " + noun + " " + Names.quote(id) + " is there twice");
        } else if (seen != null) {
            seen.set(index);
        }
        return index;
    }

    private boolean require(boolean present, String key) {
        if (!present) {
            faults.error(input.place(), "the key " + key + " is missing");
        }
        return present;
    }

    private ResultClaims finish() throws InputException {
        if (!shipper.containsKey("npv")) {
            faults.error(
                    Place.of(file),
                    "the key " + (keys.contains("shipper") ? "npv of shipper" : "shipper") + " is missing");
        }
        requireAll(
                "carriers",
                carriers,
                game.carriers().count(),
                i -> "the carrier " + Names.quote(game.carriers().id(i)));
        requireAll(
                "markets",
                markets,
                game.markets().count(),
                i -> "the market " + Names.quote(game.markets().id(i)));
        requireAll(
                "plants",
                plants,
                game.plants().count(),
                i -> "the plant " + Names.quote(game.plants().id(i)));
        requireAll(
                "lanes",
                lanes,
                game.plants().count() * game.markets().count() * game.carriers().count(),
                this::laneName);
        faults.throwIfErrors();
        return new ResultClaims(
                builder.build(),
                status,
                shipper.get("npv").orElseThrow(),
                shipper.getOrDefault("upperBound", OptionalDouble.empty()),
                shipper.getOrDefault("gap", OptionalDouble.empty()),
                List.of(carrierNpvs));
    }

    private void requireAll(String key, BitSet seen, int count, IntFunction<String> name) {
        int missing = count - seen.cardinality();
        if (!keys.contains(key)) {
            faults.error(Place.of(file), "the key " + key + " is missing");
        } else if (missing > 0) {
            faults.error(
                    new Place(file.toString(), key),
                    name.apply(seen.nextClearBit(0)) + (missing == 1 ? " is" : " and " + (missing - 1) + " more are")
                            + " missing");
        }
    }

    private String laneName(int lane) {
        int carrierCount = game.carriers().count();
        return "the lane from "
                + Names.quote(
                        game.plants().id(lane / carrierCount / game.markets().count())) + " to "
                + Names.quote(
                        game.markets().id(lane / carrierCount % game.markets().count())) + " of the carrier "
                + Names.quote(game.carriers().id(lane % carrierCount));
    }
}
