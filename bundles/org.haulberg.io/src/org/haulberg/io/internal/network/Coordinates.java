package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.io.internal.workbook.WorkbookFormat;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.network.Node;
import org.haulberg.model.numbers.YesOrNo;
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
    private boolean degrees;

    private Coordinates(NetworkDraft draft, Reading reading) {
        this.draft = draft;
        this.reading = reading;
    }

    /** Gives coordinates to the nodes that the network has. */
    public static void read(Path file, NetworkDraft draft, Reading reading) throws InputException {
        Coordinates coordinates = new Coordinates(draft, reading);
        TextFile text = WorkbookFormat.of(file).isPresent()
                ? null
                : TextFile.open(file, Limits.FILE_BYTES.max(), reading.options(), new Faults(file));
        if (text != null && text.head(1024).stripLeading().startsWith("{")) {
            coordinates.degrees = GeoJson.read(file, coordinates::place);
        } else if (text == null || isTable(text, reading)) {
            coordinates.readTable(file, NodeIds.WHOLE_NUMBERS, false);
        } else {
            TntpLines.scan(text, (line, number) -> coordinates.readLine(line, Place.line(file, number)));
        }
        if (coordinates.placed == 0) {
            throw Place.of(file)
                    .refuse(
                            "the file has coordinates for none of the network's nodes; it needs a node's id, x and y on each line, or GeoJSON points with an id");
        }
        draft.statesDegrees(coordinates.degrees);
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

    /** Adds the nodes of a network's own table of nodes, and tells how its ids are to be read. */
    static NodeIds declare(Path file, NodeIds stated, boolean degrees, NetworkDraft draft, Reading reading)
            throws InputException {
        var coordinates = new Coordinates(draft, reading);
        coordinates.degrees = degrees;
        NodeIds ids = coordinates.readTable(file, stated, true);
        draft.statesDegrees(coordinates.degrees);
        return ids;
    }

    /** A TNTP node file has tabs or spaces between its values, and may end each line with a semicolon. */
    private static boolean isTable(TextFile text, Reading reading) throws InputException {
        try (NetworkTable table = open(text.path(), new Reading(text.path(), reading.options()))) {
            return table.find(ID) >= 0
                    && table.find(X) >= 0
                    && table.find(Y) >= 0
                    && text.head(1024).lines().noneMatch(line -> line.matches("\\s*~.*|.*\\t.*;\\s*"));
        }
    }

    private static NetworkTable open(Path file, Reading reading) throws InputException {
        return new NetworkTable(
                file, reading, Stream.of(ID, X, Y).flatMap(Stream::of).toArray(String[]::new));
    }

    private NodeIds readTable(Path file, NodeIds stated, boolean declares) throws InputException {
        try (NetworkTable table = open(file, reading)) {
            DataTable rows = table.rows();
            int id = table.required(ID);
            int x = table.column(X);
            int y = table.column(Y);
            int name = declares ? table.column("name") : -1;
            int type = table.column("node_type");
            int centroid = table.column("is_centroid");
            degrees |= y >= 0 && y == table.find("lat", "latitude");
            NodeIds ids = stated.checkedAgainst(rows, id);
            NumberReader numbers = rows.numbers(x, y);
            rows.forEach(row -> {
                String node = ids.of(row.cell(id));
                if (node.isEmpty() || declares && draft.nodes().containsKey(node)) {
                    reading.faults()
                            .error(
                                    rows.place(row, id),
                                    node.isEmpty()
                                            ? "the cell is empty, but a node needs an id"
                                            : "the node " + Names.quote(node) + " is there twice");
                    return;
                }
                Node known = declares ? draft.node(node, () -> rows.place(row, id)) : find(node);
                if (!DataTable.isMissing(row.cell(name))) {
                    draft.name(known, row.cell(name).text(), () -> rows.place(row, name));
                }
                if (known != null && isCentroid(row.cell(type), row.cell(centroid))) {
                    known.setThrough(false);
                }
                if (!DataTable.isMissing(row.cell(x)) && !DataTable.isMissing(row.cell(y))) {
                    place(
                            node,
                            numbers.read(row.cell(x), x, () -> rows.place(row, x)),
                            numbers.read(row.cell(y), y, () -> rows.place(row, y)));
                }
            });
            if (declares && !table.unused().isEmpty()) {
                draft.leaveOut("Node columns: " + String.join(", ", table.unused()));
            }
            return ids;
        }
    }

    /** A centroid stands for a whole zone, and its connectors are not roads. */
    private static boolean isCentroid(Cell type, Cell flag) {
        return Names.key(type.text()).matches("(zone|taz)?centroid")
                || YesOrNo.read(flag.text()).orElse(false);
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

    private Node find(String id) {
        return draft.nodes().getOrDefault(id, draft.nodes().get(TntpLines.nodeNumber(id)));
    }

    private void place(String id, double x, double y) {
        Node node = find(id);
        if (node == null) {
            strangers++;
        } else {
            placed++;
            node.setX(x);
            node.setY(y);
        }
    }
}
