package org.haulberg.report.map.flow;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Labels;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Site;

/**
 * A result, or the differences between two, ready to be drawn on a scene.
 *
 * @param stripes what the stripes of a band stand for: carriers, or more and less freight
 * @param bands all that moves, or changes
 * @param peak the volume that gets the full width; it is the same in all periods, so that widths can be compared
 * @param directed whether bands tell the way in which goods move
 * @param marks what the result says of the plants and markets at each node
 * @param colours the scale of the markets' colours, or null
 * @param lane the lane in focus, or null
 */
public record Flows(
        Caption caption,
        List<Stripe> stripes,
        List<Band> bands,
        double peak,
        boolean directed,
        Map<Node, Mark> marks,
        ColourScale colours,
        LaneFlows lane) {
    /** One band in so many may be wider than the full width. */
    private static final int WIDER_THAN_FULL = 150;

    /** No result. */
    public static final Flows NONE =
            new Flows(new Caption("", Units.NONE, false), List.of(), List.of(), 0, true, Map.of(), null, null);

    /**
     * What the legend says of the flows as a whole.
     *
     * @param title such as the period's name; may be empty
     * @param stale whether the scenario has changed since the flows were computed
     */
    public record Caption(String title, Units units, boolean stale) {}

    /** One kind of volume. */
    public record Stripe(String name, Color colour) {}

    /** The volume of each stripe along a link in one direction. */
    public record Band(Link link, boolean backward, double[] volumes) {
        /** All stripes' volume. */
        public double total() {
            double total = 0;
            for (double volume : volumes) {
                total += volume;
            }
            return total;
        }

        /** The number of the site from which the goods come. */
        public int start() {
            return backward ? link.to() : link.from();
        }

        /** The number of the site to which they go. */
        public int end() {
            return backward ? link.from() : link.to();
        }
    }

    /**
     * What a result adds to a site.
     *
     * @param weight how much the site matters; the weightiest are named first
     * @param value what the market's colour shows, or NaN
     * @param note what follows the site's name; may be empty
     * @param closed whether the site's plant is in the baseline only
     */
    public record Mark(double weight, double value, String note, boolean closed) {
        /** Nothing. */
        public static final Mark NONE = new Mark(0, Double.NaN, "", false);
    }

    /**
     * One lane's own traffic.
     *
     * @param ends the sites of its plant and its market
     * @param bands the links of each carrier's route, also where it carries nothing
     */
    public record LaneFlows(String name, List<Site> ends, List<Band> bands) {}

    /**
     * The volume that gets the full width, given the largest of each way. In a large network a plant's own short access dwarfs
     * all else, so a few bands may be up to twice as wide.
     */
    static double peakOf(DoubleStream volumes) {
        double[] sorted = volumes.filter(volume -> volume > 0).sorted().toArray();
        int last = sorted.length - 1;
        return last < 0 ? 0 : Math.max(sorted[last] / 2, sorted[last - sorted.length / WIDER_THAN_FULL]);
    }

    /** Whether there is a result. */
    public boolean any() {
        return this != NONE;
    }

    /** What the result adds to a site. */
    public Mark mark(Site site) {
        return marks.getOrDefault(site.node(), Mark.NONE);
    }

    /** A band's volumes in words, such as {@code Rail 120, Road 45}. */
    public String describe(Band band) {
        return IntStream.range(0, stripes.size())
                .filter(stripe -> band.volumes[stripe] > 0)
                .mapToObj(stripe -> Labels.brief(stripes.get(stripe).name) + " " + Numbers.amount(band.volumes[stripe]))
                .collect(Collectors.joining(", "));
    }

    /** The same flows, marked as stale or as current. */
    public Flows withStale(boolean stale) {
        return new Flows(
                new Caption(caption.title, caption.units, stale), stripes, bands, peak, directed, marks, colours, lane);
    }

    Flows withMarks(Flows other) {
        return new Flows(caption, stripes, bands, peak, directed, other.marks, other.colours, lane);
    }

    Flows withLane(LaneFlows focused) {
        return new Flows(caption, stripes, bands, peak, directed, marks, colours, focused);
    }
}
