package org.haulberg.report.internal.map;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;

/** What a map shows: the networks of one or more scenarios, joined by their ids, and bands of volume along them. */
public final class Sketch {
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final Map<List<Place>, Road> roads = new LinkedHashMap<>();
    private final Map<String, Road> roadsByArc = new HashMap<>();
    private final List<Band> bands;
    private final boolean schematic;

    /** One kind of volume, such as a carrier's. */
    public record Band(String name, Color color) {}

    /** A node. Its coordinates are NaN until it has been placed. */
    static final class Place {
        final List<Place> neighbours = new ArrayList<>();
        final int index;
        final String name;
        double x = Double.NaN;
        double y = Double.NaN;
        boolean plant;
        boolean market;

        Place(int index, String name) {
            this.index = index;
            this.name = name;
        }

        boolean placed() {
            return !Double.isNaN(x);
        }
    }

    /** All arcs between two nodes, in either direction, with the volume of each band. */
    record Road(Place from, Place to, double[] volumes) {
        double total() {
            double total = 0;
            for (double volume : volumes) {
                total += volume;
            }
            return total;
        }
    }

    /** Sketches the scenarios' networks with no volume yet, and places the nodes that have no coordinates. */
    public Sketch(List<Scenario> scenarios, List<Band> bands) {
        this.bands = List.copyOf(bands);
        scenarios.forEach(this::add);
        schematic = places.values().stream().noneMatch(Place::placed);
        Layout.complete(places());
    }

    /** Whether no node had coordinates, so that the map shows only what is joined to what. */
    public boolean isSchematic() {
        return schematic;
    }

    /** Adds volume to one band of the arc. */
    public void haul(String arc, int band, double volume) {
        Road road = roadsByArc.get(arc);
        if (road != null) {
            road.volumes()[band] += volume;
        }
    }

    List<Place> places() {
        return List.copyOf(places.values());
    }

    List<Road> roads() {
        return List.copyOf(roads.values());
    }

    List<Band> bands() {
        return bands;
    }

    private void add(Scenario scenario) {
        for (Node node : scenario.getNetwork().getNodes()) {
            boolean named = node.getName() != null && !node.getName().isBlank();
            Place place =
                    places.computeIfAbsent(node.getId(), id -> new Place(places.size(), named ? node.getName() : id));
            if (node.isSetX() && node.isSetY()) {
                place.x = node.getX();
                place.y = node.getY();
            }
        }
        scenario.getPlants().forEach(plant -> places.get(plant.getNode().getId()).plant = true);
        scenario.getMarkets().forEach(market -> places.get(market.getNode().getId()).market = true);
        for (Arc arc : scenario.getNetwork().getArcs()) {
            Place from = places.get(arc.getFrom().getId());
            Place to = places.get(arc.getTo().getId());
            List<Place> ends = from.index < to.index ? List.of(from, to) : List.of(to, from);
            roadsByArc.put(arc.getId(), roads.computeIfAbsent(ends, none -> {
                from.neighbours.add(to);
                to.neighbours.add(from);
                return new Road(ends.get(0), ends.get(1), new double[bands.size()]);
            }));
        }
    }
}
