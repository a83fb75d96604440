package org.haulberg.io.internal.workbook;

import java.util.ArrayList;
import java.util.List;

/** What a sheet of an .xlsx file says only after its rows, and what a scan must know before them. */
final class SheetTrailer {
    private final List<CellRange> merged = new ArrayList<>();
    private boolean calculated = true;

    List<CellRange> merged() {
        return merged;
    }

    boolean isCalculated() {
        return calculated;
    }

    void markUncalculated() {
        calculated = false;
    }
}
