package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A scene as a camera sees it, in pixels. Zooming moves nodes apart but does not blow up their symbols: these have their
 * full size as soon as there is room, and shrink only in a crowd.
 *
 * @param withFlows whether a result is on show, behind which the network recedes
 */
public record Viewport(Scene scene, Camera camera, boolean withFlows) {
    /** A lower window, such as the overview, has no room for a scale bar or large symbols. */
    public static final int THUMBNAIL = 160;

    private static final double FULL_RADIUS = 15;
    private static final double WIDEST_BOW = 24;
    private static final double TWIN_GAP = 1.9;
    private static final double REACH = 4;
    private static final double RECEDED = 0.36;

    /** The share of the window that plants may cover before they shrink. */
    private static final double PLANTS_SHARE = 0.006;

    /** How far the middle of a lane bows out, as a share of its length. */
    private static final double LANE_BOW = 0.1;

    /** The usual distance between neighbouring nodes, in pixels, which decides how much detail is drawn. */
    public double room() {
        return scene.spacing() * camera.scale();
    }

    /** The room that counts for the network's own detail, such as arrowheads and costs. Under flows these need more. */
    public double detail() {
        return withFlows ? RECEDED * room() : room();
    }

    /** The usual distance between neighbouring plants and markets, in pixels. */
    public double placeRoom() {
        return scene.placeSpacing() * camera.scale();
    }

    /** The column of a site's centre. Sites at one point stand on a spiral around it. */
    public double x(Site site) {
        return camera.x(site.x()) + (site.twin() == 0 ? 0 : twinDistance(site) * Math.cos(2.4 * site.twin()));
    }

    /** The row of a site's centre. */
    public double y(Site site) {
        return camera.y(site.y()) + (site.twin() == 0 ? 0 : twinDistance(site) * Math.sin(2.4 * site.twin()));
    }

    /** The radius of a site's symbol. Plants stay large enough to be found in any crowd. */
    public double radius(Site site) {
        if (site.plant() != null) {
            // Many plants, or a small window, would leave no room for the flows between them.
            double share = Math.sqrt(PLANTS_SHARE * camera.width() * camera.height() / scene.plants()) / 2;
            double least = camera.height() < THUMBNAIL
                    ? 3
                    : Math.min(10.5, Math.max(3.5, Math.min(7, share)) + placeRoom() / 6);
            return Math.max(least, symbolRadius()) * (site.market() == null ? 1 : 1.2);
        }
        return site.market() != null
                ? Math.max(Math.max(1.3, Math.min(7, (withFlows ? 0.075 : 0.11) * placeRoom())), 0.85 * symbolRadius())
                : 0.42 * symbolRadius();
    }

    /** The site at which a link starts. */
    public Site from(Link link) {
        return scene.sites().get(link.from());
    }

    /** The site at which a link ends. */
    public Site to(Link link) {
        return scene.sites().get(link.to());
    }

    /** The line of a link, from centre to centre. */
    public Trace trace(Link link) {
        Site from = from(link);
        Site to = to(link);
        if (link.from() == link.to()) {
            return Trace.loop(x(from), y(from), radius(from) + 5 * (link.bend() + 1));
        }
        if (link.isLane()) {
            return Trace.bowed(
                    x(from), y(from), x(to), y(to), LANE_BOW * Point2D.distance(x(from), y(from), x(to), y(to)));
        }
        double step = link.bend() == 0 || detail() < 20
                ? 0
                : Math.min(WIDEST_BOW, 0.12 * Point2D.distance(x(from), y(from), x(to), y(to)));
        return Trace.bowed(x(from), y(from), x(to), y(to), link.bend() * step);
    }

    /** The sites that may touch a box of pixels. */
    public List<Site> sitesIn(Rectangle2D box) {
        return scene.sites().stream()
                .filter(site -> box.contains(x(site), y(site)))
                .toList();
    }

    /** The links that may cross a box of pixels. */
    public List<Link> linksNear(Rectangle2D box) {
        return scene.links().stream().filter(link -> near(link, box)).toList();
    }

    /** The window, with a margin for what reaches into it from outside. */
    public Rectangle2D window() {
        double margin = 3 * FULL_RADIUS;
        return new Rectangle2D.Double(-margin, -margin, camera.width() + 2 * margin, camera.height() + 2 * margin);
    }

    /** The site under a pixel; of several, the nearest. */
    public Optional<Site> siteAt(double x, double y) {
        ToDoubleFunction<Site> outside = site -> Point2D.distance(x, y, x(site), y(site)) - radius(site);
        return scene.sites().stream()
                .filter(site -> outside.applyAsDouble(site) <= REACH)
                .min(Comparator.comparingDouble(outside));
    }

    /** The link under a pixel; of several, the nearest. */
    public Optional<Link> linkAt(double x, double y) {
        return nearest(scene.links(), x, y);
    }

    /** The one of these links that is under a pixel; of several, the nearest. */
    public Optional<Link> nearest(List<Link> links, double x, double y) {
        var around = new Rectangle2D.Double(x - REACH, y - REACH, 2 * REACH, 2 * REACH);
        ToDoubleFunction<Link> distance = link -> trace(link).distance(x, y);
        return links.stream()
                .filter(link -> near(link, around))
                .filter(link -> distance.applyAsDouble(link) <= 1.5 * REACH)
                .min(Comparator.comparingDouble(distance));
    }

    /** Whether a link may cross a box of pixels. */
    public boolean near(Link link, Rectangle2D box) {
        double x0 = x(from(link));
        double x1 = x(to(link));
        double y0 = y(from(link));
        double y1 = y(to(link));
        double slack = REACH
                + (link.isLane()
                        ? LANE_BOW * Point2D.distance(x0, y0, x1, y1)
                        : (Math.abs(link.bend()) + (link.from() == link.to() ? 3 : 0)) * WIDEST_BOW);
        if (Math.max(x0, x1) + slack < box.getMinX() || Math.min(x0, x1) - slack > box.getMaxX()) {
            return false;
        }
        return Math.max(y0, y1) + slack >= box.getMinY() && Math.min(y0, y1) - slack <= box.getMaxY();
    }

    private double symbolRadius() {
        // In a low window, full symbols would cover the short lanes.
        double largest = Math.min(FULL_RADIUS, Math.max(2 * FULL_RADIUS / 3, camera.height() / 28.0));
        return Math.min(largest, 0.19 * room());
    }

    private double twinDistance(Site site) {
        return TWIN_GAP * symbolRadius() * Math.sqrt(1.0 + site.twin());
    }
}
