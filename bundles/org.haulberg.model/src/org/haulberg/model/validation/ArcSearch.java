package org.haulberg.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;

/** Finds the nodes that a carrier can ever reach. An arc that is open to it in any period counts as open. */
final class ArcSearch {
    private final Map<Node, List<Arc>> leaving = new HashMap<>();

    /** Searches along the arcs, or against them. */
    ArcSearch(Network network, boolean forwards) {
        for (Arc arc : network.getArcs()) {
            leaving.computeIfAbsent(forwards ? arc.getFrom() : arc.getTo(), node -> new ArrayList<>())
                    .add(arc);
            if (arc.isTwoWay()) {
                leaving.computeIfAbsent(forwards ? arc.getTo() : arc.getFrom(), node -> new ArrayList<>())
                        .add(arc);
            }
        }
    }

    /** The carriers, grouped by the arcs that they may never use. */
    static Map<Set<Arc>, List<Carrier>> byBarredArcs(List<Carrier> carriers) {
        var groups = new LinkedHashMap<Set<Arc>, List<Carrier>>();
        for (Carrier carrier : carriers) {
            var barred = new HashSet<Arc>();
            carrier.getTariffs().stream()
                    .filter(t -> t.isClosed() && !t.isSetPeriod())
                    .forEach(t -> barred.add(t.getArc()));
            carrier.getTariffs().stream().filter(t -> !t.isClosed()).forEach(t -> barred.remove(t.getArc()));
            groups.computeIfAbsent(barred, arcs -> new ArrayList<>()).add(carrier);
        }
        return groups;
    }

    Set<Node> from(List<Node> sources, Set<Arc> barred) {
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
        return reached;
    }
}
