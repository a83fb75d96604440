package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/** Copies a scenario into a {@link Scene}, and sets apart the nodes and arcs that would hide each other. */
final class SceneBuilder {
    private final Scenario scenario;
    private final List<Site> sites = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<EObject, Integer> numbers;

    SceneBuilder(Scenario scenario) {
        this.scenario = scenario;
        numbers = new IdentityHashMap<>(scenario.getNetwork().getNodes().size()
                + scenario.getNetwork().getArcs().size());
    }

    Scene build(Function<Node, Point2D> positions, boolean map, Predicate<Node> guessed) {
        addSites(positions, guessed);
        addLinks();
        var spacing = new Scene.Spacing(
                spacing(), room(sites.stream().filter(site -> !site.junction()).toList()));
        return new Scene(sites, links, lanes(scenario, numbers), numbers, spacing, map);
    }

    /** The lanes that some carrier has a cost for, once each, between the numbered nodes. */
    static List<Link> lanes(Scenario scenario, Map<? extends EObject, Integer> numbers) {
        Set<Link> lanes = new LinkedHashSet<>();
        for (LaneCost row : scenario.getLaneCosts()) {
            if (!row.isClosed() && row.getPlant() != null && row.getMarket() != null) {
                Integer from = numbers.get(row.getPlant().getNode());
                Integer to = numbers.get(row.getMarket().getNode());
                if (from != null && to != null && !from.equals(to)) {
                    lanes.add(Link.lane(from, to));
                }
            }
        }
        return List.copyOf(lanes);
    }

    private void addSites(Function<Node, Point2D> positions, Predicate<Node> guessed) {
        Map<Node, Plant> plants = new IdentityHashMap<>();
        Map<Node, Market> markets = new IdentityHashMap<>();
        scenario.getPlants().forEach(plant -> plants.putIfAbsent(plant.getNode(), plant));
        scenario.getMarkets().forEach(market -> markets.putIfAbsent(market.getNode(), market));
        Map<Point2D, Integer> twins = new HashMap<>();
        for (Node node : scenario.getNetwork().getNodes()) {
            Point2D point = positions.apply(node);
            if (point != null) {
                String id = Objects.toString(node.getId(), "");
                String label = node.getName() == null || node.getName().isBlank() ? id : node.getName();
                var site = new Site(
                        node,
                        id,
                        label,
                        point.getX(),
                        point.getY(),
                        plants.get(node),
                        markets.get(node),
                        twins.merge(point, 1, Integer::sum) - 1,
                        guessed.test(node));
                site.elements().forEach(element -> numbers.put(element, sites.size()));
                sites.add(site);
            }
        }
    }

    private void addLinks() {
        List<Arc> arcs = scenario.getNetwork().getArcs().stream()
                .filter(arc -> numbers.containsKey(arc.getFrom()) && numbers.containsKey(arc.getTo()))
                .toList();
        Map<Long, int[]> bundles = new HashMap<>(2 * arcs.size());
        int[][] bundleOf = new int[arcs.size()][];
        for (int k = 0; k < arcs.size(); k++) {
            int from = numbers.get(arcs.get(k).getFrom());
            int to = numbers.get(arcs.get(k).getTo());
            // A bundle counts the arcs that run down the numbers, those that run up, and how many of each are done.
            bundleOf[k] = bundles.computeIfAbsent(
                    (long) Math.min(from, to) * sites.size() + Math.max(from, to), key -> new int[4]);
            bundleOf[k][from < to ? 1 : 0]++;
        }
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            int from = numbers.get(arc.getFrom());
            int to = numbers.get(arc.getTo());
            int way = from < to ? 1 : 0;
            int[] bundle = bundleOf[k];
            // Traffic keeps right: the arcs that run the other way take the slots on the left.
            double slot = bundle[1 - way] + bundle[2 + way]++;
            double bend = from == to ? slot : slot - (bundle[0] + bundle[1] - 1) / 2.0;
            numbers.put(arc, k);
            links.add(new Link(arc, Objects.toString(arc.getId(), ""), from, to, arc.isTwoWay(), arc.getCost(), bend));
        }
    }

    /** The median arc's length, but no more than the room that each node has, since arcs may span the whole network. */
    private double spacing() {
        double room = room(sites);
        int stride = 1 + links.size() / 2000;
        double[] lengths = IntStream.iterate(0, k -> k < links.size(), k -> k + stride)
                .mapToDouble(k -> length(links.get(k)))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        return lengths.length == 0 ? room : Math.min(room, lengths[lengths.length / 2]);
    }

    /** The room that each of the sites has in the box around them. */
    private static double room(List<Site> spread) {
        Rectangle2D box = Scene.bounds(spread);
        double extent = Math.max(box.getWidth(), box.getHeight());
        return extent == 0
                ? Double.POSITIVE_INFINITY
                : 1.5
                        * Math.max(
                                Math.sqrt(box.getWidth()) * Math.sqrt(box.getHeight() / spread.size()),
                                extent / spread.size());
    }

    private double length(Link link) {
        Site from = sites.get(link.from());
        Site to = sites.get(link.to());
        return Math.hypot(to.x() - from.x(), to.y() - from.y());
    }
}
