package org.haulberg.game.internal.check;

import java.util.Arrays;
import org.haulberg.game.Arcs;
import org.haulberg.game.Game;

/** The verifier's own view of the network and its own Dijkstra, so that a fault in the solvers' routing shows. */
final class ShortestDistances {
    private static final int END = -1;

    private final Game game;
    /** By node, the first of its exits; each exit names the next. */
    private final int[] firstExit;

    private final int[] nextExit;
    private final int[] target;
    private final int[] arc;
    private int exits;

    ShortestDistances(Game game) {
        this.game = game;
        Arcs arcs = game.arcs();
        firstExit = new int[game.nodes().count()];
        Arrays.fill(firstExit, END);
        nextExit = new int[2 * arcs.count()];
        target = new int[nextExit.length];
        arc = new int[nextExit.length];
        for (int index = 0; index < arcs.count(); index++) {
            addExit(arcs.from(index), arcs.to(index), index);
            if (arcs.twoWay(index)) {
                addExit(arcs.to(index), arcs.from(index), index);
            }
        }
    }

    private void addExit(int from, int to, int index) {
        target[exits] = to;
        arc[exits] = index;
        nextExit[exits] = firstExit[from];
        firstExit[from] = exits++;
    }

    /** The cost of the cheapest open arc from one node to another; infinite if there is none. */
    double hop(int from, int to, double[] arcCosts) {
        double least = Double.POSITIVE_INFINITY;
        for (int exit = firstExit[from]; exit != END; exit = nextExit[exit]) {
            if (target[exit] == to) {
                least = Math.min(least, arcCosts[arc[exit]]);
            }
        }
        return least;
    }

    /** The least cost from a node to every node. */
    double[] distances(int source, double[] arcCosts) {
        double[] distance = new double[firstExit.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        Frontier frontier = new Frontier(exits + 1);
        frontier.push(0, source);
        while (frontier.size > 0) {
            double reached = frontier.keys[0];
            int node = frontier.pop();
            if (reached > distance[node] || node != source && !game.nodes().through(node)) {
                continue;
            }
            for (int exit = firstExit[node]; exit != END; exit = nextExit[exit]) {
                double further = reached + arcCosts[arc[exit]];
                if (further < distance[target[exit]]) {
                    distance[target[exit]] = further;
                    frontier.push(further, target[exit]);
                }
            }
        }
        return distance;
    }

    /** A binary heap in which a node is entered again when it gets cheaper. */
    private static final class Frontier {
        private final double[] keys;
        private final int[] nodes;
        private int size;

        Frontier(int capacity) {
            keys = new double[capacity];
            nodes = new int[capacity];
        }

        void push(double key, int node) {
            int hole = size++;
            while (hole > 0 && keys[(hole - 1) / 2] > key) {
                hole = fill(hole, (hole - 1) / 2);
            }
            keys[hole] = key;
            nodes[hole] = node;
        }

        int pop() {
            int top = nodes[0];
            size--;
            int hole = 0;
            for (int child = 1; child < size; child = 2 * hole + 1) {
                int lesser = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
                if (keys[lesser] >= keys[size]) {
                    break;
                }
                hole = fill(hole, lesser);
            }
            fill(hole, size);
            return top;
        }

        private int fill(int hole, int from) {
            keys[hole] = keys[from];
            nodes[hole] = nodes[from];
            return from;
        }
    }
}
