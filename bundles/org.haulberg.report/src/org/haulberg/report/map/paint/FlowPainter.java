package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.report.chart.Palette;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/**
 * Draws flows as bands along the arcs: a stripe for each carrier, as wide as its volume, with a notch that points the way.
 * Where goods move both ways, each band keeps to its right. Stale flows are pale, as are all but a focused lane's.
 */
final class FlowPainter {
    private static final double THINNEST = 0.7;
    private static final double THINNEST_IN_LANE = 2;
    private static final double ROOM_FOR_DETAIL = 20;
    private static final double PALE = 0.3;

    private final Viewport view;
    private final Inks inks;
    private final Flows flows;
    private final Pen pen;
    private final Map<Site, Double> hubs = new IdentityHashMap<>();
    private final Map<Link, Double> reach = new IdentityHashMap<>();

    FlowPainter(Picture picture, Pen pen) {
        view = picture.view();
        inks = picture.inks();
        flows = picture.flows();
        this.pen = pen;
    }

    /** The width of the largest band. */
    static double widest(Viewport view) {
        return Math.max(9, Math.min(24, view.room() / 3.5));
    }

    /** The share of its colour that a band keeps. */
    static double strength(Flows flows) {
        return flows.stale() ? PALE : 1;
    }

    /** How far the painted bands reach to the left of a link. */
    double leftReach(Link link) {
        return reach.getOrDefault(link, 0.0);
    }

    /** The radius of a site's symbol, or of the hub around it. */
    double radius(Site site) {
        return Math.max(view.radius(site), hubs.getOrDefault(site, 0.0));
    }

    /** Covers the ragged ends of wide bands where they meet at a junction. */
    void paintHubs(List<Site> sites) {
        for (Site site : sites) {
            if (radius(site) > view.radius(site) + 2) {
                Shape hub = Pen.circle(view.x(site), view.y(site), radius(site));
                pen.fill(hub, inks.paper());
                pen.draw(hub, inks.line(), 1);
            }
        }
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

    void paintBands() {
        if (flows.lane() == null) {
            paint(flows.bands(), strength(flows), 0);
        } else {
            Set<Link> route =
                    flows.lane().bands().stream().map(Flows.Band::link).collect(Collectors.toSet());
            paint(
                    flows.bands().stream()
                            .filter(band -> !route.contains(band.link()))
                            .toList(),
                    PALE * strength(flows),
                    0);
            paint(flows.lane().bands(), strength(flows), THINNEST_IN_LANE);
        }
    }

    private void paint(List<Flows.Band> bands, double strength, double thinnestStripe) {
        Map<Link, Integer> directions = new IdentityHashMap<>();
        bands.forEach(band -> directions.merge(band.link(), 1, Integer::sum));
        Color[] colours = IntStream.range(0, flows.carriers().size())
                .mapToObj(carrier -> inks.faded(Palette.carrier(carrier), strength))
                .toArray(Color[]::new);
        Rectangle2D window = view.window();
        for (Flows.Band band : bands) {
            Trace trace = view.trace(band.link());
            if (band.total() > 0
                    && window.intersectsLine(
                            trace.x()[0],
                            trace.y()[0],
                            trace.x()[trace.x().length - 1],
                            trace.y()[trace.y().length - 1])) {
                double perVolume = Math.max(
                        widest(view) / flows.peak(), Math.min(THINNEST, 0.3 + view.room() / 50) / band.total());
                double[] widths = Arrays.stream(band.volumes())
                        .map(volume -> volume > 0 ? Math.max(thinnestStripe, volume * perVolume) : 0)
                        .toArray();
                boolean keepRight = directions.get(band.link()) > 1;
                paintBand(
                        band.backward() ? trace.reversed() : trace,
                        widths,
                        colours,
                        keepRight,
                        band.link().twoWay());
                double hub = Arrays.stream(widths).sum() / 2 + 1;
                Stream.of(view.from(band.link()), view.to(band.link()))
                        .filter(site -> site.junction() && view.room() >= ROOM_FOR_DETAIL)
                        .forEach(site -> hubs.merge(site, hub, Math::max));
                if (!keepRight || band.backward()) {
                    reach.put(band.link(), Arrays.stream(widths).sum() / (keepRight ? 1 : 2) + 1);
                }
            }
        }
    }

    private void paintBand(Trace trace, double[] widths, Color[] colours, boolean keepRight, boolean twoWay) {
        double total = Arrays.stream(widths).sum();
        double left = keepRight ? 1 : -total / 2;
        double edge = left;
        for (int carrier = 0; carrier < widths.length; carrier++) {
            if (widths[carrier] > 0) {
                pen.draw(trace.path(edge + widths[carrier] / 2), colours[carrier], widths[carrier]);
                edge += widths[carrier];
            }
        }
        // A one-way arc has its arrowhead.
        if (twoWay && view.room() >= ROOM_FOR_DETAIL && trace.length() >= 36) {
            paintDirection(trace.at(0.64 * trace.length()), left, total);
        }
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
