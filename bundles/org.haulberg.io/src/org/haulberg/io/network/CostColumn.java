package org.haulberg.io.network;

/**
 * A column of a network's links that can become the arcs' cost.
 *
 * @param name the column's name
 * @param unit its unit as the source states it, or the empty string
 */
public record CostColumn(String name, String unit) {
    /** The name, with the unit in brackets if there is one. */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
