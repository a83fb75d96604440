package org.haulberg.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.json.JsonInput;
import org.haulberg.io.result.ClaimedSolution;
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
    private final Double[] carrierNpvs;
    private final double[][] stockValues;
    private final double[][] fleetValues;
    private final Map<String, OptionalDouble> shipper = new HashMap<>();
    private ResultInput input;
    private LaneReader lanes;
    private String status = "";

    private ResultReader(Path file, Game game) {
        this.file = file;
        this.game = game;
        faults = new Faults(file);
        builder = Equilibrium.builder(game);
        carrierNpvs = new Double[game.carriers().count()];
        stockValues = new double[game.plants().count()][];
        fleetValues = new double[game.carriers().count()][game.periods().count()];
    }

    public static ClaimedSolution read(Path file, Game game) throws InputException {
        ResultReader reader = new ResultReader(file, game);
        JsonInput.read(file, json -> {
            reader.input = new ResultInput(json, game, reader.faults);
            reader.lanes = new LaneReader(reader.input, reader.builder);
            json.object(reader::readKey);
        });
        return reader.finish();
    }

    private void readKey(String key) throws IOException, InputException {
        JsonInput json = input.json();
        switch (key) {
            case "formatVersion" -> {
                if (json.token().isNumeric() && json.number() > ResultWriter.LATEST_VERSION) {
                    throw json.place()
                            .refuse("the result is in format version " + json.text()
                                    + ", from a newer Haulberg; this one reads up to version "
                                    + ResultWriter.LATEST_VERSION);
                }
            }
            case "marketRule" -> {
                if (!json.text().equals(game.rule().key())) {
                    throw json.place()
                            .refuse("the result is of the market rule " + Names.quote(json.text())
                                    + ", but the scenario's is "
                                    + Names.quote(game.rule().key()));
                }
            }
            case "status" -> status = json.text();
            case "shipper" -> json.object(this::readShipper);
            case "carriers" -> json.object(this::readCarrier);
            case "markets" -> json.object(this::readMarket);
            case "plants" -> json.object(this::readPlant);
            case "lanes" -> json.array(lane -> lanes.readLane());
            case "tenders" -> {
                if (input.isTender()) {
                    json.array(tender -> lanes.readTender());
                }
            }
            default -> {
                return;
            }
        }
        if (!keys.add(key)) {
            input.error("the key " + key + " is there twice");
        }
    }

    private void readShipper(String key) throws IOException, InputException {
        if (key.equals("npv")) {
            shipper.put(key, OptionalDouble.of(input.json().number()));
        } else if (key.equals("upperBound") || key.equals("gap")) {
            shipper.put(key, input.json().optionalNumber());
        }
    }

    private void readCarrier(String id) throws IOException, InputException {
        int carrier = input.index(game.carriers(), "carrier", id, carriers);
        if (carrier < 0) {
            return;
        }
        Set<String> found = new HashSet<>();
        input.json().object(key -> {
            found.add(key);
            if (key.equals("npv")) {
                carrierNpvs[carrier] = input.json().number();
            } else if (key.equals("fleetValue") && input.isTender()) {
                fleetValues[carrier] = input.series(true);
            }
        });
        input.require(found, "npv");
    }

    private void readMarket(String id) throws IOException, InputException {
        int market = input.index(game.markets(), "market", id, markets);
        Map<String, double[]> series = new HashMap<>();
        input.json().object(key -> {
            if (key.equals("price") || key.equals("demand")) {
                series.put(key, input.series(key.equals("price") && input.isTender()));
            }
        });
        if (market >= 0 && input.require(series.keySet(), "price", "demand")) {
            for (int period = 0; period < game.periods().count(); period++) {
                builder.market(market, period, series.get("price")[period], series.get("demand")[period]);
            }
        }
    }

    private void readPlant(String id) throws IOException, InputException {
        int plant = input.index(game.plants(), "plant", id, plants);
        Map<String, double[]> series = new HashMap<>();
        input.json().object(key -> {
            if (key.equals("production") || key.equals("stock")) {
                series.put(key, input.series(false));
            } else if (key.equals("stockValue")) {
                // Version 1 does not fix this key, so another program may have used it for anything.
                series.put(key, input.isTender() ? input.series(false) : input.seriesIfWhole());
            }
        });
        if (plant >= 0 && input.require(series.keySet(), "production", "stock")) {
            stockValues[plant] = series.get("stockValue");
            for (int period = 0; period < game.periods().count(); period++) {
                builder.plant(plant, period, series.get("production")[period], series.get("stock")[period]);
            }
        }
    }

    private ClaimedSolution finish() throws InputException {
        if (!shipper.containsKey("npv")) {
            faults.error(
                    Place.of(file),
                    "the key " + (keys.contains("shipper") ? "npv of shipper" : "shipper") + " is missing");
        }
        requireAll("carrier", carriers, game.carriers());
        requireAll("market", markets, game.markets());
        requireAll("plant", plants, game.plants());
        int needed = input.isTender()
                ? 0
                : game.plants().count()
                        * game.markets().count()
                        * game.carriers().count();
        requireAll("lanes", lanes.seen(), needed, lanes::name);
        faults.throwIfErrors();
        ResultClaims claims = new ResultClaims(
                builder.build(),
                status,
                shipper.get("npv").orElseThrow(),
                shipper.getOrDefault("upperBound", OptionalDouble.empty()),
                shipper.getOrDefault("gap", OptionalDouble.empty()),
                List.of(carrierNpvs));
        return new ClaimedSolution(
                claims,
                Arrays.asList(stockValues).contains(null)
                        ? Optional.empty()
                        : Optional.of(new ShadowPrices(game, stockValues, fleetValues)));
    }

    private void requireAll(String noun, BitSet seen, Indexed all) {
        requireAll(noun + "s", seen, all.count(), index -> "the " + noun + " " + Names.quote(all.id(index)));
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
}
