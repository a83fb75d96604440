package org.haulberg.fit.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.Section;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.internal.NameIndex;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;

/** A list of places with their latitudes and longitudes. Of its other columns, the one that names most nodes counts. */
public final class Gazetteer {
    private static final List<Role> ROLES = List.of(Role.PLACE, Role.LATITUDE, Role.LONGITUDE);
    private static final int LISTED = 5;

    private record Entry(Row row, Position position) {}

    private final Place source;
    private final List<String> headers;
    private final List<Integer> nameColumns;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Problem> warnings;

    private Gazetteer(RoleTable table) throws InputException {
        DataTable data = table.data();
        source = table.whole();
        headers = data.names();
        PositionColumns positions = new PositionColumns(table);
        nameColumns = IntStream.concat(
                        IntStream.of(table.columns().column(Role.PLACE)), IntStream.range(0, headers.size()))
                .filter(column -> column >= 0 && !positions.include(column))
                .distinct()
                .boxed()
                .toList();
        if (!positions.exist() || nameColumns.isEmpty()) {
            throw source.refuse("a list of places needs the columns place, latitude and longitude; the headers are "
                    + RoleTable.quoted(headers, headers.size()));
        }
        data.forEach(row -> {
            source.require(Limits.NODES, entries.size() + 1L);
            positions.read(row).ifPresent(position -> entries.add(new Entry(row, position)));
        });
        table.faults().throwIfErrors();
        warnings = table.faults().problems();
    }

    /** Reads a CSV file or a workbook. */
    public static Gazetteer read(Path file, ReadOptions options) throws InputException {
        try (RoleTable table = RoleTable.open(file, ROLES, TableChoices.of(options))) {
            return new Gazetteer(table);
        }
    }

    /** Gives the listed nodes their coordinates, adds what the user must know to the warnings, and tells the rest. */
    public Section locate(Scenario scenario, List<Problem> problems) throws InputException {
        List<Node> nodes = scenario.getNetwork().getNodes();
        NameIndex ids = new NameIndex(nodes.stream().map(Node::getId).toList());
        int column = nameColumns.stream()
                .reduce((best, other) ->
                        named(ids, other, nodes.size()) > named(ids, best, nodes.size()) ? other : best)
                .orElseThrow();
        Map<Integer, Entry> found = new HashMap<>();
        for (Entry entry : entries) {
            int node = ids.of(entry.row().cell(column).text());
            Entry earlier = node < nodes.size() ? found.putIfAbsent(node, entry) : null;
            if (earlier != null && !earlier.position().equals(entry.position())) {
                throw source.refuse(
                        "rows " + earlier.row().number() + " and " + entry.row().number() + " give "
                                + Names.quote(nodes.get(node).getId()) + " different coordinates; remove one");
            }
        }
        found.forEach((node, entry) -> {
            nodes.get(node).setLatitude(entry.position().latitude());
            nodes.get(node).setLongitude(entry.position().longitude());
        });
        List<String> missing = nodes.stream()
                .filter(node -> !node.isSetLatitude())
                .map(Node::getId)
                .toList();
        problems.addAll(warnings);
        StrayPlaces.warning(nodes).map(source::warning).ifPresent(problems::add);
        if (!missing.isEmpty()) {
            problems.add(source.warning("it has no coordinates for " + RoleTable.quoted(missing, LISTED)));
        }
        return new Section(
                "Places",
                List.of("Found the coordinates of " + Numbers.fixed(found.size(), 0) + " of "
                        + Numbers.count(nodes.size(), "place") + ", by the column " + Names.quote(headers.get(column))
                        + "."));
    }

    private long named(NameIndex ids, int column, int nodes) {
        return entries.stream()
                .mapToInt(entry -> ids.of(entry.row().cell(column).text()))
                .filter(node -> node < nodes)
                .distinct()
                .count();
    }
}
