package org.haulberg.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Puts each key of the result, and each entry below it, on a line of its own: one market or lane a line. */
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final String[] INDENTS = {"\n", "\n  ", "\n    "};

    private int depth;

    /** Whether the list that is open holds numbers, which stay on one line at any depth. */
    private boolean series;

    void setSeries(boolean open) {
        series = open;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        json.writeRaw('{');
        depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        newLine(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(depth < INDENTS.length ? "," : ", ");
        newLine(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        end(json, entries, '}');
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        json.writeRaw('[');
        depth++;
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        newLine(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        newLine(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
        end(json, entries, ']');
    }

    private void newLine(JsonGenerator json) throws IOException {
        if (depth < INDENTS.length && !series) {
            json.writeRaw(INDENTS[depth]);
        }
    }

    private void end(JsonGenerator json, int entries, char bracket) throws IOException {
        if (depth-- < INDENTS.length && entries > 0) {
            newLine(json);
        }
        json.writeRaw(bracket);
    }
}
