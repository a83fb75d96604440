package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.report.map.flow.ColourScale;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/**
 * Writes the nodes' names and the arcs' costs. A name goes on the side of its node that is freest of arcs. A label that
 * would cover a node or an earlier label is left out, so the selected nodes and the plants come first.
 */
final class LabelPainter {
    private static final int CELL = 3;
    private static final double ROOM_FOR_MARKETS = 48;
    private static final double ROOM_AMONG_FLOWS = 68;
    private static final double ROOM_FOR_JUNCTIONS = 40;
    private static final double ROOM_FOR_COSTS = 85;
    private static final int MOST_SELECTED = 30;

    /** In a crowd, up to so many of the markets that matter most to a result are named. */
    private static final int MAIN_MARKETS = 10;

    private static final int LEAST_MAIN_MARKETS = 3;

    /** The pixels of the network that each name needs, lest the names hide the flows. */
    private static final double AREA_OF_A_NAME = 4500;

    private static final double NAMED_MARKET = 4;

    /** The sides of a node as angles in the window, the best first: below, above, right, left, then the corners. */
    private static final double[] SIDES = DoubleStream.of(90, 270, 0, 180, 45, 135, 225, 315)
            .map(Math::toRadians)
            .toArray();

    private final Picture picture;
    private final Viewport view;
    private final Pen pen;
    private final FlowPainter bands;
    private final List<Site> named;
    private final BitSet taken = new BitSet();
    private final Map<Site, double[]> crowding = new IdentityHashMap<>();

    LabelPainter(Picture picture, Pen pen, FlowPainter bands, List<Site> sites) {
        this.bands = bands;
        this.picture = picture;
        this.pen = pen;
        view = picture.view();
        Comparator<Site> byWeight =
                Comparator.comparingDouble(site -> picture.flows().mark(site).weight());
        Set<Site> main = sites.stream()
                .filter(site ->
                        site.plant() == null && picture.flows().mark(site).weight() > 0)
                .sorted(byWeight.reversed())
                .limit(mainMarkets(sites))
                .collect(Collectors.toSet());
        named = sites.stream()
                .filter(site -> singledOut(site)
                        || picture.layers().shows(Layer.NAMES) && (hasRoom(site) || main.contains(site)))
                .sorted(Comparator.comparing(this::singledOut)
                        .thenComparing(Symbols::kind)
                        .thenComparing(byWeight)
                        .reversed())
                .toList();
        named.forEach(site -> crowding.put(site, new double[SIDES.length]));
    }

    private long mainMarkets(List<Site> sites) {
        Rectangle2D box = Scene.bounds(sites);
        double area = box.getWidth() * box.getHeight() * Math.pow(view.camera().scale(), 2);
        long plants = sites.stream().filter(site -> site.plant() != null).count();
        return Math.max(LEAST_MAIN_MARKETS, Math.min(MAIN_MARKETS, (long) (area / AREA_OF_A_NAME) - plants));
    }

    /** Whether the site is to be named. */
    boolean names(Site site) {
        return crowding.containsKey(site);
    }

    /** The radius of a site's symbol. A market that is named stands out from the crowd. */
    double radius(Site site) {
        return site.market() != null && names(site) ? Math.max(NAMED_MARKET, view.radius(site)) : view.radius(site);
    }

    static boolean showsCosts(Picture picture) {
        return picture.layers().shows(Layer.COSTS) && picture.view().detail() >= ROOM_FOR_COSTS;
    }

    /** Keeps labels off a box. */
    void keepClear(Rectangle2D box) {
        take(box);
    }

    void paint(List<Link> links, List<BaseMapPainter.Country> countries) {
        for (Site site : named) {
            double radius = 0.7 * radius(site);
            take(new Rectangle2D.Double(view.x(site) - radius, view.y(site) - radius, 2 * radius, 2 * radius));
        }
        for (Link link : links) {
            crowd(link, picture.flows().any() ? 0.3 : 1);
        }
        picture.flows()
                .bands()
                .forEach(band ->
                        crowd(band.link(), 4 * band.total() / picture.flows().peak()));
        named.forEach(this::paintName);
        if (showsCosts(picture)) {
            links.forEach(this::paintCost);
        }
        if (picture.layers().shows(Layer.NAMES)) {
            countries.forEach(this::paintCountry);
        }
    }

    /** A country is named if its name fits well into it, and lies on no other label and no wide band. */
    private void paintCountry(BaseMapPainter.Country country) {
        double width = pen.width(country.name(), Pen.ITALIC);
        var box = new Rectangle2D.Double(country.x() - width / 2 - 4, country.y() - 8, width + 8, 16);
        if (country.width() > Math.max(45, 1.1 * width) && free(box) && !bands.crosses(box)) {
            pen.write(
                    country.name(),
                    Pen.ITALIC,
                    ColourScale.mix(picture.inks().border(), picture.inks().muted(), 0.4),
                    box.getX() + 4,
                    country.y());
            take(box);
        }
    }

    private boolean hasRoom(Site site) {
        return site.plant() != null
                || site.market() != null && view.placeRoom() >= (view.withFlows() ? ROOM_AMONG_FLOWS : ROOM_FOR_MARKETS)
                || (view.room() + view.detail()) / 2 >= ROOM_FOR_JUNCTIONS;
    }

    private boolean singledOut(Site site) {
        Flows.LaneFlows lane = picture.flows().lane();
        return picture.selected().size() <= MOST_SELECTED && picture.selected().contains(site.node())
                || lane != null && lane.ends().contains(site);
    }

    private void crowd(Link link, double weight) {
        crowd(view.from(link), view.to(link), weight);
        crowd(view.to(link), view.from(link), weight);
    }

    private void crowd(Site site, Site neighbour, double weight) {
        double[] sides = crowding.get(site);
        if (sides != null) {
            double angle = Math.atan2(view.y(neighbour) - view.y(site), view.x(neighbour) - view.x(site));
            for (int side = 0; side < SIDES.length; side++) {
                sides[side] += weight * Math.max(0, Math.cos(angle - SIDES[side]) - 0.55);
            }
        }
    }

    private void paintName(Site site) {
        String note = picture.flows().mark(site).note();
        String text = Pen.brief(site.label()) + (note.isEmpty() ? "" : " (" + note + ")");
        Font font = site.plant() != null ? Pen.BOLD : Pen.TEXT;
        double width = pen.width(text, font);
        double[] sides = crowding.get(site);
        double distance = Math.max(radius(site), site.junction() ? bands.hub(site) : 0)
                + (picture.selected().contains(site.node()) ? 8 : 4);
        IntStream.range(0, SIDES.length)
                .boxed()
                .sorted(Comparator.comparingDouble(side -> sides[side] + 0.01 * side))
                .map(side -> beside(view.x(site), view.y(site), SIDES[side], distance, width, font))
                .filter(this::free)
                .findFirst()
                .ifPresent(box -> write(
                        text,
                        font,
                        site.junction()
                                ? picture.inks().muted()
                                : picture.inks().strong(),
                        box));
    }

    private void paintCost(Link link) {
        Trace trace = view.trace(link);
        if (trace.length() >= 0.8 * ROOM_FOR_COSTS) {
            String text = Numbers.amount(link.cost());
            double width = pen.width(text, Pen.SMALL);
            DoubleStream.of(0.45, 0.33, 0.75)
                    .mapToObj(share -> trace.at(share * trace.length()))
                    .map(at -> costBox(at, bands.leftReach(link), width))
                    .filter(this::free)
                    .findFirst()
                    .ifPresent(box -> write(text, Pen.SMALL, picture.inks().muted(), box));
        }
    }

    /** A cost stands on its arc, but beside a band, where it would be taken for the volume. */
    private static Rectangle2D costBox(Trace.Heading at, double reach, double textWidth) {
        double width = textWidth + 4;
        double height = Pen.SMALL.getSize() + 2;
        Point2D centre =
                at.step(0, reach == 0 ? 0 : -reach - (Math.abs(at.dy()) * width + Math.abs(at.dx()) * height) / 2);
        return new Rectangle2D.Double(centre.getX() - width / 2, centre.getY() - height / 2, width, height);
    }

    /** The box of a label whose nearest edge is at a distance from a point. */
    private static Rectangle2D beside(double x, double y, double angle, double distance, double textWidth, Font font) {
        double width = textWidth + 4;
        double height = font.getSize() + 2;
        double centreX = x + distance * Math.cos(angle) + Math.round(Math.cos(angle)) * width / 2;
        double centreY = y + distance * Math.sin(angle) + Math.round(Math.sin(angle)) * height / 2;
        return new Rectangle2D.Double(centreX - width / 2, centreY - height / 2, width, height);
    }

    private void write(String text, Font font, Color colour, Rectangle2D box) {
        Color paper = picture.inks().paper();
        pen.fill(
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6),
                new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 225));
        pen.write(text, font, colour, box.getX() + 2, box.getCenterY());
        take(box);
    }

    private boolean free(Rectangle2D box) {
        return new Rectangle2D.Double(0, 0, view.camera().width(), view.camera().height()).contains(box)
                && cells(box).noneMatch(taken::get);
    }

    private void take(Rectangle2D box) {
        cells(box).forEach(taken::set);
    }

    private IntStream cells(Rectangle2D box) {
        int columns = view.camera().width() / CELL + 1;
        int first = Math.max(0, (int) box.getMinX() / CELL);
        int last = Math.min(columns - 1, (int) box.getMaxX() / CELL);
        return IntStream.rangeClosed(Math.max(0, (int) box.getMinY() / CELL), (int) box.getMaxY() / CELL)
                .flatMap(row -> IntStream.rangeClosed(row * columns + first, row * columns + last));
    }
}
