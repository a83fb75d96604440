package org.haulberg.fit.places;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/** The plants and markets that a route or a lane cost joins. */
final class JoinedPairs {
    private final Map<Plant, Set<Node>> reached = new HashMap<>();

    JoinedPairs(Scenario scenario) {
        Map<Node, List<Node>> next = new HashMap<>();
        for (Arc arc : scenario.getNetwork().getArcs()) {
            next.computeIfAbsent(arc.getFrom(), key -> new ArrayList<>()).add(arc.getTo());
            if (arc.isTwoWay()) {
                next.computeIfAbsent(arc.getTo(), key -> new ArrayList<>()).add(arc.getFrom());
            }
        }
        Set<Node> markets = new HashSet<>();
        scenario.getMarkets().forEach(market -> markets.add(market.getNode()));
        for (Plant plant : scenario.getPlants()) {
            Set<Node> ends = new HashSet<>(markets);
            ends.retainAll(reach(plant.getNode(), next));
            reached.put(plant, ends);
        }
        scenario.getLaneCosts()
                .forEach(row -> reached.get(row.getPlant()).add(row.getMarket().getNode()));
    }

    boolean joins(Plant plant, Market market) {
        return reached.get(plant).contains(market.getNode());
    }

    private static Set<Node> reach(Node start, Map<Node, List<Node>> next) {
        Set<Node> seen = new HashSet<>(Set.of(start));
        Deque<Node> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (Node node : next.getOrDefault(open.pop(), List.of())) {
                if (seen.add(node) && node.isThrough()) {
                    open.push(node);
                }
            }
        }
        return seen;
    }
}
