package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.InputException;

/** Lets a table in memory be read like a file. */
record TableSheet(Table table, Origin origin) implements Sheet {
    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        boolean more = visitor.visit(new Row(
                1,
                table.columns().stream().map(column -> Cell.text(column.name())).toList()));
        for (int row = 0; more && row < table.rowCount(); row++) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < table.columns().size(); column++) {
                Object value = table.value(row, column);
                String text = Csv.text(value);
                cells.add(
                        value instanceof Number && !text.isEmpty()
                                ? new Cell(Cell.Type.NUMBER, text)
                                : Cell.text(text));
            }
            Optional<Row> filled = Row.of(row + 2, cells);
            more = filled.isEmpty() || visitor.visit(filled.get());
        }
    }
}
