package org.haulberg.game.internal;

import java.util.Arrays;
import org.haulberg.game.Arcs;
import org.haulberg.game.Nodes;

/** The network as lists of outgoing links. A link is an arc in one direction: {@code 2 * arc}, plus 1 backwards. */
public final class LinkGraph {
    /** Stands for no link. */
    public static final int NONE = -1;

    /**
     * The cheapest ways from one node to all others.
     *
     * @param cost by node; infinite where there is no way
     * @param arrival by node, the last link of the way there
     */
    public record Tree(double[] cost, int[] arrival) {}

    private final Nodes nodes;
    private final Arcs arcs;
    private final int[] first;
    private final int[] links;
    private final int[] heads;

    /** Sorts the arcs by the node that they leave. */
    public LinkGraph(Nodes nodes, Arcs arcs) {
        this.nodes = nodes;
        this.arcs = arcs;
        first = new int[nodes.count() + 1];
        for (int link = 0; link < 2 * arcs.count(); link++) {
            if (exists(link)) {
                first[tail(link) + 1]++;
            }
        }
        for (int node = 0; node < nodes.count(); node++) {
            first[node + 1] += first[node];
        }
        links = new int[first[nodes.count()]];
        heads = new int[links.length];
        int[] free = first.clone();
        for (int link = 0; link < 2 * arcs.count(); link++) {
            if (exists(link)) {
                int slot = free[tail(link)]++;
                links[slot] = link;
                heads[slot] = tail(link ^ 1);
            }
        }
    }

    /** The node that a link leaves. */
    public int tail(int link) {
        return link % 2 == 0 ? arcs.from(link / 2) : arcs.to(link / 2);
    }

    /** The cheapest open link between two nodes, the first of equals, or {@link #NONE}. */
    public int cheapestLink(int from, int to, double[] arcCosts) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = first[from]; slot < first[from + 1]; slot++) {
            if (heads[slot] == to && arcCosts[links[slot] / 2] < least) {
                best = links[slot];
                least = arcCosts[best / 2];
            }
        }
        return best;
    }

    /** Dijkstra's algorithm. Of equally cheap ways, the one found first stays. */
    public Tree tree(int source, double[] arcCosts) {
        double[] cost = new double[nodes.count()];
        int[] arrival = new int[cost.length];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        Arrays.fill(arrival, NONE);
        NodeHeap heap = new NodeHeap(cost);
        cost[source] = 0;
        heap.offer(source);
        while (!heap.isEmpty()) {
            int node = heap.poll();
            for (int slot = first[node]; slot < first[node + 1]; slot++) {
                int head = heads[slot];
                double reached = cost[node] + arcCosts[links[slot] / 2];
                if (reached < cost[head]) {
                    cost[head] = reached;
                    arrival[head] = links[slot];
                    if (nodes.through(head)) {
                        heap.offer(head);
                    }
                }
            }
        }
        return new Tree(cost, arrival);
    }

    private boolean exists(int link) {
        return link % 2 == 0 || arcs.twoWay(link / 2);
    }
}
