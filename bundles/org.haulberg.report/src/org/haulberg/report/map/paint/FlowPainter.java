package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/**
 * Draws flows as bands along arcs and lanes: a stripe for each carrier, as wide as its volume, with a notch that points the
 * way. Where goods move both ways, each band keeps to its right. Wide bands lie on top, and each is joined to the widest
 * that feeds it, so a route reads as one ribbon. Stale flows are pale, as are all but a focused lane's.
 */
final class FlowPainter {
    /** From this detail on, junctions are drawn among flows. */
    static final double DETAIL_FOR_JUNCTIONS = 20;

    private static final double THINNEST_IN_LANE = 2;

    /** A narrower band has no room for stripes, and takes the colour of its widest. */
    private static final double STRIPED = 1.6;

    private static final double PALE = 0.3;
    private static final double NOTCHED_LENGTH = 40;
    private static final int MANY_LANES = 60;

    private final Viewport view;
    private final Inks inks;
    private final Flows flows;
    private final Pen pen;
    private final double perVolume;
    private final Color[] colours;
    private final Map<Boolean, List<Flows.Band>> striped;
    private final Map<Site, Double> hubs = new IdentityHashMap<>();
    private final Map<Link, Double> reach = new HashMap<>();

    FlowPainter(Picture picture, Pen pen) {
        view = picture.view();
        inks = picture.inks();
        flows = picture.flows();
        this.pen = pen;
        perVolume = widest(view) / flows.peak();
        Set<Link> route = flows.lane() == null
                ? Set.of()
                : flows.lane().bands().stream().map(Flows.Band::link).collect(Collectors.toSet());
        colours = colours((flows.lane() == null ? 1 : PALE) * strength(flows));
        striped = visible(flows.bands())
                .filter(band -> !route.contains(band.link()))
                .collect(Collectors.partitioningBy(band -> band.total() * perVolume >= STRIPED));
    }

    /** The width of the largest band. Lanes overlap where arcs would merge, so many of them are drawn narrower, as are the arcs of a crowd. */
    static double widest(Viewport view) {
        double window = Math.min(view.camera().width(), view.camera().height());
        double widest = Math.max(Math.min(16, window / 24), Math.min(22, view.room() / 4.5));
        return view.scene().lanes().size() > MANY_LANES || view.room() < 10 ? 0.65 * widest : widest;
    }

    /** The share of its colour that a band keeps. */
    static double strength(Flows flows) {
        return flows.caption().stale() ? PALE : 1;
    }

    /** How far the painted bands reach to the left of a link. */
    double leftReach(Link link) {
        return reach.getOrDefault(link, 0.0);
    }

    /** The radius that covers the ends of the bands at a junction. */
    double hub(Site site) {
        return hubs.getOrDefault(site, 0.0);
    }

    /** Whether a band that is wide enough for stripes runs through a box. */
    boolean crosses(Rectangle2D box) {
        return reach.keySet().stream()
                .filter(link -> view.near(link, box))
                .map(view::trace)
                .anyMatch(trace -> trace.distance(box.getCenterX(), box.getCenterY()) < box.getWidth() / 2);
    }

    void paintGlow() {
        if (flows.lane() == null) {
            return;
        }
        for (Flows.Band band : flows.lane().bands()) {
            pen.drawRound(view.trace(band.link()).path(0), inks.glow(), widest(view) + 6);
        }
        for (Site end : flows.lane().ends()) {
            pen.fill(Pen.circle(view.x(end), view.y(end), view.radius(end) + 10), inks.glow());
        }
    }

    /** Paints the bands that have room for stripes, and the lane in focus. */
    void paintWide() {
        paint(striped.get(true).stream(), colours, 0);
        if (flows.lane() != null) {
            paint(visible(flows.lane().bands()), colours(strength(flows)), THINNEST_IN_LANE);
        }
    }

    private Color[] colours(double strength) {
        return flows.stripes().stream()
                .map(stripe -> inks.faded(stripe.colour(), strength))
                .toArray(Color[]::new);
    }

    private Stream<Flows.Band> visible(List<Flows.Band> bands) {
        Rectangle2D window = view.window();
        return bands.stream().filter(band -> band.total() > 0 && view.near(band.link(), window));
    }

    private void paint(Stream<Flows.Band> bands, Color[] inksOfStripes, double thinnestStripe) {
        List<Flows.Band> wide =
                bands.sorted(Comparator.comparingDouble(Flows.Band::total)).toList();
        Map<Integer, Flows.Band> feeders = new HashMap<>();
        Map<List<Integer>, Flows.Band> byEnds = new HashMap<>();
        for (Flows.Band band : wide) {
            feeders.put(band.end(), band);
            byEnds.put(List.of(band.start(), band.end()), band);
        }
        for (Flows.Band band : wide) {
            double[] widths = Arrays.stream(band.volumes())
                    .map(volume -> volume > 0 ? Math.max(thinnestStripe, volume * perVolume) : 0)
                    .toArray();
            Flows.Band opposite = byEnds.get(List.of(band.end(), band.start()));
            boolean keepRight = opposite != null
                    && (opposite.link().equals(band.link()) || trace(band).straight());
            paintBand(band, feeders.get(band.start()), widths, inksOfStripes, keepRight);
        }
    }

    /** In a crowd the smallest flows grow paler instead of thinner. Lines that look alike follow each other, which keeps SVG small. */
    void paintThin() {
        List<Flows.Band> bands = striped.get(false);
        double thinnest = bands.size() > 300 ? 0.6 : 1;
        double palest = bands.size() > 300 ? 0.3 : 1;
        // Lanes do not merge into trunks as routes do, so in their thousands they must recede further.
        double gain = view.scene().lanes().size() > 1000 ? 0.3 : 1;
        Map<Integer, List<Flows.Band>> alike = new TreeMap<>();
        for (Flows.Band band : bands) {
            int widestStripe = 0;
            for (int stripe = 1; stripe < colours.length; stripe++) {
                widestStripe = band.volumes()[stripe] > band.volumes()[widestStripe] ? stripe : widestStripe;
            }
            int fifths = (int) Math.round(5 * band.total() * perVolume);
            alike.computeIfAbsent(fifths * colours.length + widestStripe, none -> new ArrayList<>())
                    .add(band);
        }
        alike.forEach((look, lines) -> {
            double width = look / colours.length / 5.0;
            Color colour = inks.faded(colours[look % colours.length], Math.min(1, palest + gain * width));
            lines.forEach(band -> pen.draw(view.trace(band.link()).path(0), colour, Math.max(thinnest, width)));
        });
    }

    private void paintBand(Flows.Band band, Flows.Band feeder, double[] widths, Color[] colours, boolean keepRight) {
        Trace trace = trace(band);
        double total = Arrays.stream(widths).sum();
        double left = keepRight ? 0.5 : -total / 2;
        boolean joined =
                feeder != null && feeder.start() != band.end() && !band.link().isLane() && flows.directed();
        Trace ribbon = joined ? trace.after(trace(feeder)) : trace;
        if (band.link().isLane() && total >= 3) {
            // Lanes cross each other, and a gap tells which lies on top.
            pen.draw(ribbon.path(left + total / 2), inks.paper(), total + 1.5);
        }
        double edge = left;
        for (int stripe = 0; stripe < widths.length; stripe++) {
            if (widths[stripe] > 0) {
                pen.draw(ribbon.path(edge + widths[stripe] / 2), colours[stripe], widths[stripe]);
                edge += widths[stripe];
            }
        }
        if (flows.directed()
                && trace.length() >= NOTCHED_LENGTH
                && (total >= 5
                        || view.detail() >= DETAIL_FOR_JUNCTIONS && !band.link().isLane())) {
            paintDirection(trace.at(0.6 * trace.length()), left, total);
        }
        hubs.merge(view.from(band.link()), total / 2 + 1, Math::max);
        hubs.merge(view.to(band.link()), total / 2 + 1, Math::max);
        if (!keepRight || band.backward()) {
            reach.put(band.link(), total / (keepRight ? 1 : 2) + 1);
        }
    }

    private Trace trace(Flows.Band band) {
        Trace trace = view.trace(band.link());
        return band.backward() ? trace.reversed() : trace;
    }

    private void paintDirection(Trace.Heading at, double left, double width) {
        double middle = left + width / 2;
        if (width >= 5) {
            pen.draw(
                    Pen.through(
                            at.step(-width / 4, left), at.step(width / 4, middle), at.step(-width / 4, left + width)),
                    inks.paper(),
                    2);
        } else {
            pen.drawRound(
                    Pen.through(at.step(-2, middle - 4), at.step(2, middle), at.step(-2, middle + 4)),
                    inks.faded(inks.muted(), strength(flows)),
                    1.2);
        }
    }
}
