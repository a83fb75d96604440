package org.haulberg.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.model.Limits;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/**
 * Warns of a market that no carrier can reach, and of a plant from which none can reach a market. It searches from all
 * plants at once and back from all markets at once: for the open network, and again for each carrier only if every
 * carrier is barred from some arc. An arc that is open in any period counts as open, so a warning is never wrong.
 */
final class ReachRules {
    private ReachRules() {}

    static void check(Scenario scenario, Findings findings) {
        List<Node> plants = scenario.getPlants().stream()
                .map(Plant::getNode)
                .filter(findings::isMember)
                .toList();
        List<Node> markets = scenario.getMarkets().stream()
                .map(Market::getNode)
                .filter(findings::isMember)
                .toList();
        if (plants.isEmpty()
                || markets.isEmpty()
                || Limits.CARRIERS.exceededBy(scenario.getCarriers().size())) {
            return;
        }
        List<Set<Arc>> bars = bars(scenario);
        Set<Node> served = reach(scenario.getNetwork(), plants, bars, true);
        Set<Node> serving = reach(scenario.getNetwork(), markets, bars, false);
        addListedRoutes(scenario.getNetwork(), new HashSet<>(plants), new HashSet<>(markets), serving, served);
        String cure = " Add arcs, or check for one-way arcs, closed arcs and nodes without through traffic.";
        for (Market market : scenario.getMarkets()) {
            if (findings.isMember(market.getNode()) && !served.contains(market.getNode())) {
                findings.warning(
                        market,
                        ScenarioPackage.Literals.MARKET__NODE,
                        "no carrier can reach it from any plant, so it buys nothing." + cure);
            }
        }
        for (Plant plant : scenario.getPlants()) {
            if (findings.isMember(plant.getNode()) && !serving.contains(plant.getNode())) {
                findings.warning(
                        plant,
                        ScenarioPackage.Literals.PLANT__NODE,
                        "no carrier can reach any market from it, so it ships nothing." + cure);
            }
        }
    }

    /** For each carrier, the arcs that it may never use; or one empty set if some carrier may use them all. */
    private static List<Set<Arc>> bars(Scenario scenario) {
        var bars = new ArrayList<Set<Arc>>();
        for (Carrier carrier : scenario.getCarriers()) {
            var barred = new HashSet<Arc>();
            carrier.getTariffs().stream()
                    .filter(t -> t.isClosed() && !t.isSetPeriod())
                    .forEach(t -> barred.add(t.getArc()));
            carrier.getTariffs().stream().filter(t -> !t.isClosed()).forEach(t -> barred.remove(t.getArc()));
            bars.add(barred);
        }
        return bars.isEmpty() || bars.stream().anyMatch(Set::isEmpty) ? List.of(Set.of()) : bars;
    }

    private static Set<Node> reach(Network network, List<Node> sources, List<Set<Arc>> bars, boolean forwards) {
        var leaving = new HashMap<Node, List<Arc>>();
        for (Arc arc : network.getArcs()) {
            leaving.computeIfAbsent(forwards ? arc.getFrom() : arc.getTo(), node -> new ArrayList<>())
                    .add(arc);
            if (arc.isTwoWay()) {
                leaving.computeIfAbsent(forwards ? arc.getTo() : arc.getFrom(), node -> new ArrayList<>())
                        .add(arc);
            }
        }
        var byAnyone = new HashSet<Node>();
        for (Set<Arc> barred : bars) {
            var reached = new HashSet<>(sources);
            var queue = new ArrayDeque<>(sources);
            while (!queue.isEmpty()) {
                Node node = queue.remove();
                for (Arc arc : leaving.getOrDefault(node, List.of())) {
                    Node next = arc.getFrom() == node ? arc.getTo() : arc.getFrom();
                    if (next != null && !barred.contains(arc) && reached.add(next) && next.isThrough()) {
                        queue.add(next);
                    }
                }
            }
            byAnyone.addAll(reached);
        }
        return byAnyone;
    }

    /** A listed route may pass nodes that the search may not. */
    private static void addListedRoutes(
            Network network, Set<Node> plants, Set<Node> markets, Set<Node> serving, Set<Node> served) {
        for (Route route : network.getRoutes()) {
            List<Node> stops = route.getStops();
            if (stops.size() > 2
                    && plants.contains(stops.get(0))
                    && markets.contains(stops.get(stops.size() - 1))
                    && !stops.subList(1, stops.size() - 1).stream().allMatch(Node::isThrough)) {
                serving.add(stops.get(0));
                served.add(stops.get(stops.size() - 1));
            }
        }
    }
}
