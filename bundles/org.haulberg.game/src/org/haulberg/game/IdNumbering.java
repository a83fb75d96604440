package org.haulberg.game;

import java.util.HashMap;
import java.util.Map;

/** Numbers the ids of one kind of element while a game is built, and checks the values given for them. */
final class IdNumbering {
    private final String kind;
    private final Map<String, Integer> indices = new HashMap<>();

    IdNumbering(String kind) {
        this.kind = kind;
    }

    int add(String id) {
        if (indices.putIfAbsent(id, indices.size()) != null) {
            throw new IllegalArgumentException("There is already a " + kind + " " + id + ".");
        }
        return indices.size() - 1;
    }

    int addIfAbsent(String id) {
        Integer index = indices.get(id);
        return index == null ? add(id) : index;
    }

    int find(String id) {
        Integer index = indices.get(id);
        if (index == null) {
            throw new IllegalArgumentException("There is no " + kind + " " + id + "; add it first.");
        }
        return index;
    }

    double notNegative(String id, String what, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(
                    "The " + what + " of " + kind + " " + id + " must be finite and 0 or more, not " + value + ".");
        }
        return value;
    }

    double positive(String id, String what, double value) {
        if (notNegative(id, what, value) == 0) {
            throw new IllegalArgumentException("The " + what + " of " + kind + " " + id + " must be above 0.");
        }
        return value;
    }

    Map<String, Integer> indices() {
        return indices;
    }
}
