package org.haulberg.cli.support;

import org.haulberg.io.table.CsvEncoding;
import picocli.CommandLine.Option;

/** The option of every command that writes CSV files. */
public final class CsvFlag {
    @Option(
            names = "--bom",
            order = 19,
            description = "Begins CSV files with a byte-order mark, so that Excel reads them as UTF-8.")
    private boolean mark;

    /** What the user chose. */
    public CsvEncoding encoding() {
        return CsvEncoding.marked(mark);
    }
}
