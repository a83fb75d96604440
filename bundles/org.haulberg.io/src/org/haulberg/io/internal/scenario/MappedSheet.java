package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.update.ColumnMapping;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;

/**
 * A user's own sheet as one of the scenario's tables: its columns under the table's names, and those that are not read
 * left empty.
 *
 * @param header the header with the table's names
 */
record MappedSheet(Sheet source, Row header, BitSet ignored) implements Sheet {
    private static final Pattern REMARK = Pattern.compile("%|[(\\[].*");

    /** The sheet for the mapping's own table, or for the nodes of its plants or markets. */
    static MappedSheet of(Sheet source, Row written, ColumnMapping mapping, ScenarioTable table) {
        Map<String, ScenarioColumn> choices = ColumnMapping.choices(mapping.table());
        List<Cell> names = new ArrayList<>();
        BitSet ignored = new BitSet();
        for (int i = 0; i < mapping.targets().size(); i++) {
            ScenarioColumn column = choices.get(mapping.targets().get(i));
            if (column != null && (column.table() == table || column.isKey())) {
                names.add(name(written.cell(i), table, Field.of(table).get(Field.indexOf(table, column.name()))));
            } else if (mapping.targets().get(i).equals(ColumnMapping.AS_HEADED)) {
                names.add(periodName(written, i, mapping));
            } else {
                names.add(Cell.EMPTY);
                ignored.set(i);
            }
        }
        return new MappedSheet(source, new Row(written.number(), names), ignored);
    }

    @Override
    public Origin origin() {
        return source.origin();
    }

    @Override
    public char separator() {
        return source.separator();
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        source.scan(row -> {
            List<Cell> cells = new ArrayList<>(row.cells());
            ignored.stream().filter(column -> column < cells.size()).forEach(column -> cells.set(column, Cell.EMPTY));
            Optional<Row> read = Row.of(row.number(), cells);
            return read.isEmpty() || visitor.visit(read.get());
        });
    }

    /** A header that the reader knows stays, as it may tell more, such as that 3 is a month. So does a unit. */
    private static Cell name(Cell written, ScenarioTable table, Field field) {
        if (HeaderAliases.standsFor(written.text(), table, field)
                && !Field.keys(table).contains(Names.key(written.text()))) {
            return written;
        }
        Matcher remark = REMARK.matcher(written.text());
        return Cell.text(field.name() + (remark.find() && field.isNumeric() ? " " + remark.group() : ""));
    }

    private static Cell periodName(Row written, int column, ColumnMapping mapping) {
        boolean bare = !mapping.periodValue().isEmpty()
                && written.cells().stream()
                        .noneMatch(cell -> Names.key(cell.text()).equals("parameter"))
                && PeriodHeaders.find(mapping.table(), written, List.of(column)).stream()
                        .anyMatch(period -> period.field() < 0);
        return bare
                ? Cell.text(mapping.periodValue() + " " + written.cell(column).text())
                : written.cell(column);
    }
}
