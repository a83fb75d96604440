package org.haulberg.report.map.paint;

import java.util.Arrays;
import java.util.List;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Site;

/**
 * What the carriers move in one period, ready to be drawn.
 *
 * @param period the period's name, for the legend
 * @param unit the unit of a volume, or empty
 * @param carriers the carriers' ids; their order gives their colours
 * @param bands all that moves
 * @param peak the largest band of any period, so that widths can be compared across periods
 * @param lane the lane in focus, or null
 * @param stale whether the scenario has changed since these were computed
 */
public record Flows(
        String period,
        String unit,
        List<String> carriers,
        List<Band> bands,
        double peak,
        LaneFlows lane,
        boolean stale) {
    /** No result. */
    public static final Flows NONE = new Flows("", "", List.of(), List.of(), 0, null, false);

    /** The volume of each carrier along a link in one direction. */
    public record Band(Link link, boolean backward, double[] volumes) {
        /** All carriers' volume. */
        public double total() {
            return Arrays.stream(volumes).sum();
        }
    }

    /**
     * One lane's own traffic.
     *
     * @param ends the sites of its plant and its market
     * @param bands the links of each carrier's route, also where it carries nothing
     */
    public record LaneFlows(String name, List<Site> ends, List<Band> bands) {}
}
