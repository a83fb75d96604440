package org.haulberg.io.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.LimitException;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberText;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.TextBudget;
import org.haulberg.io.network.CostColumn;
import org.haulberg.io.network.ImportedNetwork;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;

/** A network while it is imported, with the account of what was read and left out. */
public final class NetworkDraft {
    private static final int SAMPLE_PERIODS = 12;
    private static final double SAMPLE_DISCOUNT_RATE = 0.005;
    private static final int COST_DIGITS = 15;
    /** Few road links are this many miles or kilometres long. */
    private static final double LONG_LINK = 200;

    private final Path source;
    private final NetworkOptions options;
    private final Faults faults;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, Integer> arcIds = new HashMap<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private String format = "";
    private String name;
    private CostColumn cost;
    private final TextBudget text = new TextBudget();
    private int renamed;
    private int filledIn;
    private int longLinks;
    private boolean degrees;

    public NetworkDraft(Path source, NetworkOptions options, Faults faults) {
        this.source = source;
        this.options = options;
        this.faults = faults;
    }

    void describe(String formatName, String networkName, CostColumn column) {
        format = formatName;
        name = networkName;
        cost = new CostColumn(column.name(), options.costUnit().orElse(column.unit()));
    }

    void remark(String line) {
        remarks.add(line);
    }

    void leaveOut(String line) {
        leftOut.add(line);
    }

    Faults faults() {
        return faults;
    }

    /** Notes whether the source of the coordinates says that they are longitude and latitude. */
    void statesDegrees(boolean stated) {
        degrees = stated;
    }

    Map<String, Node> nodes() {
        return nodes;
    }

    /** The node of an id, which is added if it is new. */
    Node node(String id, Supplier<Place> place) throws LimitException {
        Node node = nodes.get(id);
        if (node == null) {
            place.get().require(Limits.NODES, nodes.size() + 1L);
            node = NetworkFactory.eINSTANCE.createNode();
            node.setId(text.spend(id, place));
            nodes.put(id, node);
        }
        return node;
    }

    void name(Node node, String label, Supplier<Place> place) throws LimitException {
        node.setName(text.spend(label, place));
    }

    /** Adds an arc. An id that is taken gets a number, so that no link is lost. */
    Arc arc(String id, Node from, Node to, Supplier<Place> place) throws LimitException {
        if (Limits.ARCS.exceededBy(arcs.size() + 1L)) {
            place.get().require(Limits.ARCS, arcs.size() + 1L);
        }
        String free = id;
        while (arcIds.putIfAbsent(free, 1) != null) {
            free = id + " (" + arcIds.merge(id, 1, Integer::sum) + ")";
        }
        if (!free.equals(id) && renamed++ == 0) {
            faults.warning(
                    place.get(),
                    "the link id " + Names.quote(id) + " is repeated; this link became the arc " + Names.quote(free)
                            + ", and others like it alike");
        }
        Arc arc = NetworkFactory.eINSTANCE.createArc();
        arc.setId(text.spend(free, place));
        arc.setFrom(from);
        arc.setTo(to);
        arcs.add(arc);
        return arc;
    }

    /** Sets an arc's cost from the value in the cost column. The product is rounded, so that 3 times 0.1 gives 0.3. */
    void setCost(Arc arc, double value, Supplier<Place> place) {
        longLinks += value > LONG_LINK ? 1 : 0;
        setProduct(arc, value, place);
    }

    private void setProduct(Arc arc, double value, Supplier<Place> place) {
        double product = value * options.costFactor();
        if (value < 0 || Double.isInfinite(product)) {
            faults.error(
                    place.get(),
                    "the value " + NumberText.of(value)
                            + (value < 0 ? " is negative" : " times the factor is too large")
                            + ", so it cannot be a cost");
        } else if (!Double.isNaN(value)) {
            arc.setCost(
                    options.costFactor() == 1
                            ? value + 0.0
                            : new BigDecimal(product, new MathContext(COST_DIGITS)).doubleValue());
        }
    }

    /** Sets the cost of an arc whose cell in the cost column is empty. */
    void setMissingCost(Arc arc, Supplier<Place> place) {
        if (options.costIfEmpty().isPresent()) {
            filledIn++;
            setProduct(arc, options.costIfEmpty().getAsDouble(), place);
        } else {
            faults.error(
                    place.get(),
                    "the cell is empty, so the link has no cost; choose another column, or give a value for empty cells with --cost-if-empty");
        }
    }

    public ImportedNetwork finish() throws InputException {
        faults.throwIfErrors();
        if (filledIn > 0) {
            remark(Names.count(filledIn, "link") + " with no " + cost.name() + ", taken as "
                    + NumberText.of(options.costIfEmpty().getAsDouble()));
        }
        if (2 * longLinks > arcs.size() - filledIn
                && options.costUnit().isEmpty()
                && cost.unit().matches("(?i)mi(les?)?|km|kilomet\\w+")) {
            faults.warning(
                    Place.of(source),
                    "the unit is stated as " + cost.unit() + ", but most links are over " + NumberText.of(LONG_LINK)
                            + " long; if they are in feet or metres, name the unit with --cost-unit");
        }
        if (degrees) {
            copyDegrees();
        }
        Scenario scenario = ScenarioEdits.newScenario(name);
        scenario.getHorizon().setStart(0);
        scenario.getHorizon().setStep(1);
        scenario.getHorizon().setEnd(SAMPLE_PERIODS);
        scenario.getHorizon().setDiscountRate(SAMPLE_DISCOUNT_RATE);
        Network network = scenario.getNetwork();
        network.getNodes().addAll(ScenarioOrder.sorted(nodes.values()));
        network.getArcs().addAll(arcs);
        network.setCostUnit(cost.unit().isEmpty() ? null : cost.unit());
        String costs = (cost.unit().isEmpty() ? cost.name() + " (unit not stated)" : cost.label()) + " times "
                + NumberText.of(options.costFactor());
        scenario.setNotes("Imported from the " + format + (format.endsWith("table") ? " " : " network ")
                + source.toAbsolutePath().normalize().getFileName() + ". Arc cost is " + costs + "."
                + (options.uses().isEmpty() ? "" : " Only links for " + String.join(", ", options.uses()) + ".")
                + " The horizon is a placeholder.");
        List<String> read = new ArrayList<>(List.of(
                nodeCounts(),
                arcCounts(),
                "Cost: " + costs + ", from "
                        + NumberText.of(
                                arcs.stream().mapToDouble(Arc::getCost).min().orElse(0)) + " to "
                        + NumberText.of(
                                arcs.stream().mapToDouble(Arc::getCost).max().orElse(0))));
        read.addAll(remarks);
        return new ImportedNetwork(scenario, read, leftOut, faults.problems());
    }

    /** Files that claim degrees often hold metres, so every coordinate must be in range. The nodes keep x and y. */
    private void copyDegrees() {
        List<Node> placed = nodes.values().stream().filter(Node::isSetX).toList();
        if (!placed.isEmpty()
                && placed.stream().allMatch(node -> Math.abs(node.getX()) <= 180 && Math.abs(node.getY()) <= 90)) {
            for (Node node : placed) {
                node.setLongitude(node.getX());
                node.setLatitude(node.getY());
            }
            remark("The coordinates are degrees, so they are also the nodes' longitude and latitude");
        }
    }

    private String nodeCounts() {
        Set<Node> linked = new HashSet<>();
        arcs.forEach(arc -> Collections.addAll(linked, arc.getFrom(), arc.getTo()));
        return Names.count(nodes.size(), "node")
                + parts(
                        part(nodes.values().stream().filter(Node::isSetX).count(), "with coordinates"),
                        part(
                                nodes.values().stream()
                                        .filter(node -> !node.isThrough())
                                        .count(),
                                "closed to through traffic"),
                        part(nodes.size() - linked.size(), "without any link"));
    }

    private String arcCounts() {
        long twoWay = arcs.stream().filter(Arc::isTwoWay).count();
        return Names.count(arcs.size(), "arc")
                + parts(
                        part(arcs.size() - twoWay, "one-way"),
                        part(twoWay, "two-way"),
                        part(
                                arcs.size()
                                        - arcs.stream()
                                                .map(arc -> List.of(arc.getFrom(), arc.getTo()))
                                                .distinct()
                                                .count(),
                                "parallel to another"),
                        part(arcs.stream().filter(arc -> arc.getCost() == 0).count(), "at cost 0"),
                        part(
                                arcs.stream()
                                        .filter(arc -> arc.getFrom() == arc.getTo())
                                        .count(),
                                "from a node to itself"));
    }

    private static String part(long count, String words) {
        return count == 0 ? "" : String.format(Locale.ROOT, "%,d %s", count, words);
    }

    private static String parts(String... parts) {
        String joined = Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return joined.isEmpty() ? "" : ": " + joined;
    }
}
