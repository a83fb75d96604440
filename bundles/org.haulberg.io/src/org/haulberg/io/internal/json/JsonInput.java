package org.haulberg.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;

/** A JSON file that is walked once, with errors that name the line, the column and the key. */
public final class JsonInput {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_TEXT = 1 << 20;

    /** Reads the value at which the input stands, or skips it. */
    public interface Walker {
        void read(JsonInput input) throws IOException, InputException;
    }

    /** Reads the value of a key, or skips it. */
    public interface Member {
        void read(String key) throws IOException, InputException;
    }

    private final Path file;
    private final JsonParser parser;

    private JsonInput(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    public static void read(Path file, Walker walker) throws InputException {
        if (Files.isDirectory(file)) {
            throw Place.of(file).refuse("this is a folder, not a JSON file");
        }
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxStringLength(MAX_TEXT)
                        .build())
                .build();
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = factory.createParser(in)) {
            JsonInput input = new JsonInput(file, parser);
            if (parser.nextToken() == null) {
                throw Place.of(file).refuse("the file is empty");
            }
            walker.read(input);
            if (parser.nextToken() != null) {
                throw input.place().refuse("there is more text after the end of the JSON");
            }
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage()
                    .replaceAll(
                            "(?s) ?\\((start marker|for \\w+ starting|for root starting|[^()]*from `).*|: enable `.*",
                            "");
            throw place(file, e.getLocation()).refuse("this is not valid JSON: " + cause.replaceAll("\\p{Cntrl}", " "));
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    public JsonToken token() {
        return parser.currentToken();
    }

    /** Walks an object. What a member leaves unread is skipped. */
    public void object(Member member) throws IOException, InputException {
        expect(token() == JsonToken.START_OBJECT, "an object in { }");
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            member.read(key);
            parser.skipChildren();
        }
    }

    /** Walks a list. What the walker leaves unread is skipped. */
    public void array(Walker element) throws IOException, InputException {
        expect(token() == JsonToken.START_ARRAY, "a list in [ ]");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            element.read(this);
            parser.skipChildren();
        }
    }

    public double number() throws IOException, InputException {
        expect(token().isNumeric() && Double.isFinite(parser.getDoubleValue()), "a finite number");
        return parser.getDoubleValue();
    }

    /** A number; empty for null, and for the NaN and Infinity that some programs write in its place. */
    public OptionalDouble optionalNumber() throws IOException, InputException {
        return token() == JsonToken.VALUE_NULL || parser.isNaN() ? OptionalDouble.empty() : OptionalDouble.of(number());
    }

    /** A string, or a number as it is written. */
    public String text() throws IOException, InputException {
        expect(token() == JsonToken.VALUE_STRING || token().isNumeric(), "a string");
        return parser.getText();
    }

    public Place place() {
        Place place = place(file, parser.currentTokenLocation());
        String key = parser.getParsingContext().pathAsPointer().toString();
        return key.isEmpty() ? place : new Place(place.file(), place.within() + " (" + Names.shorten(key) + ")");
    }

    private void expect(boolean met, String expected) throws IOException, InputException {
        if (!met) {
            throw place().refuse(expected + " is expected here, not "
                    + (token() == JsonToken.VALUE_STRING ? "the string " : "") + Names.quote(parser.getText()));
        }
    }

    private static Place place(Path file, JsonLocation at) {
        return at == null || at.getLineNr() < 1
                ? Place.of(file)
                : new Place(file.toString(), "line " + at.getLineNr() + ", column " + at.getColumnNr());
    }
}
