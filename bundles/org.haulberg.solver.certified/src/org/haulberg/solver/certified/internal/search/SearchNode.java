package org.haulberg.solver.certified.internal.search;

import org.haulberg.solver.certified.internal.bound.DualPoint;

/**
 * A part of a window's plans that is still to be searched.
 *
 * @param bound a proved limit on their value
 * @param number the order of creation, which breaks ties
 * @param limits what sets the part apart
 * @param start where its relaxation starts
 */
record SearchNode(double bound, int number, NodeRanges limits, DualPoint start) implements Comparable<SearchNode> {
    /** The highest bound first, and of equals the newest. */
    @Override
    public int compareTo(SearchNode other) {
        return bound == other.bound ? Integer.compare(other.number, number) : Double.compare(other.bound, bound);
    }
}
