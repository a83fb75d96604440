package org.haulberg.io.internal.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.RouteText;

/** Reads a route's stops. Spaces may surround each >, and a > in an id needs no backslash where no other reading fits. */
final class RouteCell {
    private static final int MOST_PARTS_OF_AN_ID = 4;

    private RouteCell() {}

    static Optional<List<Node>> read(Line line, IdIndex nodes) {
        String text = line.text(0);
        if (text == null) {
            return Optional.empty();
        }
        List<String> parts = RouteText.split(text);
        Set<Node> stops = new LinkedHashSet<>();
        boolean whole = true;
        for (int first = 0, length; first < parts.size(); first += length) {
            length = lengthOfId(parts, first, nodes);
            String id = id(parts.subList(first, first + length), nodes);
            if (id.isEmpty()) {
                line.error(0, "the route " + Names.quote(text) + " has an empty stop; join node ids by single > signs");
                return Optional.empty();
            }
            Node stop = (Node) nodes.find(id, line, 0);
            if (stop != null && !stops.add(stop)) {
                line.error(0, "the route passes the node " + Names.quote(id) + " twice; take out the loop");
                return Optional.empty();
            }
            whole &= stop != null;
        }
        return whole ? Optional.of(List.copyOf(stops)) : Optional.empty();
    }

    private static int lengthOfId(List<String> parts, int first, IdIndex nodes) {
        for (int length = 1; length <= MOST_PARTS_OF_AN_ID && first + length <= parts.size(); length++) {
            if (nodes.get(id(parts.subList(first, first + length), nodes)) != null) {
                return length;
            }
        }
        return 1;
    }

    private static String id(List<String> parts, IdIndex nodes) {
        String id = String.join(">", parts);
        return nodes.get(id) == null ? TextGuard.trim(id) : id;
    }
}
