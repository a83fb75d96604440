package org.haulberg.game;

import java.util.BitSet;
import java.util.Map;

/** The nodes of a game's network. */
public final class Nodes extends Indexed {
    private final BitSet closed;

    Nodes(Map<String, Integer> indices, BitSet closed) {
        super(indices);
        this.closed = (BitSet) closed.clone();
    }

    /** Whether routes may pass through a node. They may always start or end there. */
    public boolean through(int node) {
        return !closed.get(node);
    }
}
