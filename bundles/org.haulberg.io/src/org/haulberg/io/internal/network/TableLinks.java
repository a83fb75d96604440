package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.network.CostColumn;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.model.InputException;

/**
 * Reads a network from a table of links. One in the General Modeling Network Specification, or from AequilibraE, may
 * have node.csv, config.csv and use_group.csv beside it.
 */
public final class TableLinks implements LinkSource {
    private final Reading reading;
    private final LinkFiles files;
    private final NetworkTable links;
    private final LinkEnds ends;
    private final GmnsConfig config;
    private final CostColumns costs;
    private int rows;
    private int filtered;

    public TableLinks(Path source, Reading reading) throws InputException {
        this.reading = reading;
        files = new LinkFiles(source, reading.options());
        links = new NetworkTable(files.links(), reading, LinkEnds.headerNames());
        try {
            ends = LinkEnds.of(links)
                    .orElseThrow(() -> links.rows()
                            .place(links.rows().header(), -1)
                            .refuse("the column " + (links.find("from_node_id") < 0 ? "from_node_id" : "to_node_id")
                                    + " is missing; a table of links names their ends so, or from and to"));
            config = new GmnsConfig(companion("config"), reading);
            costs = new CostColumns(links, ends, config);
        } catch (InputException e) {
            links.close();
            throw e;
        }
    }

    @Override
    public List<CostColumn> costColumns() {
        return costs.all();
    }

    @Override
    public void read(NetworkDraft draft, NetworkOptions options) throws InputException {
        int cost = costs.find(options.costColumn());
        links.use(ends.from());
        links.use(ends.to());
        var columns = new LinkRows.Columns(links.column("link_id", "arc"), ends, cost, costs.backward(cost));
        draft.describe(ends.dialect().label(), name(), costs.describe(cost));
        NodeIds ids = config.get("id_type").equalsIgnoreCase("string") ? NodeIds.TEXT : NodeIds.WHOLE_NUMBERS;
        Optional<Path> nodes = companion("node");
        if (nodes.isPresent()) {
            ids = Coordinates.declare(nodes.get(), ids, GmnsConfig.isDegrees(config.get("crs")), draft, reading);
        } else {
            ids = ids.checkedAgainst(links.rows(), ends.from()).checkedAgainst(links.rows(), ends.to());
        }
        if (nodes.isEmpty() && ends.dialect() == LinkEnds.Dialect.GMNS) {
            reading.faults()
                    .warning(
                            Place.of(files.folder()),
                            "there is no node.csv, so the nodes are those that the links name");
        }
        String nodeFile = nodes.map(file -> file.getFileName().toString()).orElse("");
        var uses = new AllowedUses(
                links, options.uses(), options.uses().isEmpty() ? Optional.empty() : companion("usegroup"), reading);
        var directions = new Directions(links, options.directedIfEmpty(), reading.faults());
        var arcs = new LinkRows(links.rows(), columns, ids, nodeFile, draft);
        links.rows().forEach(row -> {
            rows++;
            if (uses.admits(row)) {
                arcs.add(row, rows, directions.of(row));
            } else {
                filtered++;
            }
        });
        String sheet = links.rows().sheet().origin().sheet();
        draft.remark("Links from " + (sheet.isEmpty() ? files.links().getFileName() : "the sheet " + sheet)
                + (nodes.isEmpty() ? "" : ", nodes from " + nodeFile));
        directions.report(draft);
        report(draft, options, uses);
    }

    @Override
    public void close() throws InputException {
        links.close();
    }

    private boolean hasCompanions() {
        return ends.dialect().hasCompanions() || files.isUsualName();
    }

    private Optional<Path> companion(String kind) {
        return hasCompanions() ? files.take(kind) : Optional.empty();
    }

    private String name() {
        if (!config.get("dataset_name").isEmpty()) {
            return config.get("dataset_name");
        }
        return files.isUsualName()
                ? String.valueOf(files.folder().toAbsolutePath().normalize().getFileName())
                : Names.stem(files.links()).replaceFirst("(?i)(?<=.)_net$", "");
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
        if (!config.get("crs").isEmpty()) {
            draft.remark(
                    "Coordinates are kept as they are, in the reference system " + Names.shorten(config.get("crs")));
        }
        if (filtered > 0) {
            draft.leaveOut(Names.count(filtered, "link") + " not open to " + String.join(" or ", options.uses()));
        }
        if (!links.unused().isEmpty()) {
            draft.leaveOut("Link columns: " + String.join(", ", links.unused()));
        }
        if (hasCompanions() && !files.unread().isEmpty()) {
            draft.leaveOut("Files: " + files.unread());
        }
    }
}
