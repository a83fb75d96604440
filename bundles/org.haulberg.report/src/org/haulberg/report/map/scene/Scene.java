package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;

/** An unchanging copy of all that the diagram shows of a scenario, which any thread may paint. Its y axis points north. */
public final class Scene {
    /** A scene without nodes. */
    public static final Scene EMPTY = new Scene(List.of(), List.of(), Map.of(), Double.POSITIVE_INFINITY);

    private final List<Site> sites;
    private final List<Link> links;
    private final Map<EObject, Integer> numbers;
    private final double spacing;

    Scene(List<Site> sites, List<Link> links, Map<EObject, Integer> numbers, double spacing) {
        this.sites = sites;
        this.links = links;
        this.numbers = numbers;
        this.spacing = spacing;
    }

    /** The scenario's scene. A node whose position is null is left out, with its arcs. */
    public static Scene of(Scenario scenario, Function<Node, Point2D> positions) {
        return new SceneBuilder(scenario).build(positions);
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
        return spacing;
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

    /** The sites that show the elements: those of nodes, plants and markets, and the ends of arcs. */
    public List<Site> sitesAround(Collection<? extends EObject> elements) {
        List<Site> found = new ArrayList<>();
        for (EObject element : elements) {
            site(element).ifPresent(found::add);
            link(element).ifPresent(link -> found.addAll(List.of(sites.get(link.from()), sites.get(link.to()))));
        }
        return found;
    }

    /** This scene with some nodes elsewhere, to preview a move. */
    public Scene moved(Map<Node, Point2D> places) {
        List<Site> moved = new ArrayList<>(sites);
        places.forEach(
                (node, point) -> site(node).ifPresent(site -> moved.set(numbers.get(node), site.movedTo(point))));
        return new Scene(moved, links, numbers, spacing);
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
