package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Numbers;

/** Reads where the nodes lie: from a TNTP node file, a CSV file or GeoJSON. */
public final class Coordinates {
    private static final String[] ID = {"node_id", "node", "id"};
    private static final String[] X = {"x_coord", "x", "lon", "long", "lng", "longitude"};
    private static final String[] Y = {"y_coord", "y", "lat", "latitude"};

    private final NetworkDraft draft;
    private final Reading reading;
    private int placed;
    private int strangers;
    private boolean latitudeFirst;

    private Coordinates(NetworkDraft draft, Reading reading) {
        this.draft = draft;
        this.reading = reading;
    }

    /** Gives coordinates to the nodes that the network has. */
    public static void read(Path file, NetworkDraft draft, Reading reading) throws InputException {
        Coordinates coordinates = new Coordinates(draft, reading);
        TextFile text = TextFile.open(file, Limits.FILE_BYTES.max(), reading.options(), new Faults(file));
        if (text.head(1024).stripLeading().startsWith("{")) {
            GeoJson.read(file, coordinates::place);
        } else if (Names.ending(file).equals("csv")) {
            coordinates.readTable(file, false);
        } else {
            TntpLines.scan(text, (line, number) -> coordinates.readLine(line, Place.line(file, number)));
        }
        if (coordinates.placed == 0) {
            throw Place.of(file)
                    .refuse(
                            "the file has coordinates for none of the network's nodes; it needs a node's id, x and y on each line, or GeoJSON points with an id");
        }
        if (coordinates.strangers > 0) {
            draft.leaveOut(
                    "Coordinates of " + Names.count(coordinates.strangers, "node") + " that the network does not have");
        }
        long unplaced =
                draft.nodes().values().stream().filter(node -> !node.isSetX()).count();
        if (unplaced > 0) {
            reading.faults()
                    .warning(
                            Place.of(file),
                            "there are no coordinates for " + Names.count(unplaced, "node") + " of the network");
        }
    }

    /** Adds the nodes of a GMNS node table. */
    static void readGmns(Path file, NetworkDraft draft, Reading reading) throws InputException {
        new Coordinates(draft, reading).readTable(file, true);
    }

    private void readTable(Path file, boolean declares) throws InputException {
        GmnsTable table = new GmnsTable(
                file, reading, Stream.of(ID, X, Y).flatMap(Stream::of).toArray(String[]::new));
        int id = table.required(ID);
        int x = table.column(X);
        int y = table.column(Y);
        int name = declares ? table.column("name") : -1;
        NumberReader numbers = table.numbers(x, y);
        table.forEach(row -> {
            String node = GmnsTable.id(row.cell(id));
            if (node.isEmpty() || declares && draft.nodes().containsKey(node)) {
                reading.faults()
                        .error(
                                table.place(row, id),
                                node.isEmpty()
                                        ? "the cell is empty, but a node needs an id"
                                        : "the node " + Names.quote(node) + " is there twice");
                return;
            }
            if (declares) {
                Node added = draft.node(node, () -> table.place(row, id));
                if (!GmnsTable.isMissing(row.cell(name))) {
                    draft.name(added, row.cell(name).text(), () -> table.place(row, name));
                }
            }
            if (!GmnsTable.isMissing(row.cell(x)) && !GmnsTable.isMissing(row.cell(y))) {
                place(
                        node,
                        numbers.read(row.cell(x), () -> table.place(row, x)),
                        numbers.read(row.cell(y), () -> table.place(row, y)));
            }
        });
        if (declares && !table.unused().isEmpty()) {
            draft.leaveOut("Node columns: " + String.join(", ", table.unused()));
        }
    }

    private boolean readLine(String line, Place place) throws InputException {
        List<String> values = TntpLines.values(line.replaceFirst("^~", ""));
        boolean numbered = !values.isEmpty()
                && !TntpLines.isComment(line)
                && Numbers.parse(values.get(0)).isPresent();
        if (line.toUpperCase(Locale.ROOT).startsWith("<NUMBER OF LINKS>")) {
            throw place.refuse("this is a file of links, not of nodes");
        }
        if (values.isEmpty() || TntpLines.isComment(line) && placed + strangers > 0) {
            return true;
        }
        if (!numbered && placed + strangers == 0) {
            latitudeFirst = values.size() > 2
                    ? Stream.of(Y).map(Names::key).anyMatch(Names.key(values.get(1))::equals)
                    : latitudeFirst;
        } else if (values.size() < 3
                || Numbers.parse(values.get(1)).isEmpty()
                || Numbers.parse(values.get(2)).isEmpty()) {
            reading.faults().error(place, Names.quote(line) + " is not a node with two coordinates");
        } else {
            place(
                    values.get(0),
                    Numbers.parse(values.get(latitudeFirst ? 2 : 1)).getAsDouble(),
                    Numbers.parse(values.get(latitudeFirst ? 1 : 2)).getAsDouble());
        }
        return true;
    }

    private void place(String id, double x, double y) {
        Node node = draft.nodes().containsKey(id)
                ? draft.nodes().get(id)
                : draft.nodes().get(TntpLines.nodeNumber(id));
        if (node == null) {
            strangers++;
        } else {
            placed++;
            node.setX(x);
            node.setY(y);
        }
    }
}
