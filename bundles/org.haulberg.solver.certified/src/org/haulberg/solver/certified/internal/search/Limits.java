package org.haulberg.solver.certified.internal.search;

import java.util.List;
import org.haulberg.solver.certified.internal.problem.Ranges;

/**
 * The ranges of a node, as what it narrows beyond its parent's, so that a large tree takes little memory.
 *
 * @param parent the limits before these; null at the root
 * @param narrowed the cells that these narrow
 */
record Limits(Limits parent, List<Stretch> narrowed) {
    /** No limits at all. */
    static final Limits NONE = new Limits(null, List.of());

    /** What stays open of a cell's curve. */
    record Stretch(int cell, double low, double high) {}

    void applyTo(Ranges ranges) {
        ranges.reset();
        for (Limits limits = this; limits != null; limits = limits.parent) {
            for (Stretch stretch : limits.narrowed) {
                int cell = stretch.cell();
                ranges.set(
                        cell, Math.max(ranges.low(cell), stretch.low()), Math.min(ranges.high(cell), stretch.high()));
            }
        }
    }
}
