package org.haulberg.io.internal.cells;

import org.haulberg.model.InputException;

/** A CSV file or a sheet of a workbook. Rows are streamed, never held, and can be scanned more than once. */
public interface Sheet {
    /** The separator of a sheet that is not a text file. */
    char NO_SEPARATOR = 0;

    /** Receives rows until it answers false. */
    interface Visitor {
        boolean visit(Row row) throws InputException;
    }

    Origin origin();

    /** The character between the cells, which hints at the decimal mark. */
    char separator();

    void scan(Visitor visitor) throws InputException;
}
