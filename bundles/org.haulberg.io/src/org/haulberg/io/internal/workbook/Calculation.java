package org.haulberg.io.internal.workbook;

import org.haulberg.io.internal.cells.Cell;

/** What a workbook says of the values that it stores with its formulas. */
enum Calculation {
    /** A spreadsheet has calculated them. */
    DONE,
    /** They are to be calculated on opening. A script stores 0 or no text, unless it was given the result. */
    REQUESTED,
    /** The workbook was saved with changes that had not been calculated. */
    INCOMPLETE;

    /** A formula's cell, given the value stored for it. */
    Cell of(Cell stored) {
        if (this == DONE) {
            return stored;
        }
        boolean placeholder = stored.isEmpty()
                || stored.defect() != null && stored.date().isEmpty()
                || stored.text().matches("0+|FALSE");
        return this == INCOMPLETE || placeholder
                ? new Cell(Cell.Type.FORMULA, stored.text())
                : stored.from(Cell.Source.UNCONFIRMED);
    }
}
