package org.haulberg.io.internal.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Flags;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.network.CostColumn;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;

/** Reads a network in the General Modeling Network Specification: link.csv, with node.csv, config.csv and use_group.csv. */
public final class GmnsLinks implements LinkSource {
    private static final int SAMPLED_ROWS = 200;
    /** For each link column that has a unit, the column of config.csv that states it. */
    private static final Map<String, String> UNITS =
            Map.of("length", "long_length", "freespeed", "speed", "toll", "currency", "rowwidth", "short_length");

    private final Path folder;
    private final Reading reading;
    private final List<Path> files;
    private final GmnsTable links;
    private final Map<String, String> config = new HashMap<>();
    private final List<CostColumn> costColumns = new ArrayList<>();
    private int rows;
    private int filtered;
    private int unflagged;
    private int strangers;

    /** The positions of the link table's columns; -1 for one that is missing. */
    private record Columns(int id, int from, int to, int directed, int uses, int cost) {}

    public GmnsLinks(Path source, Reading reading) throws InputException {
        this.reading = reading;
        folder = Files.isDirectory(source) ? source : Objects.requireNonNullElse(source.getParent(), Path.of(""));
        files = new ArrayList<>(InputFiles.list(folder));
        files.removeIf(file -> !Set.of("csv", "tsv", "txt").contains(Names.ending(file)));
        Path linkFile = take("link")
                .orElseThrow(() -> Place.of(source)
                        .refuse("there is no link.csv here; name a GMNS folder, or a TNTP network file"));
        links = new GmnsTable(linkFile, reading, "link_id", "from_node_id", "to_node_id", "directed", "length");
        Optional<Path> configFile = take("config");
        if (configFile.isPresent()) {
            GmnsTable table = new GmnsTable(
                    configFile.get(), reading, "dataset_name", "long_length", "short_length", "speed", "crs");
            for (Row row : table.firstRows(1)) {
                IntStream.range(0, table.names().size())
                        .forEach(i -> config.put(
                                Names.key(table.names().get(i)), row.cell(i).text()));
            }
        }
        List<Row> sample = links.firstRows(SAMPLED_ROWS);
        List<String> names = links.names();
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            String key = Names.key(names.get(i));
            boolean numeric =
                    sample.stream().anyMatch(row -> row.cell(column).text().matches("[-+]?[.,]?\\d[\\d.,eE+-]*"));
            if (numeric && !key.matches("|.*id|fromnode|directed|dirflag|name|parent.*")) {
                costColumns.add(costColumn(names.get(i)));
            }
        }
    }

    public static boolean isLinkFile(Path file) {
        return Names.key(Names.stem(file)).matches("links?");
    }

    @Override
    public List<CostColumn> costColumns() {
        return costColumns;
    }

    @Override
    public void read(NetworkDraft draft, NetworkOptions options) throws InputException {
        Columns columns = new Columns(
                links.column("link_id"),
                links.required("from_node_id"),
                links.required("to_node_id"),
                links.column("directed"),
                options.uses().isEmpty() ? -1 : links.required("allowed_uses"),
                links.column(options.costColumn()));
        if (columns.cost() < 0) {
            throw links.whole()
                    .refuse("the links have no column " + Names.quote(options.costColumn())
                            + " to take the cost from; those with numbers are: "
                            + costColumns.stream()
                                    .map(column -> Names.shorten(column.label()))
                                    .collect(Collectors.joining(", ")));
        }
        String name = config.getOrDefault("datasetname", "");
        draft.describe(
                "GMNS",
                name.isEmpty()
                        ? String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                        : name,
                costColumn(links.names().get(columns.cost())));
        Optional<Path> nodeFile = take("node");
        if (nodeFile.isPresent()) {
            Coordinates.readGmns(nodeFile.get(), draft, reading);
        } else {
            reading.faults()
                    .warning(Place.of(folder), "there is no node.csv, so the nodes are those that the links name");
        }
        AllowedUses uses = new AllowedUses(
                options.uses(), options.uses().isEmpty() ? Optional.empty() : take("usegroup"), reading);
        NumberReader numbers = links.numbers(columns.cost());
        strangers = nodeFile.isPresent() ? 0 : 1;
        links.forEach(row -> {
            rows++;
            if (uses.admits(row.cell(columns.uses()))) {
                readLink(row, columns, numbers, options, draft);
            } else {
                filtered++;
            }
        });
        report(draft, options, uses);
    }

    private void readLink(Row row, Columns columns, NumberReader numbers, NetworkOptions options, NetworkDraft draft)
            throws InputException {
        Node from = end(row, columns.from(), draft);
        Node to = end(row, columns.to(), draft);
        String id = GmnsTable.id(row.cell(columns.id()));
        Arc arc = draft.arc(id.isEmpty() ? "a" + rows : id, from, to, () -> links.place(row, columns.id()));
        Cell flag = row.cell(columns.directed());
        Optional<Boolean> directed =
                GmnsTable.isMissing(flag) ? Optional.of(options.directedIfEmpty()) : Flags.read(flag.text());
        unflagged += GmnsTable.isMissing(flag) ? 1 : 0;
        if (directed.isEmpty()) {
            reading.faults()
                    .error(
                            links.place(row, columns.directed()),
                            Names.quote(flag.text()) + " is neither true nor false");
        }
        arc.setTwoWay(!directed.orElse(true));
        Supplier<Place> place = () -> links.place(row, columns.cost());
        if (GmnsTable.isMissing(row.cell(columns.cost()))) {
            draft.setMissingCost(arc, place);
        } else {
            draft.setCost(arc, numbers.read(row.cell(columns.cost()), place), place);
        }
    }

    private Node end(Row row, int column, NetworkDraft draft) throws InputException {
        String id = GmnsTable.id(row.cell(column));
        if (id.isEmpty()) {
            reading.faults().error(links.place(row, column), "the cell is empty, but a link needs a node at each end");
            return null;
        }
        if (!draft.nodes().containsKey(id) && strangers++ == 0) {
            reading.faults()
                    .warning(
                            links.place(row, column),
                            "the node " + Names.quote(id)
                                    + " is not in node.csv; it was added without coordinates, and others like it alike");
        }
        return draft.node(id, () -> links.place(row, column));
    }

    private void report(NetworkDraft draft, NetworkOptions options, AllowedUses uses) throws InputException {
        if (rows == filtered && reading.faults().errorCount() == 0) {
            throw links.whole()
                    .refuse(
                            rows == 0
                                    ? "there are no links here"
                                    : "no link allows " + String.join(" or ", options.uses())
                                            + "; the links' uses are: " + uses.seen());
        }
        for (String use : uses.unknown()) {
            reading.faults()
                    .warning(
                            links.whole(),
                            "no link and no use group names the use " + Names.quote(use) + "; the links' uses are: "
                                    + uses.seen());
        }
        if (unflagged > 0) {
            draft.remark(Names.count(unflagged, "link") + " with no value for directed, read as "
                    + (options.directedIfEmpty() ? "one-way" : "two-way"));
        }
        if (!config.getOrDefault("crs", "").isEmpty()) {
            draft.remark(
                    "Coordinates are kept as they are, in the reference system " + Names.shorten(config.get("crs")));
        }
        if (filtered > 0) {
            draft.leaveOut(Names.count(filtered, "link") + " not open to " + String.join(" or ", options.uses()));
        }
        if (!links.unused().isEmpty()) {
            draft.leaveOut("Link columns: " + String.join(", ", links.unused()));
        }
        if (!files.isEmpty()) {
            draft.leaveOut("Files: "
                    + files.stream().map(file -> file.getFileName().toString()).collect(Collectors.joining(", ")));
        }
    }

    private CostColumn costColumn(String name) {
        String stated = config.getOrDefault(Names.key(UNITS.getOrDefault(Names.key(name), "")), "");
        return new CostColumn(
                name.replaceFirst("\\s*\\(.*", ""), Names.bracketed(name).isEmpty() ? stated : Names.bracketed(name));
    }

    /** Takes the file of a table, in the singular or the plural, out of the list of those not yet used. */
    private Optional<Path> take(String key) {
        Optional<Path> found = files.stream()
                .filter(file -> Names.key(Names.stem(file)).matches(key + "s?"))
                .findFirst();
        found.ifPresent(files::remove);
        return found;
    }
}
