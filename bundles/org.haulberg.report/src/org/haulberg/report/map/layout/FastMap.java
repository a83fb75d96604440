package org.haulberg.report.map.layout;

import java.util.Random;
import java.util.stream.IntStream;

/**
 * A rough first drawing of a connected graph, which keeps stress layout from folding it. Each axis runs between two
 * nodes that are far apart, and a node is projected on it by the law of cosines (FastMap, by Faloutsos and Lin).
 */
final class FastMap {
    private static final double JITTER = 0.2;

    private FastMap() {}

    static Points of(Graph graph) {
        double[] x = axis(graph, new double[graph.size()]);
        double[] y = axis(graph, x);
        // Nodes with the same neighbours project on one point, which stress layout could never part.
        var random = new Random(1);
        for (int node = 0; node < x.length; node++) {
            x[node] += JITTER * (random.nextDouble() - 0.5);
            y[node] += JITTER * (random.nextDouble() - 0.5);
        }
        return new Points(x, y);
    }

    private static double[] axis(Graph graph, double[] explained) {
        double[] fromStart = squaredDistances(graph, farthest(squaredDistances(graph, 0, explained)), explained);
        int end = farthest(fromStart);
        double[] fromEnd = squaredDistances(graph, end, explained);
        double length = Math.sqrt(Math.max(1, fromStart[end]));
        return IntStream.range(0, graph.size())
                .mapToDouble(node -> (fromStart[node] - fromEnd[node]) / (2 * length))
                .toArray();
    }

    /** What is left of each squared distance once an earlier axis has explained its part. */
    private static double[] squaredDistances(Graph graph, int source, double[] explained) {
        int[] hops = graph.hopsFrom(source);
        return IntStream.range(0, hops.length)
                .mapToDouble(node ->
                        Math.max(0, Math.pow(hops[node], 2) - Math.pow(explained[node] - explained[source], 2)))
                .toArray();
    }

    private static int farthest(double[] distances) {
        return IntStream.range(0, distances.length)
                .reduce(0, (best, node) -> distances[node] > distances[best] ? node : best);
    }
}
