package org.haulberg.report.map.layout;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A sample of a large connected graph's nodes, spread evenly: each is the node farthest from those before it. Every node
 * belongs to the region of its nearest landmark.
 */
final class Landmarks {
    private final Graph graph;
    private final int[] nodes;
    private final int[][] hops;
    private final int[] region;

    Landmarks(Graph graph, int count) {
        this.graph = graph;
        nodes = new int[count];
        hops = new int[count][];
        region = new int[graph.size()];
        int next = 0;
        for (int landmark = 0; landmark < count; landmark++) {
            nodes[landmark] = next;
            hops[landmark] = graph.hopsFrom(next);
            int farthest = -1;
            for (int node = 0; node < region.length; node++) {
                if (hops[landmark][node] < hops[region[node]][node]) {
                    region[node] = landmark;
                }
                if (hops[region[node]][node] > farthest) {
                    farthest = hops[region[node]][node];
                    next = node;
                }
            }
        }
    }

    int[] nodes() {
        return nodes;
    }

    int hops(int landmark, int node) {
        return hops[landmark][node];
    }

    /** The graph on the landmarks in which those of touching regions are neighbours. */
    Graph coarse() {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        for (int node = 0; node < region.length; node++) {
            for (int neighbour : graph.neighbours(node)) {
                from.add(region[node]);
                to.add(region[neighbour]);
            }
        }
        return Graph.of(nodes.length, from.build().toArray(), to.build().toArray());
    }

    /** For each distance, the number of nodes of the landmark's region that are at most so far from it. */
    int[] regionWithin(int landmark) {
        int[] within = new int[Arrays.stream(hops[landmark]).max().orElse(0) + 1];
        for (int node = 0; node < region.length; node++) {
            if (region[node] == landmark) {
                within[hops[landmark][node]]++;
            }
        }
        Arrays.parallelPrefix(within, Integer::sum);
        return within;
    }

    /** Places every node among the landmarks near it. */
    Points interpolate(Points ofLandmarks) {
        Points points = Points.unplaced(graph.size());
        var random = new Random(1);
        for (int node = 0; node < points.size(); node++) {
            double x = 0;
            double y = 0;
            double total = 0;
            for (int landmark = 0; landmark < nodes.length; landmark++) {
                double squared = 1.0 + (double) hops[landmark][node] * hops[landmark][node];
                double weight = 1 / (squared * squared);
                x += weight * ofLandmarks.x()[landmark];
                y += weight * ofLandmarks.y()[landmark];
                total += weight;
            }
            points.set(node, x / total + random.nextDouble() - 0.5, y / total + random.nextDouble() - 0.5);
        }
        return points;
    }
}
