package org.haulberg.ui.editor.internal.edits;

import java.awt.geom.Point2D;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.haulberg.figures.Numbers;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.report.map.layout.NetworkLayout;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Placement;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.widgets.Background;

/** The edits that the diagram's tools and menus make, each as one undo step. */
public final class DiagramEdits {
    private final Diagram diagram;

    /** Edits the diagram's scenario. */
    public DiagramEdits(Diagram diagram) {
        this.diagram = diagram;
    }

    /** Wraps an edit for GEF's tools. The editor's history gives it its undo. */
    public static Command command(String label, Runnable edit) {
        return new Command(label) {
            @Override
            public void execute() {
                edit.run();
            }
        };
    }

    /** Adds a node under a pixel, and selects it. */
    public void add(NodeKind kind, int x, int y) {
        Camera camera = diagram.navigator().camera();

        placing("Add " + kind.label(), () -> {
            Node node = ScenarioEdits.addNode(scenario());
            diagram.keeper().placement().store(Map.of(node, camera.place(x, y)), camera.scale());
            kind.equip(scenario(), node);
            diagram.select(List.of(node));
        });
    }

    /** Puts a plant or a market at each of the nodes that has none, and selects the nodes. */
    public void equip(NodeKind kind, List<Node> nodes) {
        edit("Add " + kind.label(), () -> nodes.forEach(node -> kind.equip(scenario(), node)));
        diagram.select(nodes);
    }

    /** Joins two nodes, and selects the new arc. */
    public void connect(Node from, Node to, boolean twoWay) {
        edit("Add Arc", () -> {
            Arc arc = ScenarioEdits.connect(scenario(), from, to);
            arc.setTwoWay(twoWay);
            diagram.select(List.of(arc));
        });
    }

    /** The lane from one node to another, if the first has a plant and the second a market. */
    public Optional<LaneEdits> lane(Node from, Node to) {
        return ScenarioEdits.plantAt(scenario(), from)
                .flatMap(plant ->
                        ScenarioEdits.marketAt(scenario(), to).map(market -> new LaneEdits(scenario(), plant, market)));
    }

    /** Lists one more carrier on a lane: the one that the layers show, or else the most listed. A scenario without any gets one. */
    public void list(LaneEdits lane) {
        edit("Add Lane Cost", () -> {
            if (scenario().getCarriers().isEmpty()) {
                ScenarioEdits.addCarrier(scenario());
            }
            List<Carrier> unlisted = lane.unlisted();
            unlisted.stream()
                    .filter(carrier -> Ids.of(carrier).equals(diagram.layers().carrier()))
                    .findFirst()
                    .or(() -> unlisted.stream().findFirst())
                    .ifPresentOrElse(carrier -> list(lane, carrier), () -> {
                        diagram.select(lane.rows());
                        diagram.remark("Every carrier has a cost on this lane already.");
                    });
        });
    }

    /** Lists a carrier on a lane, and selects the new row. */
    public void list(LaneEdits lane, Carrier carrier) {
        edit("Add Lane Cost", () -> {
            LaneCost row = lane.add(carrier);
            diagram.select(List.of(row));
            diagram.remark("Listed " + Labels.brief(Ids.of(carrier)) + " at a made-up cost of "
                    + Numbers.amount(row.getCost()) + ". Set the carrier and its cost in Properties.");
        });
    }

    /** Gives an arc other ends. */
    public void reconnect(Arc arc, Node from, Node to) {
        edit("Reconnect Arc", () -> ScenarioEdits.reconnect(arc, from, to));
    }

    /** Turns arcs round. */
    public void reverse(List<Arc> arcs) {
        edit("Reverse Arcs", () -> arcs.forEach(arc -> ScenarioEdits.reconnect(arc, arc.getTo(), arc.getFrom())));
    }

    /** Makes arcs two-way or one-way. */
    public void setTwoWay(List<Arc> arcs, boolean twoWay) {
        edit(twoWay ? "Make Two-Way" : "Make One-Way", () -> arcs.forEach(arc -> arc.setTwoWay(twoWay)));
    }

    /** Deletes elements with all that depends on them. */
    public void delete(Collection<? extends EObject> elements) {
        if (!elements.isEmpty()) {
            diagram.navigator().hold();
            String what = elements.size() == 1 ? Labels.of(elements.iterator().next()) : counted(elements);
            List<EObject> dependants = ScenarioEdits.dependants(elements);
            edit("Delete " + what, () -> ScenarioEdits.delete(elements));
            diagram.remark("Deleted " + what + (dependants.isEmpty() ? "." : "; also " + counted(dependants) + "."));
        }
    }

    /** Such as {@code 3 arcs, 1 plant}. */
    private static String counted(Collection<? extends EObject> elements) {
        Map<EClass, Long> counts = elements.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(kind -> kind.getValue() + " " + Labels.label(kind.getKey()).toLowerCase(Locale.ROOT)
                        + (kind.getValue() == 1 ? "" : "s"))
                .collect(Collectors.joining(", "));
    }

    /** Where the selected nodes would be after a drag by so many pixels. A coordinate that does not move keeps its digits. */
    public Map<Node, Point2D> dragged(int right, int down) {
        Camera camera = diagram.navigator().camera();
        var view = new Viewport(diagram.scene(), camera, false);
        Map<Node, Point2D> places = new LinkedHashMap<>();
        for (EObject element : diagram.selected()) {
            diagram.scene().site(element).ifPresent(site -> {
                Point2D place = camera.place(view.x(site) + right, view.y(site) + down);
                places.put(
                        site.node(),
                        new Point2D.Double(right == 0 ? site.x() : place.getX(), down == 0 ? site.y() : place.getY()));
            });
        }
        return places;
    }

    /** Gives nodes new coordinates. */
    public void move(Map<Node, Point2D> places) {
        if (!places.isEmpty()) {
            placing(
                    places.size() == 1 ? "Move Node" : "Move Nodes",
                    () -> diagram.keeper()
                            .placement()
                            .store(places, diagram.navigator().camera().scale()));
        }
    }

    /** Lays out the chosen nodes anew, around the others, and stores their coordinates. */
    public void layOut(Predicate<Node> chosen) {
        boolean all = scenario().getNetwork().getNodes().stream().allMatch(chosen);
        Background.await("Laying out the diagram", diagram.keeper().placement().afresh(chosen)::run)
                .ifPresent(places -> {
                    placing("Lay Out", () -> store(places));
                    if (all) {
                        diagram.navigator().fit();
                    }
                });
    }

    /** Writes the positions that the layout chose into the scenario. */
    public void storePositions() {
        edit("Store Positions", () -> store(diagram.keeper().placement().unstored()));
    }

    /**
     * Makes an edit that sets coordinates. In a scenario that has none it first stores all that the layout chose, since a
     * few coordinates alone would give another picture when the file is next opened.
     */
    void placing(String label, Runnable change) {
        diagram.navigator().hold();
        Placement placement = diagram.keeper().placement();
        edit(label, () -> {
            if (!placement.hasCoordinates()) {
                store(placement.unstored());
            }
            change.run();
        });
    }

    /** A hundredth of the distance between neighbours is as exact as a layout needs to be. */
    private void store(Map<Node, Point2D> places) {
        double spacing = Math.min(diagram.scene().spacing(), NetworkLayout.DEFAULT_UNIT);
        diagram.keeper().placement().store(places, NetworkLayout.DEFAULT_UNIT / spacing);
    }

    private void edit(String label, Runnable change) {
        diagram.session().edit(label, change);
    }

    private Scenario scenario() {
        return diagram.session().scenario();
    }
}
