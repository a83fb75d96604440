package org.haulberg.report.map.layout;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Draws a connected graph with edges of about length 1. ELK lays out a small graph whole. Of a large one it lays out the
 * landmarks, and {@link SparseStress} fills in the rest.
 */
final class ComponentLayout {
    private static final int MOST_FOR_ELK = 200;
    private static final int LANDMARKS = 120;

    private ComponentLayout() {}

    static Points of(Graph graph, BooleanSupplier cancelled) {
        if (graph.size() <= 2) {
            return new Points(IntStream.range(0, graph.size()).asDoubleStream().toArray(), new double[graph.size()]);
        }
        Points start = FastMap.of(graph);
        if (graph.size() <= MOST_FOR_ELK) {
            return ElkStress.improve(graph, start, (a, b) -> 1);
        }
        var landmarks = new Landmarks(graph, LANDMARKS);
        Points points = landmarks.interpolate(ElkStress.improve(
                landmarks.coarse(),
                start.select(landmarks.nodes()),
                (a, b) -> landmarks.hops(a, landmarks.nodes()[b])));
        SparseStress.refine(graph, landmarks, points, cancelled);
        return points;
    }
}
