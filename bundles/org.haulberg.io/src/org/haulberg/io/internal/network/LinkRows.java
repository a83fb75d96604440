package org.haulberg.io.internal.network;

import java.util.function.Supplier;
import org.haulberg.io.headers.TotalRows;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.network.Directions.Way;
import org.haulberg.model.InputException;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;

/** Makes an arc of each row of a link table; two, where a two-way link has a cost of its own for each way. */
final class LinkRows {
    /** The positions of the link table's columns; -1 for one that is missing. */
    record Columns(int id, LinkEnds ends, int cost, int backwardCost) {}

    private final DataTable links;
    private final Columns columns;
    private final NodeIds ids;
    private final NetworkDraft draft;
    private final Faults faults;
    private final NumberReader numbers;
    /** The table of nodes, until a node that it lacks has been reported; else empty. */
    private String nodeFile;

    LinkRows(DataTable links, Columns columns, NodeIds ids, String nodeFile, NetworkDraft draft) {
        this.links = links;
        this.columns = columns;
        this.ids = ids;
        this.nodeFile = nodeFile;
        this.draft = draft;
        faults = draft.faults();
        numbers = links.numbers(columns.cost, columns.backwardCost);
    }

    /** Adds the link of a row, which is the table's {@code count}th. */
    void add(Row row, int count, Way way) throws InputException {
        Node first = end(row, columns.ends.from());
        Node second = end(row, columns.ends.to());
        String id = ids.of(row.cell(columns.id)).isEmpty() ? "a" + count : ids.of(row.cell(columns.id));
        boolean split = way == Way.BOTH && !row.cell(columns.cost).equals(row.cell(columns.backwardCost));
        if (way != Way.BACKWARD) {
            arc(row, id, first, second, columns.cost).setTwoWay(way == Way.BOTH && !split);
        }
        if (way == Way.BACKWARD || split) {
            arc(row, split ? id + " back" : id, second, first, columns.backwardCost);
        }
    }

    private Arc arc(Row row, String id, Node from, Node to, int cost) throws InputException {
        Arc arc = draft.arc(id, from, to, () -> links.place(row, columns.id));
        Supplier<Place> place = () -> links.place(row, cost);
        if (DataTable.isMissing(row.cell(cost))) {
            draft.setMissingCost(arc, place);
        } else {
            draft.setCost(arc, numbers.read(row.cell(cost), columns.cost, place), place);
        }
        return arc;
    }

    private Node end(Row row, int column) throws InputException {
        Cell cell = row.cell(column);
        if (cell.isEmpty() || cell.defect() != null) {
            faults.error(
                    links.place(row, column),
                    cell.isEmpty() ? "the cell is empty, but a link needs a node at each end" : cell.defect());
            return null;
        }
        String id = ids.of(cell);
        if (!draft.nodes().containsKey(id) && TotalRows.isLabel(id)) {
            faults.warning(
                    links.place(row, column),
                    Names.quote(id) + " was read as a node; if this row is a sum and no link, remove it");
        }
        if (!draft.nodes().containsKey(id) && !nodeFile.isEmpty()) {
            faults.warning(
                    links.place(row, column),
                    "the node " + Names.quote(id) + " is not in " + nodeFile
                            + "; it was added without coordinates, and others like it alike");
            nodeFile = "";
        }
        return draft.node(id, () -> links.place(row, column));
    }
}
