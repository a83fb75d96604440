package org.haulberg.report.map.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.report.chart.Palette;
import org.haulberg.report.map.scene.Scene;

/** Lays traffic on a scene, as the layers ask. */
public final class FlowOverlay {
    /** Volumes below this share of the largest are a solver's rounding. */
    private static final double NOISE = 1e-9;

    /** Plans that are both proved optimal may differ by this share of the largest volume. */
    private static final double NOISE_OF_A_CHANGE = 1e-3;

    /** The widest band of differences stands for at least this share of the largest volume, so that small changes look small. */
    private static final double FINEST_SCALE = 0.05;

    private final Scene scene;
    private final Layers layers;
    private final Flows.Caption caption;
    private final WayFinder finder;

    /** Prepares to draw on a scene. */
    public FlowOverlay(Scene scene, Layers layers, Flows.Caption caption) {
        this.scene = scene;
        this.layers = layers;
        this.caption = caption;
        finder = new WayFinder(scene);
    }

    /** What each carrier moves. */
    public Flows volumes(Traffic traffic) {
        var stripes = new CarrierStripes(
                traffic.carriers(),
                carrier -> traffic.volumes().values().stream()
                        .mapToDouble(each -> each[carrier])
                        .sum(),
                layers.carrier());
        return volumes(traffic, null, stripes, traffic.peak());
    }

    /** As {@link #volumes(Traffic)}, on a given scale. A baseline, which may be null, serves the markets' colours. */
    Flows volumes(Traffic traffic, Traffic baseline, CarrierStripes stripes, double peak) {
        List<Flows.Band> bands = bands(traffic.volumes(), stripes, peak);
        var marks = new SiteMarks(
                baseline, traffic, layers.markets() == null ? MarketColour.NONE : layers.markets(), caption.units());
        return new Flows(
                caption,
                stripes.stripes(),
                bands.stream().filter(band -> band.total() > 0).toList(),
                peak,
                traffic.directed(),
                marks.on(scene, false),
                marks.scale(),
                null);
    }

    List<Flows.Band> bands(Map<Traffic.Way, double[]> volumes, CarrierStripes stripes, double peak) {
        List<Flows.Band> bands = new ArrayList<>();
        volumes.forEach((way, each) -> {
            WayFinder.Course course = finder.find(way);
            if (course != null) {
                bands.add(new Flows.Band(course.link(), course.backward(), stripes.merge(each, NOISE * peak)));
            }
        });
        return bands;
    }

    /** Where more freight moves, and where less. One carrier's gain and another's loss on the same way cancel. */
    public Flows differences(Traffic before, Traffic after) {
        Map<WayFinder.Course, Double> changes = new LinkedHashMap<>();
        String carrier = layers.carrier() != null
                        && (before.carriers().contains(layers.carrier())
                                || after.carriers().contains(layers.carrier()))
                ? layers.carrier()
                : null;
        add(before, carrier, -1, changes);
        add(after, carrier, 1, changes);
        double largest = Math.max(before.peak(), after.peak());
        List<Flows.Band> bands = new ArrayList<>();
        changes.forEach((course, change) -> {
            if (Math.abs(change) > NOISE_OF_A_CHANGE * largest) {
                bands.add(new Flows.Band(
                        course.link(), course.backward(), new double[] {Math.max(0, change), Math.max(0, -change)}));
            }
        });
        String what = carrier == null ? " freight" : " by " + carrier;
        var marks = new SiteMarks(before, after, layers.markets(), caption.units());
        return new Flows(
                caption,
                List.of(
                        new Flows.Stripe("More" + what, Palette.rise()),
                        new Flows.Stripe("Less" + what, Palette.fall())),
                bands,
                bands.isEmpty()
                        ? 0
                        : Math.max(
                                FINEST_SCALE * largest,
                                Flows.peakOf(bands.stream().mapToDouble(Flows.Band::total))),
                before.directed() && after.directed(),
                marks.on(scene, true),
                marks.scale(),
                null);
    }

    private void add(Traffic traffic, String only, int sign, Map<WayFinder.Course, Double> changes) {
        int carrier = only == null ? -1 : traffic.carriers().indexOf(only);
        traffic.volumes().forEach((way, volumes) -> {
            WayFinder.Course course = finder.findOrBridge(way);
            if (course != null) {
                double volume = only == null ? Arrays.stream(volumes).sum() : carrier < 0 ? 0 : volumes[carrier];
                changes.merge(course, sign * volume, Double::sum);
            }
        });
    }
}
