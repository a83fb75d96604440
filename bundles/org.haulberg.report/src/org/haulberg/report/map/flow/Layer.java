package org.haulberg.report.map.flow;

/** A part of the picture that can be switched on and off. */
public enum Layer {
    /** The result: bands, and the colours of markets. */
    FLOWS,
    /** Bands show the differences from a baseline, if there is one. */
    DIFFERENCES,
    /** Bands show the mean over all periods, and not the period in focus. */
    MEAN,
    /** The names of nodes and countries. */
    NAMES,
    /** The arcs' costs, where there is room. */
    COSTS,
    /** The arcs and lanes on which the result moves nothing. */
    UNUSED_ARCS,
    /** Land, water and borders, where nodes have latitude and longitude. */
    BASE_MAP,
    /** The whole network in a corner, while the window shows only a part. */
    OVERVIEW
}
