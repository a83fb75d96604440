package org.haulberg.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Leg;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.io.internal.cells.Interrupts;

/** Streams a result as JSON. The summary comes first, and the long lists last. */
public final class ResultWriter {
    /** The value of the key {@code format}, by which a file is known as ours. */
    public static final String FORMAT = "haulberg-result";

    public static final int VERSION = 1;

    private final Result result;
    private final Game game;
    private final Equilibrium plan;
    private final JsonGenerator json;
    private final JsonLayout layout = new JsonLayout();

    private ResultWriter(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json.setPrettyPrinter(layout);
        game = result.game();
        plan = result.equilibrium();
    }

    public static void write(Result result, OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            ResultWriter writer = new ResultWriter(result, json);
            json.writeStartObject();
            writer.writeRun();
            writer.writePlayers();
            writer.writeChecks();
            writer.writeMarketsAndPlants();
            writer.writeLanes();
            writer.writeRoutes();
            writer.writeArcFlows();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void writeRun() throws IOException {
        json.writeStringField("format", FORMAT);
        json.writeNumberField("formatVersion", VERSION);
        json.writeStringField("status", result.status().key());
        json.writeObjectFieldStart("solver");
        json.writeStringField("id", result.run().id());
        json.writeStringField("version", result.run().version());
        number("seconds", result.run().seconds());
        number("targetGap", result.run().targetGap());
        json.writeEndObject();
    }

    private void writePlayers() throws IOException {
        Accounts.ShipperAccount shipper = result.accounts().shipper();
        json.writeObjectFieldStart("shipper");
        number("npv", shipper.npv());
        number("upperBound", result.upperBound().orElse(Double.NaN));
        number("gap", result.gap().orElse(Double.NaN));
        number("revenue", shipper.revenue());
        number("freightCost", shipper.freight());
        number("productionCost", shipper.productionCost());
        number("holdingCost", shipper.holdingCost());
        json.writeEndObject();
        json.writeObjectFieldStart("carriers");
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            Accounts.CarrierAccount account = result.accounts().carriers().get(carrier);
            json.writeObjectFieldStart(game.carriers().id(carrier));
            number("npv", account.npv());
            number("revenue", account.revenue());
            number("routeCost", account.routeCost());
            number("hauled", account.hauled());
            number("loss", account.loss());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeChecks() throws IOException {
        json.writeArrayFieldStart("warnings");
        for (String warning : result.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("residuals");
        for (Residual residual : result.residuals()) {
            json.writeStartObject();
            json.writeStringField("condition", residual.condition());
            number("size", residual.size());
            json.writeStringField("place", residual.place());
            json.writeEndObject();
        }
        json.writeEndArray();

        json.writeObjectFieldStart("periods");
        series("time", game.periods()::time);
        series("weight", game.periods()::weight);
        series("span", game.periods()::span);
        json.writeEndObject();
    }

    private void writeMarketsAndPlants() throws IOException {
        json.writeObjectFieldStart("markets");
        for (int j = 0; j < game.markets().count(); j++) {
            int market = j;
            json.writeObjectFieldStart(game.markets().id(market));
            series("price", period -> plan.price(market, period));
            series("demand", period -> plan.demand(market, period));
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeObjectFieldStart("plants");
        for (int i = 0; i < game.plants().count(); i++) {
            int plant = i;
            json.writeObjectFieldStart(game.plants().id(plant));
            series("production", period -> plan.production(plant, period));
            series("stock", period -> plan.stock(plant, period));
            if (result.shadowPrices().isPresent()) {
                ShadowPrices values = result.shadowPrices().get();
                series("stockValue", period -> values.stockValue(plant, period));
                series("capacityValue", period -> values.capacityValue(plant, period));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeLanes() throws IOException {
        json.writeArrayFieldStart("lanes");
        forEachLane((plant, market, carrier) -> {
            startLane(plant, market, carrier);
            series("rate", period -> plan.rate(plant, market, carrier, period));
            series("volume", period -> plan.volume(plant, market, carrier, period));
            json.writeEndObject();
        });
        json.writeEndArray();
    }

    private void writeRoutes() throws IOException {
        json.writeArrayFieldStart("routes");
        forEachLane((plant, market, carrier) -> {
            for (LaneRoute route : LaneRoute.of(game, plant, market, carrier)) {
                List<Leg> legs = route.legs(game);
                startLane(plant, market, carrier);
                json.writeNumberField("firstPeriod", route.firstPeriod());
                json.writeNumberField("lastPeriod", route.lastPeriod());
                number("cost", route.cost(game));
                json.writeArrayFieldStart("nodes");
                json.writeString(game.plants().id(plant));
                for (Leg leg : legs) {
                    json.writeString(game.nodes().id(LaneRoute.end(game, leg)));
                }
                json.writeEndArray();
                json.writeArrayFieldStart("arcs");
                for (Leg leg : legs) {
                    json.writeString(game.arcs().id(leg.arc()));
                }
                json.writeEndArray();
                json.writeEndObject();
            }
        });
        json.writeEndArray();
    }

    private void writeArcFlows() throws IOException {
        ArcFlows flows = result.arcFlows();
        json.writeArrayFieldStart("arcFlows");
        for (UsedArc used : UsedArc.of(result)) {
            json.writeStartObject();
            json.writeStringField("arc", game.arcs().id(used.arc()));
            json.writeStringField("from", used.from(game));
            json.writeStringField("to", used.to(game));
            json.writeStringField("carrier", game.carriers().id(used.carrier()));
            series("volume", period -> flows.volume(used.arc(), used.forward(), used.carrier(), period));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes something about a carrier on a lane. */
    private interface LaneWriter {
        void write(int plant, int market, int carrier) throws IOException;
    }

    private void forEachLane(LaneWriter writer) throws IOException {
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int market = 0; market < game.markets().count(); market++) {
                Interrupts.check(market);
                for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                    writer.write(plant, market, carrier);
                }
            }
        }
    }

    private void startLane(int plant, int market, int carrier) throws IOException {
        json.writeStartObject();
        json.writeStringField("plant", game.plants().id(plant));
        json.writeStringField("market", game.markets().id(market));
        json.writeStringField("carrier", game.carriers().id(carrier));
    }

    private void series(String key, IntToDoubleFunction values) throws IOException {
        json.writeArrayFieldStart(key);
        layout.setSeries(true);
        for (int period = 0; period < game.periods().count(); period++) {
            number(values.applyAsDouble(period));
        }
        json.writeEndArray();
        layout.setSeries(false);
    }

    private void number(String key, double value) throws IOException {
        json.writeFieldName(key);
        number(value);
    }

    private void number(double value) throws IOException {
        if (value == 0) {
            json.writeNumber("0.0");
        } else if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }
}
