package org.haulberg.fit;

import java.util.Map;
import java.util.Optional;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.headers.Role;

/**
 * What a user can say about a table of their own.
 *
 * @param columns the header that has a role, where the recognised one will not do; an empty one leaves the role out
 * @param where keeps only the rows that have these values under these headers
 * @param sheet a workbook's sheet; by default the one with the most usual headers
 * @param text the code page and the decimal mark
 */
public record TableChoices(
        Map<Role, String> columns, Map<String, String> where, Optional<String> sheet, ReadOptions text) {
    /** Goes by what the file shows. */
    public static final TableChoices DETECT = of(ReadOptions.DETECT);

    /** Keeps copies. */
    public TableChoices {
        columns = Map.copyOf(columns);
        where = Map.copyOf(where);
    }

    /** Goes by what the file shows, but for its code page and decimal mark. */
    public static TableChoices of(ReadOptions text) {
        return new TableChoices(Map.of(), Map.of(), Optional.empty(), text);
    }
}
