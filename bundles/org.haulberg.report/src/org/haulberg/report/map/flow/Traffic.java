package org.haulberg.report.map.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is made, moved and sold in one period, or on average. It names everything by id, so it can be laid on a scenario that
 * has changed since, and be compared with another scenario's.
 *
 * @param carriers the carriers' ids
 * @param volumes each carrier's volume on each way that has any
 * @param sales each market's purchases
 * @param prices each market's price; NaN where it has none
 * @param production what each plant makes
 * @param directed whether the volumes are told apart by direction
 */
public record Traffic(
        List<String> carriers,
        Map<Way, double[]> volumes,
        Map<String, Double> sales,
        Map<String, Double> prices,
        Map<String, Double> production,
        boolean directed) {

    /**
     * An arc in one direction, or a lane that uses no arc.
     *
     * @param arc the arc's id; null for a lane
     * @param from the node at which the arc or lane starts
     * @param backward whether the goods run against the arc
     */
    public record Way(String arc, String from, String to, boolean backward) {}

    /** Traffic that is yet to be filled in. */
    public static Traffic empty(List<String> carriers, boolean directed) {
        return new Traffic(
                carriers, new LinkedHashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>(), directed);
    }

    /** Adds to a carrier's volume on a way. */
    public void add(Way way, int carrier, double volume) {
        if (volume > 0) {
            volumes.computeIfAbsent(way, none -> new double[carriers.size()])[carrier] += volume;
        }
    }

    /** The volume that gets a band's full width. */
    double peak() {
        return Flows.peakOf(volumes.values().stream()
                .mapToDouble(each -> Arrays.stream(each).sum()));
    }
}
