package org.haulberg.fit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;

/** A sheet whose column of lanes, such as "Ulm - Bonn", is also given as two more columns: its origins and destinations. */
record LaneSheet(Sheet sheet, Row header, int lane) implements Sheet {
    /** From the surest to the least sure, since a name can hold a hyphen. */
    private static final List<Pattern> JOINTS = Stream.of("-{0,2}>|→|=>", " to ", " [-–—] ", " / ", "[-–—]")
            .map(Pattern::compile)
            .toList();

    /** The table with both ends of its lanes, if it has a column of lanes and none of origins. */
    static DataTable split(DataTable data, Predicate<String> isHeader, Reading reading) throws InputException {
        int lane = data.column("lane", "lane name", "route", "relation");
        if (lane < 0
                || data.names().stream().anyMatch(Role.ORIGIN::fits)
                || data.firstRows(1).stream()
                        .allMatch(row -> ends(row.cell(lane).text()).get(0).isEmpty())) {
            return data;
        }
        return new DataTable(new LaneSheet(data.sheet(), data.header(), lane), isHeader, reading);
    }

    @Override
    public Origin origin() {
        return sheet.origin();
    }

    @Override
    public char separator() {
        return sheet.separator();
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        String name = header.cell(lane).text();
        Map<String, List<Cell>> known =
                new HashMap<>(Map.of(name, List.of(Cell.text(name + " origin"), Cell.text(name + " destination"))));
        int width = header.cells().size();
        sheet.scan(row -> {
            if (row.number() < header.number()) {
                return true;
            }
            Row source = row.number() == header.number() ? header : row;
            List<Cell> cells = new ArrayList<>(source.cells());
            while (cells.size() < width) {
                cells.add(Cell.EMPTY);
            }
            cells.addAll(width, known.computeIfAbsent(source.cell(lane).text(), LaneSheet::ends));
            return visitor.visit(Row.of(row.number(), cells).orElseThrow());
        });
    }

    /** Both are empty unless the surest joint in the text occurs only once. */
    private static List<Cell> ends(String lane) {
        return JOINTS.stream()
                .map(joint -> joint.split(lane, -1))
                .filter(parts -> parts.length > 1)
                .findFirst()
                .filter(parts -> parts.length == 2)
                .map(parts -> List.of(Cell.text(parts[0].strip()), Cell.text(parts[1].strip())))
                .orElse(List.of(Cell.EMPTY, Cell.EMPTY));
    }
}
