package org.haulberg.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.Role;
import org.haulberg.io.headers.RoleColumns;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.InputException;

/**
 * What the top of a file shows, for a user to choose from.
 *
 * @param sheets a workbook's sheets
 * @param sheet the one that is read, or the empty string
 * @param columns the headers, and the roles that they have under the user's choices
 * @param firstRows the cells below the header, as text
 */
public record TableOutline(List<String> sheets, String sheet, RoleColumns columns, Table firstRows) {
    /** The title of the first rows. */
    public static final String FIRST_ROWS = "The file's first rows";

    private static final int ROWS = 50;

    /** Reads no further than the first rows. */
    public static TableOutline read(Path file, List<Role> roles, TableChoices choices) throws InputException {
        try (RoleTable table = RoleTable.open(file, roles, choices)) {
            return new TableOutline(
                    table.sheetNames(),
                    Objects.toString(table.data().sheet().origin().sheet(), ""),
                    table.columns(),
                    firstRows(table.data()));
        }
    }

    private static Table firstRows(DataTable data) throws InputException {
        List<Row> rows = data.firstRows(ROWS);
        List<Column> columns = data.names().stream()
                .map(name -> new Column(name, name, Column.Kind.TEXT, "", ""))
                .toList();
        return Table.computed(
                "first_rows",
                FIRST_ROWS,
                columns,
                rows.size(),
                (row, column) -> rows.get(row).cell(column).text());
    }
}
