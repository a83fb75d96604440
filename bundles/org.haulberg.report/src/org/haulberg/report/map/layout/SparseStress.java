package org.haulberg.report.map.layout;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Refines the drawing of a large connected graph in time linear in its size. A node is held at its distance from the
 * nodes within two edges, and from each landmark, which stands for its whole region (after the sparse stress model of
 * Ortmann, Klimenta and Brandes).
 */
final class SparseStress {
    private static final int ROUNDS = 40;
    /** The neighbours of a hub are too many to be kept apart pair by pair. */
    private static final int HUB = 30;

    private final Graph graph;
    private final Landmarks landmarks;
    private final Points points;
    private final int[][] regionWithin;
    private double sumX;
    private double sumY;
    private double sumOfWeights;

    private SparseStress(Graph graph, Landmarks landmarks, Points points) {
        this.graph = graph;
        this.landmarks = landmarks;
        this.points = points;
        regionWithin = IntStream.range(0, landmarks.nodes().length)
                .mapToObj(landmarks::regionWithin)
                .toArray(int[][]::new);
    }

    /** Moves the points in place; stops early when cancelled. */
    static void refine(Graph graph, Landmarks landmarks, Points points, BooleanSupplier cancelled) {
        var stress = new SparseStress(graph, landmarks, points);
        for (int round = 0; round < ROUNDS && !cancelled.getAsBoolean(); round++) {
            for (int node = 0; node < graph.size(); node++) {
                stress.relax(node);
            }
        }
    }

    private void relax(int node) {
        sumX = 0;
        sumY = 0;
        sumOfWeights = 0;
        for (int neighbour : graph.neighbours(node)) {
            hold(node, neighbour, 1, 1);
            if (graph.neighbours(neighbour).length <= HUB) {
                for (int second : graph.neighbours(neighbour)) {
                    hold(node, second, 2, 1);
                }
            }
        }
        for (int landmark = 0; landmark < regionWithin.length; landmark++) {
            int hops = landmarks.hops(landmark, node);
            hold(node, landmarks.nodes()[landmark], hops, regionWithin[landmark][hops / 2]);
        }
        if (sumOfWeights > 0) {
            points.set(node, sumX / sumOfWeights, sumY / sumOfWeights);
        }
    }

    /** Adds a vote for the nearest point at the wanted distance from the other node. */
    private void hold(int node, int other, double wanted, int votes) {
        double dx = points.x()[node] - points.x()[other];
        double dy = points.y()[node] - points.y()[other];
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 0) {
            double weight = votes / (wanted * wanted);
            double stretch = wanted / distance;
            sumX += weight * (points.x()[other] + stretch * dx);
            sumY += weight * (points.y()[other] + stretch * dy);
            sumOfWeights += weight;
        }
    }
}
