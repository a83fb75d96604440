package org.haulberg.io.internal.network;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.json.JsonInput;
import org.haulberg.model.InputException;

/** Takes nodes' coordinates from GeoJSON: from points with an id, or from the ends of lines that name their nodes. */
final class GeoJson {
    private static final List<String> ID = List.of("nodeid", "node", "id");
    private static final List<String> FROM = List.of("initnode", "fromnodeid");
    private static final List<String> TO = List.of("termnode", "tonodeid");

    /** Receives a node's coordinates. */
    interface Receiver {
        void place(String id, double x, double y);
    }

    private final JsonInput input;
    private final Map<String, String> properties = new HashMap<>();
    private String type = "";
    private double[] first;
    private double[] last;

    private GeoJson(JsonInput input) {
        this.input = input;
    }

    /** Reads the positions, and tells whether they are degrees, as they are unless the file names another system. */
    static boolean read(Path file, Receiver receiver) throws InputException {
        List<String> systems = new ArrayList<>();
        JsonInput.read(
                file,
                input -> input.object(key -> {
                    if (key.equals("features")) {
                        input.array(feature -> new GeoJson(feature).readFeature(receiver));
                    } else if (key.equals("crs") && input.token() == JsonToken.START_OBJECT) {
                        input.object(part -> {
                            if (part.equals("properties") && input.token() == JsonToken.START_OBJECT) {
                                input.object(
                                        property -> systems.add(input.token().isScalarValue() ? input.text() : ""));
                            }
                        });
                    }
                }));
        return systems.isEmpty() || GmnsConfig.isDegrees(systems.get(0));
    }

    private void readFeature(Receiver receiver) throws IOException, InputException {
        input.object(key -> {
            if (key.equals("id") && isText()) {
                properties.putIfAbsent(key, input.text());
            } else if (key.equals("properties") && input.token() != JsonToken.VALUE_NULL) {
                input.object(this::readProperty);
            } else if (key.equals("geometry") && input.token() != JsonToken.VALUE_NULL) {
                input.object(this::readGeometry);
            }
        });
        if (first != null && type.endsWith("Point")) {
            property(ID).ifPresent(id -> receiver.place(id, first[0], first[1]));
        } else if (first != null && type.endsWith("LineString")) {
            property(FROM).ifPresent(id -> receiver.place(id, first[0], first[1]));
            property(TO).ifPresent(id -> receiver.place(id, last[0], last[1]));
        }
    }

    private void readProperty(String name) throws IOException, InputException {
        String key = Names.key(name);
        if (isText() && (ID.contains(key) || FROM.contains(key) || TO.contains(key))) {
            properties.put(key, input.text());
        }
    }

    private void readGeometry(String key) throws IOException, InputException {
        if (key.equals("type")) {
            type = input.text();
        } else if (key.equals("coordinates")) {
            readPositions();
        }
    }

    /** Keeps the first and the last position, however deeply they are nested. */
    private void readPositions() throws IOException, InputException {
        List<Double> position = new ArrayList<>();
        input.array(element -> {
            if (element.token() == JsonToken.START_ARRAY) {
                readPositions();
            } else if (position.size() < 2) {
                position.add(element.number());
            }
        });
        if (position.size() == 2) {
            last = new double[] {position.get(0), position.get(1)};
            first = first == null ? last : first;
        }
    }

    private boolean isText() {
        return input.token() == JsonToken.VALUE_STRING || input.token().isNumeric();
    }

    private Optional<String> property(List<String> names) {
        return names.stream()
                .filter(properties::containsKey)
                .map(properties::get)
                .findFirst();
    }
}
