package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;

/** An unchanging copy of all that the diagram shows of a scenario, which any thread may paint. Its y axis points north. */
public final class Scene {
    /** A scene without nodes. */
    public static final Scene EMPTY = new Scene(
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            new Spacing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
            false);

    private final List<Site> sites;
    private final List<Link> links;
    private final List<Link> lanes;
    private final Map<EObject, Integer> numbers;
    private final Spacing spacing;
    private final boolean map;
    private final long plants;

    /** The usual distances between neighbouring nodes, and between neighbouring plants and markets. */
    record Spacing(double nodes, double places) {}

    Scene(
            List<Site> sites,
            List<Link> links,
            List<Link> lanes,
            Map<EObject, Integer> numbers,
            Spacing spacing,
            boolean map) {
        this.sites = sites;
        this.links = links;
        this.lanes = lanes;
        this.numbers = numbers;
        this.spacing = spacing;
        this.map = map;
        plants = sites.stream().filter(site -> site.plant() != null).count();
    }

    /** Whether the plane is that of {@link Mercator}. */
    public boolean isMap() {
        return map;
    }

    /** The lanes that have a listed cost, and so need no arc. */
    public List<Link> lanes() {
        return lanes;
    }

    /** The nodes, in the scenario's order. */
    public List<Site> sites() {
        return sites;
    }

    /** The arcs, in the scenario's order. */
    public List<Link> links() {
        return links;
    }

    /** The usual distance between neighbouring nodes; infinite if no two nodes are apart. */
    public double spacing() {
        return spacing.nodes;
    }

    /** The usual distance between neighbouring plants and markets; infinite if no two are apart. */
    double placeSpacing() {
        return spacing.places;
    }

    /** The number of sites with a plant. */
    long plants() {
        return plants;
    }

    /** The site of a node, a plant or a market. */
    public Optional<Site> site(EObject element) {
        return element instanceof Arc
                ? Optional.empty()
                : Optional.ofNullable(numbers.get(element)).map(sites::get);
    }

    /** The link of an arc. */
    public Optional<Link> link(EObject element) {
        return element instanceof Arc
                ? Optional.ofNullable(numbers.get(element)).map(links::get)
                : Optional.empty();
    }

    /** The lane of a lane cost. */
    public Optional<Link> lane(EObject element) {
        return element instanceof LaneCost row
                        && numbers.containsKey(row.getPlant())
                        && numbers.containsKey(row.getMarket())
                ? Optional.of(Link.lane(numbers.get(row.getPlant()), numbers.get(row.getMarket())))
                        .filter(lane -> lane.from() != lane.to())
                : Optional.empty();
    }

    /** The sites that show the elements: those of nodes, plants and markets, and the ends of arcs and of lane costs. */
    public List<Site> sitesAround(Collection<? extends EObject> elements) {
        List<Site> found = new ArrayList<>();
        for (EObject element : elements) {
            site(element).ifPresent(found::add);
            link(element)
                    .or(() -> lane(element))
                    .ifPresent(link -> found.addAll(List.of(sites.get(link.from()), sites.get(link.to()))));
        }
        return found;
    }

    /** This scene with some nodes elsewhere, to preview a move. */
    public Scene moved(Map<Node, Point2D> places) {
        List<Site> moved = new ArrayList<>(sites);
        places.forEach(
                (node, point) -> site(node).ifPresent(site -> moved.set(numbers.get(node), site.movedTo(point))));
        return new Scene(moved, links, lanes, numbers, spacing, map);
    }

    /** The smallest box around the sites; an empty box at the origin if there are none. */
    public static Rectangle2D bounds(List<Site> sites) {
        var box = sites.isEmpty()
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(sites.get(0).x(), sites.get(0).y(), 0, 0);
        sites.forEach(site -> box.add(site.x(), site.y()));
        return box;
    }
}
