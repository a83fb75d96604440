package org.haulberg.ui.editor.internal.edits;

import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.report.map.scene.Placement;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.ui.editor.internal.undo.ListEdits;
import org.haulberg.ui.session.ChangeFeed;

/**
 * A part of a network on its way from Copy to Paste: nodes with their plants and markets, the arcs between them, those
 * arcs' tariffs and the listed costs of the lanes between them. It is a small scenario of its own, so it crosses the clipboard as the text of a {@code .freight} file.
 */
public record Clipping(Scenario part) {
    /** Copies the chosen nodes and arcs. A chosen arc brings its ends; chosen nodes bring the arcs between them. Nodes that only a layout has placed take its positions as coordinates. */
    public static Clipping of(Scenario source, Set<EObject> chosen, Map<Node, Point2D> laidOut) {
        List<Arc> arcs = source.getNetwork().getArcs().stream()
                .filter(arc -> chosen.contains(arc) || chosen.contains(arc.getFrom()) && chosen.contains(arc.getTo()))
                .toList();
        Set<EObject> ends = new HashSet<>(chosen);
        arcs.forEach(arc -> ends.addAll(List.of(arc.getFrom(), arc.getTo())));
        List<Node> nodes =
                source.getNetwork().getNodes().stream().filter(ends::contains).toList();

        Scenario part = ScenarioEdits.newScenario(null);
        var copier = new EcoreUtil.Copier();
        ListEdits.insert(part.getNetwork().getNodes(), 0, List.copyOf(copier.copyAll(nodes)));
        ListEdits.insert(part.getNetwork().getArcs(), 0, List.copyOf(copier.copyAll(arcs)));
        part.getPlants()
                .addAll(copier.copyAll(source.getPlants().stream()
                        .filter(plant -> ends.contains(plant.getNode()))
                        .toList()));
        part.getMarkets()
                .addAll(copier.copyAll(source.getMarkets().stream()
                        .filter(market -> ends.contains(market.getNode()))
                        .toList()));
        Map<Carrier, Carrier> carriers = new HashMap<>();
        for (Carrier carrier : source.getCarriers()) {
            Carrier owner = ScenarioEdits.addCarrier(part);
            owner.setId(carrier.getId());
            carriers.put(carrier, owner);
            owner.getTariffs()
                    .addAll(copier.copyAll(carrier.getTariffs().stream()
                            .filter(tariff -> copier.containsKey(tariff.getArc()))
                            .toList()));
        }
        part.getLaneCosts()
                .addAll(copier.copyAll(source.getLaneCosts().stream()
                        .filter(row -> copier.containsKey(row.getPlant())
                                && copier.containsKey(row.getMarket())
                                && carriers.containsKey(row.getCarrier()))
                        .toList()));
        copier.copyReferences();
        part.getLaneCosts().forEach(row -> row.setCarrier(carriers.get(row.getCarrier())));
        for (Node node : nodes) {
            if (laidOut.containsKey(node) && copier.get(node) instanceof Node copy) {
                copy.setX(laidOut.get(node).getX());
                copy.setY(laidOut.get(node).getY());
            }
        }
        return new Clipping(part);
    }

    /** The clipping in a text, if it holds one. */
    public static Optional<Clipping> parse(String text) {
        try {
            Scenario part =
                    FreightFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "clipboard");
            return Optional.of(new Clipping(part))
                    .filter(clipping -> !part.getNetwork().getNodes().isEmpty());
        } catch (InputException otherText) {
            return Optional.empty();
        }
    }

    /** The text for the clipboard. */
    public String text() throws InputException {
        return new String(FreightFiles.toBytes(part), StandardCharsets.UTF_8);
    }

    /** The clipping's own picture. */
    public Scene scene() {
        return new Placement(part).scene();
    }

    /**
     * Gets everything ready to move into a scenario, which uses the clipping up and only reads the scenario. Ids that are taken
     * get a number. Tariffs and lane costs go to the carriers with the same id.
     *
     * @return the move, which is quick, and gives the new nodes and arcs
     */
    public Supplier<List<EObject>> prepareFor(Scenario target) {
        List<Node> nodes = List.copyOf(part.getNetwork().getNodes());
        List<Arc> arcs = List.copyOf(part.getNetwork().getArcs());
        Set<Arc> namedAfterEnds =
                arcs.stream().filter(arc -> arc.getId().equals(endsOf(arc))).collect(Collectors.toSet());
        Set<String> nodeIds = ids(target.getNetwork().getNodes());
        nodes.forEach(node -> node.setId(claim(node.getId(), nodeIds)));
        Set<String> arcIds = ids(target.getNetwork().getArcs());
        arcs.forEach(arc -> arc.setId(claim(namedAfterEnds.contains(arc) ? endsOf(arc) : arc.getId(), arcIds)));
        var moves = new Moves(ChangeFeed.of(target), new ArrayList<>());
        moves.add(part.getNetwork().getNodes(), target.getNetwork().getNodes());
        moves.add(part.getNetwork().getArcs(), target.getNetwork().getArcs());
        moves.add(part.getPlants(), target.getPlants());
        moves.add(part.getMarkets(), target.getMarkets());
        Map<String, Carrier> carriers = new HashMap<>();
        target.getCarriers().forEach(own -> carriers.putIfAbsent(own.getId(), own));
        for (Carrier carrier : part.getCarriers()) {
            if (carriers.containsKey(carrier.getId())) {
                moves.add(carrier.getTariffs(), carriers.get(carrier.getId()).getTariffs());
            }
        }
        List<LaneCost> costs = part.getLaneCosts().stream()
                .filter(row -> carriers.containsKey(row.getCarrier().getId()))
                .toList();
        part.getLaneCosts().clear();
        costs.forEach(row -> row.setCarrier(carriers.get(row.getCarrier().getId())));
        moves.add(new ArrayList<>(costs), target.getLaneCosts());
        List<EObject> added =
                Stream.<EObject>concat(nodes.stream(), arcs.stream()).toList();
        return () -> {
            moves.steps.forEach(Runnable::run);
            return added;
        };
    }

    private static String endsOf(Arc arc) {
        return arc.getFrom().getId() + "-" + arc.getTo().getId();
    }

    private static Set<String> ids(List<? extends EObject> elements) {
        return elements.stream().map(Ids::of).collect(Collectors.toCollection(HashSet::new));
    }

    private static String claim(String wanted, Set<String> taken) {
        String id = wanted;
        for (int number = 2; !taken.add(id); number++) {
            id = wanted + "_" + number;
        }
        return id;
    }

    /** Takes elements out of the clipping now, to append them to the scenario's lists later. */
    private record Moves(ChangeFeed feed, List<Runnable> steps) {

        <T extends EObject> void add(List<T> from, List<T> to) {
            List<T> moved = List.copyOf(from);
            from.clear();
            feed.expect(moved);
            steps.add(() -> ListEdits.insert(to, to.size(), moved));
        }
    }
}
