package org.haulberg.io.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.io.ReadOptions;

/** What the sheets of one folder or workbook share while they are read. */
public record Reading(ReadOptions options, Faults faults, List<NumberReader> numberReaders, Currencies currencies) {
    public Reading(Path source, ReadOptions options) {
        this(options, new Faults(source));
    }

    private Reading(ReadOptions options, Faults faults) {
        this(options, faults, new ArrayList<>(), new Currencies(faults));
    }
}
