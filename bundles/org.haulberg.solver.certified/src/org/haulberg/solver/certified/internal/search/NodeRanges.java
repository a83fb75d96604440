package org.haulberg.solver.certified.internal.search;

import java.util.List;
import org.haulberg.solver.certified.internal.problem.Ranges;

/**
 * The ranges of a node, as what it narrows beyond its parent's, so that a large tree takes little memory.
 *
 * @param parent the limits before these; null at the root
 * @param narrowed the cells that these narrow
 */
record NodeRanges(NodeRanges parent, List<CellRange> narrowed) {
    /** No limits at all. */
    static final NodeRanges NONE = new NodeRanges(null, List.of());

    /** What stays open of a cell's curve. */
    record CellRange(int cell, double low, double high) {}

    void applyTo(Ranges ranges) {
        ranges.reset();
        for (NodeRanges limits = this; limits != null; limits = limits.parent) {
            for (CellRange range : limits.narrowed) {
                int cell = range.cell();
                ranges.set(cell, Math.max(ranges.low(cell), range.low()), Math.min(ranges.high(cell), range.high()));
            }
        }
    }
}
