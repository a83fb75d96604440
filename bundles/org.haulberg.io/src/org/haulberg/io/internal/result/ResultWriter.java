package org.haulberg.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.Leg;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.io.internal.cells.Interrupts;

/** Streams a result as JSON. The summary comes first, and the long lists last. */
public final class ResultWriter {
    /** The value of the key {@code format}, by which a file is known as ours. */
    public static final String FORMAT = "haulberg-result";

    /** The highest version of the layout. Version 2 is that of the tender rule. */
    static final int LATEST_VERSION = 2;

    private final Result result;
    private final Game game;
    private final Totals totals;
    private final JsonGenerator json;
    private final JsonLayout layout = new JsonLayout();

    private ResultWriter(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json.setPrettyPrinter(layout);
        game = result.game();
        totals = new Totals(result);
    }

    /** The lowest version that can hold a result of this game. */
    static int version(Game game) {
        return game.rule() == MarketRule.PAPER ? 1 : 2;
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
            writer.writePeriods();
            writer.writeById("markets", Subject.MARKET, Subject.MARKET_PERIOD);
            writer.writeById("plants", Subject.PLANT, Subject.PLANT_PERIOD);
            writer.writeLaneTotals();
            writer.writeLanes();
            writer.writeTenders();
            writer.writeRoutes();
            writer.writeArcFlows();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void writeRun() throws IOException {
        json.writeStringField("format", FORMAT);
        json.writeNumberField("formatVersion", version(game));
        json.writeStringField("status", result.status().key());
        json.writeStringField("marketRule", game.rule().key());
        json.writeObjectFieldStart("solver");
        json.writeStringField("id", result.run().id());
        json.writeStringField("version", result.run().version());
        number("seconds", result.run().seconds());
        number("targetGap", result.run().targetGap());
        json.writeEndObject();
    }

    private void writePlayers() throws IOException {
        json.writeObjectFieldStart("shipper");
        List<Figure> shipper = figures(Subject.SHIPPER);
        shipper.addAll(1, figures(Subject.PROOF));
        overall(shipper, 0);
        json.writeEndObject();
        writeById("carriers", Subject.CARRIER, Subject.CARRIER_PERIOD);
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
    }

    private void writePeriods() throws IOException {
        Periods periods = game.periods();
        json.writeObjectFieldStart("periods");
        series("time", periods::time);
        series("weight", periods::weight);
        series("span", periods::span);
        if (periods.date(0).isPresent()) {
            texts(
                    "date",
                    periods.count(),
                    period -> periods.date(period).orElseThrow().toString());
            texts("label", periods.count(), periods::label);
        }
        json.writeEndObject();
    }

    private void writeById(String key, Subject overall, Subject byPeriod) throws IOException {
        List<Figure> single = figures(overall);
        List<Figure> series = figures(byPeriod);
        json.writeObjectFieldStart(key);
        for (int element = 0; element < overall.count(totals); element++) {
            json.writeObjectFieldStart(overall.id(totals, element, 0));
            overall(single, element);
            byPeriod(series, element);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeLaneTotals() throws IOException {
        List<Figure> figures = figures(Subject.LANE);
        if (figures.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("laneTotals");
        for (int lane = 0; lane < totals.lanes().count(); lane++) {
            if (totals.freight().laneVolume(lane) > 0) {
                start(Subject.LANE, lane);
                overall(figures, lane);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeLanes() throws IOException {
        List<Figure> figures = figures(Subject.BID_PERIOD);
        json.writeArrayFieldStart("lanes");
        for (int bid = 0; bid < totals.lanes().bidCount(); bid++) {
            if (isWritten(bid)) {
                start(Subject.BID_PERIOD, bid);
                byPeriod(figures, bid);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeTenders() throws IOException {
        if (game.rule() != MarketRule.TENDER) {
            return;
        }
        json.writeArrayFieldStart("tenders");
        for (RestrictedTender tender : result.equilibrium().tenders()) {
            json.writeStartObject();
            json.writeStringField("plant", game.plants().id(game.lanes().plant(tender.lane())));
            json.writeStringField("market", game.markets().id(game.lanes().market(tender.lane())));
            json.writeNumberField("period", tender.period());
            texts(
                    "without",
                    tender.without().size(),
                    nth -> game.carriers().id(tender.without().get(nth)));
            number("volume", tender.volume());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeRoutes() throws IOException {
        json.writeArrayFieldStart("routes");
        for (int bid = 0; bid < totals.lanes().bidCount(); bid++) {
            for (LaneRoute route : isWritten(bid) ? LaneRoute.of(totals, bid) : List.<LaneRoute>of()) {
                List<Leg> legs = route.legs(game);
                start(Subject.BID_PERIOD, bid);
                json.writeNumberField("firstPeriod", route.firstPeriod());
                json.writeNumberField("lastPeriod", route.lastPeriod());
                number("cost", route.cost(game));
                texts(
                        "nodes",
                        legs.size() + 1,
                        stop -> stop == 0
                                ? game.plants().id(route.plant())
                                : game.nodes().id(LaneRoute.end(game, legs.get(stop - 1))));
                texts("arcs", legs.size(), leg -> game.arcs().id(legs.get(leg).arc()));
                json.writeEndObject();
            }
        }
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

    /** Under the paper's rule an idle carrier's rate is part of the equilibrium. Under the tender rule it has none. */
    private boolean isWritten(int bid) throws IOException {
        Interrupts.check(bid);
        return game.rule() == MarketRule.PAPER || totals.freight().bidVolume(bid) > 0;
    }

    /** A figure that the solver does not give has no key. */
    private List<Figure> figures(Subject subject) {
        List<Figure> figures = subject.figures(Output.JSON, game.rule());
        figures.removeIf(figure -> !figure.isKnown(result));
        figures.sort(ReleasedOrder.OF_FIGURES);
        return figures;
    }

    private void start(Subject subject, int element) throws IOException {
        json.writeStartObject();
        for (int position = 0; position < subject.idNames().size(); position++) {
            json.writeStringField(subject.idNames().get(position), subject.id(totals, element, position));
        }
    }

    private void overall(List<Figure> figures, int element) throws IOException {
        for (Figure figure : figures) {
            number(figure.key(), figure.value(totals, element));
        }
    }

    private void byPeriod(List<Figure> figures, int element) throws IOException {
        for (Figure figure : figures) {
            series(figure.key(), period -> figure.value(totals, element, period));
        }
    }

    private void texts(String key, int count, IntFunction<String> text) throws IOException {
        json.writeArrayFieldStart(key);
        layout.setSeries(true);
        for (int index = 0; index < count; index++) {
            json.writeString(text.apply(index));
        }
        json.writeEndArray();
        layout.setSeries(false);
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
