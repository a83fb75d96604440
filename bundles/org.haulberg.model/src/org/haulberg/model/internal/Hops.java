package org.haulberg.model.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;

/** The pairs of nodes between which some arc leads. */
public final class Hops {
    /** Lists, since the first use of a record as a key slows the start of every command. */
    private final Set<List<Node>> hops = new HashSet<>();

    /** The hops that these arcs allow. */
    public Hops(List<Arc> arcs) {
        for (Arc arc : arcs) {
            hops.add(Arrays.asList(arc.getFrom(), arc.getTo()));
            if (arc.isTwoWay()) {
                hops.add(Arrays.asList(arc.getTo(), arc.getFrom()));
            }
        }
    }

    /** Whether an arc leads from one node to the other. */
    public boolean has(Node from, Node to) {
        return hops.contains(Arrays.asList(from, to));
    }

    /** Whether an arc leads from each of the route's stops to the next. */
    public boolean allow(Route route) {
        List<Node> stops = route.getStops();
        return IntStream.range(1, stops.size()).allMatch(i -> has(stops.get(i - 1), stops.get(i)));
    }
}
