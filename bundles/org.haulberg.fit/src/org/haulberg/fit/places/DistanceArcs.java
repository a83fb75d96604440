package org.haulberg.fit.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.fit.internal.Digits;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/**
 * Joins plants to markets by one-way arcs whose cost follows the great-circle distance. As arcs, they are open to every
 * carrier, with its cost factor and handling cost. A pair that a route or a lane cost joins already is left as it is.
 */
public final class DistanceArcs {
    private static final int LISTED = 5;
    private static final int DIGITS = 9;
    private static final int POLE = 90;

    private final Scenario scenario;
    private final ConnectOptions options;
    private final Place source;
    private final Map<Node, Position> positions = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    private DistanceArcs(Scenario scenario, ConnectOptions options, Place source) {
        this.scenario = scenario;
        this.options = options;
        this.source = source;
    }

    /** Changes the scenario, which is named in messages by the given file. */
    public static Imported add(Scenario scenario, Path file, ConnectOptions options) throws InputException {
        return new DistanceArcs(scenario, options, Place.of(file)).add();
    }

    private Imported add() throws InputException {
        if (scenario.getPlants().isEmpty() || scenario.getMarkets().isEmpty()) {
            throw source.refuse("it has no " + (scenario.getPlants().isEmpty() ? "plants" : "markets") + " to join");
        }
        List<Section> account = new ArrayList<>();
        if (options.places().isPresent()) {
            account.add(options.places().get().locate(scenario, warnings));
        } else {
            StrayPlaces.warning(scenario.getNetwork().getNodes())
                    .map(source::warning)
                    .ifPresent(warnings::add);
        }
        findPositions();
        List<Arc> arcs = scenario.getNetwork().getArcs();
        if (options.replace() && !arcs.isEmpty()) {
            lines.add("Removed the " + Numbers.count(arcs.size(), "arc")
                    + " that were there, with their tariffs and routes.");
            ScenarioEdits.delete(List.copyOf(arcs));
        }
        boolean hadNetwork = !arcs.isEmpty();
        List<Arc> added = missingArcs();
        arcs.addAll(added);
        if (!hadNetwork) {
            // Otherwise a market with a plant would pass on the goods of the plants that are joined to it.
            Set<Node> ends = new HashSet<>();
            added.forEach(arc -> ends.add(arc.getTo()));
            added.stream().map(Arc::getFrom).filter(ends::contains).forEach(node -> node.setThrough(false));
        } else if (!added.isEmpty()) {
            lines.add("Routes over the arcs that were there may use the added ones too.");
        }
        if (!added.isEmpty() && !scenario.getLaneCosts().isEmpty()) {
            lines.add("Every carrier can serve the added lanes. The lanes with lane costs keep their own carriers.");
        }
        account.add(new Section("Arcs", lines));
        return new Imported(scenario, account, warnings);
    }

    private List<Arc> missingArcs() throws InputException {
        JoinedPairs joined = new JoinedPairs(scenario);
        Set<String> ids = new HashSet<>();
        scenario.getNetwork().getArcs().forEach(arc -> ids.add(arc.getId()));
        List<Arc> added = new ArrayList<>();
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        long kept = 0;
        for (Market market : scenario.getMarkets()) {
            for (Plant plant : nearestPlants(market)) {
                if (joined.joins(plant, market)) {
                    kept += plant.getNode() == market.getNode() ? 0 : 1;
                    continue;
                }
                if (Limits.ARCS.exceededBy(ids.size() + 1L)) {
                    throw source.refuse("joining them all takes more than " + Numbers.fixed(Limits.ARCS.max(), 0)
                            + " arcs, which is the limit; join each market to fewer plants with --nearest");
                }
                double length = distance(plant, market) * options.detour();
                lengths.accept(length);
                added.add(arc(plant.getNode(), market.getNode(), length, ids));
            }
        }
        if (added.isEmpty()) {
            warnings.add(
                    source.warning("nothing was added, since a route or a lane cost joins each plant to each market"
                            + " already" + (ids.isEmpty() ? "" : "; remove the arcs first with --replace")));
        } else {
            String shortest = lengths.getMin() < lengths.getMax() ? Numbers.amount(lengths.getMin()) + " to " : "";
            lines.add("Added " + Numbers.count(added.size(), "arc") + " of " + shortest
                    + Numbers.amount(lengths.getMax()) + " km, which is the great circle times "
                    + Numbers.amount(options.detour()) + ". One unit costs " + Numbers.amount(options.costPerKm())
                    + " a km.");
        }
        if (kept > 0) {
            lines.add("Left " + Numbers.count(kept, "pair")
                    + " of plant and market that a route or a lane cost joins already.");
        }
        return added;
    }

    private List<Plant> nearestPlants(Market market) {
        return scenario.getPlants().stream()
                .sorted(Comparator.comparingDouble(plant -> distance(plant, market)))
                .limit(options.nearest().orElse(Integer.MAX_VALUE))
                .toList();
    }

    private double distance(Plant plant, Market market) {
        return positions.get(plant.getNode()).kilometresTo(positions.get(market.getNode()));
    }

    private Arc arc(Node from, Node to, double length, Set<String> ids) {
        String wanted = from.getId() + "-" + to.getId();
        String id = wanted;
        for (int number = 2; !ids.add(id); number++) {
            id = wanted + " " + number;
        }
        Arc arc = NetworkFactory.eINSTANCE.createArc();
        arc.setId(id);
        arc.setFrom(from);
        arc.setTo(to);
        arc.setCost(Digits.rounded(length * options.costPerKm(), DIGITS));
        return arc;
    }

    /** Where no site has a latitude, and every x and y could be degrees, they are taken for those. */
    private void findPositions() throws InputException {
        List<Node> sites = Stream.concat(
                        scenario.getPlants().stream().map(Plant::getNode),
                        scenario.getMarkets().stream().map(Market::getNode))
                .distinct()
                .toList();
        if (sites.stream().allMatch(node -> !node.isSetLatitude() && couldBeDegrees(node))) {
            warnings.add(source.warning(
                    "the nodes have no latitude and longitude, so x was read as the longitude and y as the latitude"));
            sites.forEach(node -> {
                node.setLatitude(node.getY());
                node.setLongitude(node.getX());
            });
        }
        List<String> missing = sites.stream()
                .filter(node -> !node.isSetLatitude() || !node.isSetLongitude())
                .map(Node::getId)
                .toList();
        if (!missing.isEmpty()) {
            throw source.refuse("there is no latitude and longitude for " + RoleTable.quoted(missing, LISTED)
                    + "; enter them in the table nodes, or name a list of places with --places");
        }
        for (Node node : sites) {
            if (!(Math.abs(node.getLatitude()) <= POLE && Math.abs(node.getLongitude()) <= 2 * POLE)) {
                throw source.refuse("the node " + RoleTable.quoted(List.of(node.getId()), 1)
                        + " is not on the earth: a latitude lies from -90 to 90, and a longitude from -180 to 180");
            }
            positions.put(node, new Position(node.getLatitude(), node.getLongitude()));
        }
    }

    private static boolean couldBeDegrees(Node node) {
        return node.isSetX() && node.isSetY() && Math.abs(node.getX()) <= 2 * POLE && Math.abs(node.getY()) <= POLE;
    }
}
