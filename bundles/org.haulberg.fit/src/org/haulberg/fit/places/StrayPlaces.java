package org.haulberg.fit.places;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.model.network.Node;

/** Finds coordinates that look like a slip: a lost minus sign, or a latitude and a longitude that changed places. */
final class StrayPlaces {
    private static final double FAR_KM = 2000;
    /** A slip is suspected if mending it brings a place this many times nearer to the others. */
    private static final double NEARER = 8;
    /** No freight is hauled south of this latitude, but America's longitudes lie there. */
    private static final double ANTARCTIC = -60;

    private static final int LISTED = 5;

    private StrayPlaces() {}

    /** A clause on the nodes in doubt, if there are any. */
    static Optional<String> warning(List<Node> nodes) {
        List<Node> located = nodes.stream()
                .filter(node -> node.isSetLatitude() && node.isSetLongitude())
                .toList();
        if (located.isEmpty()) {
            return Optional.empty();
        }
        Position middle = new Position(median(located, Node::getLatitude), median(located, Node::getLongitude));
        List<String> stray = located.stream()
                .filter(node -> isStray(node.getLatitude(), node.getLongitude(), middle))
                .map(Node::getId)
                .toList();
        return stray.isEmpty()
                ? Optional.empty()
                : Optional.of("check the coordinates of " + RoleTable.quoted(stray, LISTED)
                        + ": a sign seems to be wrong, or the latitude and the longitude swapped");
    }

    private static boolean isStray(double north, double east, Position middle) {
        double away = middle.kilometresTo(new Position(north, east));
        return north < ANTARCTIC
                || away > FAR_KM
                        && Stream.of(new Position(north, -east), new Position(-north, east), new Position(east, north))
                                .anyMatch(mended -> middle.kilometresTo(mended) < away / NEARER);
    }

    private static double median(List<Node> nodes, ToDoubleFunction<Node> degrees) {
        return nodes.stream().mapToDouble(degrees).sorted().toArray()[nodes.size() / 2];
    }
}
