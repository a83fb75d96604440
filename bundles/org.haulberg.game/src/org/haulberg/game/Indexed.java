package org.haulberg.game;

import java.util.HashMap;
import java.util.Map;

/** Elements of one kind, numbered from 0 in the order in which they were added. */
public abstract sealed class Indexed permits Nodes, Arcs, Carriers, Plants, Markets {
    private final String[] ids;
    private final Map<String, Integer> indices;

    Indexed(Map<String, Integer> indices) {
        this.indices = new HashMap<>(indices);
        ids = new String[indices.size()];
        for (Map.Entry<String, Integer> entry : indices.entrySet()) {
            ids[entry.getValue()] = entry.getKey();
        }
    }

    /** The number of elements. */
    public final int count() {
        return ids.length;
    }

    /** The user's id of an element. A plant or market has the id of its node. */
    public final String id(int index) {
        return ids[index];
    }

    /** The index of an id, or -1 if there is none. */
    public final int indexOf(String id) {
        return indices.getOrDefault(id, -1);
    }
}
