package org.haulberg.report.map.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** An undirected graph on the nodes 0 to size − 1, without loops or parallel edges. */
public final class Graph {
    private final int[][] neighbours;

    private Graph(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    /** The graph with an edge between {@code from[k]} and {@code to[k]} for each k. */
    public static Graph of(int size, int[] from, int[] to) {
        List<Set<Integer>> adjacent =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
        for (int edge = 0; edge < from.length; edge++) {
            if (from[edge] != to[edge]) {
                adjacent.get(from[edge]).add(to[edge]);
                adjacent.get(to[edge]).add(from[edge]);
            }
        }
        return new Graph(adjacent.stream().map(Graph::toArray).toArray(int[][]::new));
    }

    int size() {
        return neighbours.length;
    }

    int[] neighbours(int node) {
        return neighbours[node];
    }

    /** The number of edges on a shortest path to each node, or −1 without a path. */
    int[] hopsFrom(int source) {
        int[] hops = new int[size()];
        Arrays.fill(hops, -1);
        int[] queue = new int[size()];
        int end = 0;
        queue[end++] = source;
        hops[source] = 0;
        for (int next = 0; next < end; next++) {
            for (int neighbour : neighbours[queue[next]]) {
                if (hops[neighbour] < 0) {
                    hops[neighbour] = hops[queue[next]] + 1;
                    queue[end++] = neighbour;
                }
            }
        }
        return hops;
    }

    /** The connected components among the accepted nodes, largest first. */
    List<int[]> components(IntPredicate accepted) {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[size()];
        for (int start = 0; start < size(); start++) {
            if (!seen[start] && accepted.test(start)) {
                components.add(flood(start, accepted, seen));
            }
        }
        components.sort(Comparator.comparingInt(component -> -component.length));
        return components;
    }

    private int[] flood(int start, IntPredicate accepted, boolean[] seen) {
        List<Integer> members = new ArrayList<>(List.of(start));
        seen[start] = true;
        for (int next = 0; next < members.size(); next++) {
            for (int neighbour : neighbours[members.get(next)]) {
                if (!seen[neighbour] && accepted.test(neighbour)) {
                    seen[neighbour] = true;
                    members.add(neighbour);
                }
            }
        }
        return toArray(members);
    }

    /** The graph on the given nodes alone, numbered in the order given. */
    Graph induced(int[] members) {
        Map<Integer, Integer> number = new HashMap<>();
        for (int member : members) {
            number.put(member, number.size());
        }
        return new Graph(Arrays.stream(members)
                .mapToObj(member -> Arrays.stream(neighbours[member])
                        .filter(number::containsKey)
                        .map(number::get)
                        .toArray())
                .toArray(int[][]::new));
    }

    private static int[] toArray(Collection<Integer> nodes) {
        return nodes.stream().mapToInt(Integer::intValue).toArray();
    }
}
