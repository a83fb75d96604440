package org.haulberg.io.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.io.ReadOptions;

/** What the sheets of one folder or workbook share while they are read. */
public record Reading(ReadOptions options, Faults faults, List<NumberReader> numberReaders) {
    public Reading(Path source, ReadOptions options) {
        this(options, new Faults(source), new ArrayList<>());
    }
}
