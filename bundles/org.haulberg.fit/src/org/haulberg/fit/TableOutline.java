package org.haulberg.fit;

import java.nio.file.Path;
import java.util.List;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.Role;
import org.haulberg.io.headers.RoleColumns;
import org.haulberg.model.InputException;

/**
 * What the top of a file shows, for a user to choose from.
 *
 * @param sheets a workbook's sheets
 * @param columns the headers, and the roles that they have under the user's choices
 */
public record TableOutline(List<String> sheets, RoleColumns columns) {
    /** Reads no further than the header. */
    public static TableOutline read(Path file, List<Role> roles, TableChoices choices) throws InputException {
        try (RoleTable table = RoleTable.open(file, roles, choices)) {
            return new TableOutline(table.sheetNames(), table.columns());
        }
    }
}
