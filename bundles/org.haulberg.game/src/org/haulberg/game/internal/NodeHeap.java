package org.haulberg.game.internal;

/** A binary heap of nodes, ordered by costs that may fall while a node is in it. */
final class NodeHeap {
    private final double[] cost;
    private final int[] heap;
    private final int[] place;
    private int size;

    NodeHeap(double[] cost) {
        this.cost = cost;
        heap = new int[cost.length + 1];
        place = new int[cost.length];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds a node, or moves it up after its cost fell. */
    void offer(int node) {
        int at = place[node];
        if (at == 0) {
            size++;
            at = size;
        }
        while (at > 1 && cost[heap[at / 2]] > cost[node]) {
            put(heap[at / 2], at);
            at /= 2;
        }
        put(node, at);
    }

    int poll() {
        int top = heap[1];
        int last = heap[size];
        size--;
        int at = 1;
        for (int child = 2; child <= size; child = 2 * at) {
            int least = child < size && cost[heap[child + 1]] < cost[heap[child]] ? child + 1 : child;
            if (cost[heap[least]] >= cost[last]) {
                break;
            }
            put(heap[least], at);
            at = least;
        }
        put(last, at);
        place[top] = 0;
        return top;
    }

    private void put(int node, int at) {
        heap[at] = node;
        place[node] = at;
    }
}
