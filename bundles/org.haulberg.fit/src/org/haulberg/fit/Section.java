package org.haulberg.fit;

import java.util.List;
import org.haulberg.io.table.Table;

/**
 * A part of what an import tells its user, which the terminal, the wizard and the report all show.
 *
 * @param lines whole sentences; without any, the section is an appendix, which the terminal leaves out
 * @param tables the figures behind them
 */
public record Section(String heading, List<String> lines, List<Table> tables) {
    /** Keeps copies. */
    public Section {
        lines = List.copyOf(lines);
        tables = List.copyOf(tables);
    }

    /** A section without tables. */
    public Section(String heading, List<String> lines) {
        this(heading, lines, List.of());
    }
}
