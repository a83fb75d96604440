package org.haulberg.report.internal.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.haulberg.report.internal.map.Sketch.Place;

/**
 * Places nodes that have no coordinates, so that distances on the page follow the number of arcs between nodes. It
 * lowers the stress against a few far-apart pivot nodes and each node's neighbours, which is quick on any network.
 */
final class Layout {
    private static final int MOST_PIVOTS = 30;
    private static final int ROUNDS = 120;
    private static final double GOLDEN_ANGLE = 2.399963;

    private final List<Place> places;
    private final List<Place> pivots = new ArrayList<>();
    private final List<int[]> hops = new ArrayList<>();

    private Layout(List<Place> places) {
        this.places = places;
    }

    static void complete(List<Place> places) {
        List<Place> loose = places.stream().filter(place -> !place.placed()).toList();
        if (!loose.isEmpty()) {
            new Layout(places).place(loose);
        }
    }

    private void place(List<Place> loose) {
        choosePivots();
        List<Place> fixed = places.stream().filter(Place::placed).toList();
        double arc = arcLength(fixed);
        double centreX = fixed.stream().mapToDouble(place -> place.x).average().orElse(0);
        double centreY = fixed.stream().mapToDouble(place -> place.y).average().orElse(0);
        for (Place place : loose) {
            place.x = centreX + arc * (axis(0, place) + 0.2 * Math.cos(GOLDEN_ANGLE * place.index));
            place.y = centreY + arc * (axis(2, place) + 0.2 * Math.sin(GOLDEN_ANGLE * place.index));
        }
        for (int round = 0; round < ROUNDS; round++) {
            loose.forEach(place -> relax(place, arc));
        }
    }

    /** Where the node lies between one pivot and the next. */
    private double axis(int pivot, Place place) {
        return pivot + 1 < pivots.size() ? (hops.get(pivot)[place.index] - hops.get(pivot + 1)[place.index]) / 2.0 : 0;
    }

    private void choosePivots() {
        int[] nearest = hopsFrom(places.get(0));
        while (pivots.size() < Math.min(MOST_PIVOTS, places.size())) {
            int farthest = 0;
            for (int index = 0; index < nearest.length; index++) {
                farthest = nearest[index] > nearest[farthest] ? index : farthest;
            }
            int[] fromPivot = hopsFrom(places.get(farthest));
            for (int index = 0; index < nearest.length; index++) {
                nearest[index] = pivots.isEmpty() ? fromPivot[index] : Math.min(nearest[index], fromPivot[index]);
            }
            pivots.add(places.get(farthest));
            hops.add(fromPivot);
        }
    }

    /** Nodes that cannot be reached count as a little farther than all that can. */
    private int[] hopsFrom(Place start) {
        int[] count = new int[places.size()];
        Arrays.fill(count, -1);
        count[start.index] = 0;
        int most = 0;
        for (Deque<Place> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            Place place = queue.remove();
            most = count[place.index];
            for (Place neighbour : place.neighbours) {
                if (count[neighbour.index] < 0) {
                    count[neighbour.index] = most + 1;
                    queue.add(neighbour);
                }
            }
        }
        int beyond = most + 2;
        return Arrays.stream(count).map(each -> each < 0 ? beyond : each).toArray();
    }

    private void relax(Place place, double arc) {
        double[] sums = new double[3];
        place.neighbours.forEach(neighbour -> pull(place, neighbour, arc, 1, sums));
        for (int pivot = 0; pivot < pivots.size(); pivot++) {
            int count = hops.get(pivot)[place.index];
            if (count > 1) {
                pull(
                        place,
                        pivots.get(pivot),
                        count * arc,
                        (double) places.size() / pivots.size() / count / count,
                        sums);
            }
        }
        if (sums[2] > 0) {
            place.x = sums[0] / sums[2];
            place.y = sums[1] / sums[2];
        }
    }

    private static void pull(Place place, Place other, double wanted, double weight, double[] sums) {
        double dx = place.x - other.x;
        double dy = place.y - other.y;
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 0) {
            sums[0] += weight * (other.x + wanted * dx / distance);
            sums[1] += weight * (other.y + wanted * dy / distance);
            sums[2] += weight;
        }
    }

    private static double arcLength(List<Place> fixed) {
        double mean = fixed.stream()
                .flatMapToDouble(place -> place.neighbours.stream()
                        .filter(Place::placed)
                        .mapToDouble(other -> Math.hypot(place.x - other.x, place.y - other.y)))
                .average()
                .orElse(0);
        if (mean > 0) {
            return mean;
        }
        double span = fixed.stream()
                .mapToDouble(place -> Math.hypot(place.x - fixed.get(0).x, place.y - fixed.get(0).y))
                .max()
                .orElse(0);
        return span > 0 ? span / 3 : 1;
    }
}
