package org.haulberg.game;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The arcs of a game's network. What they cost is in {@link Tariffs}. */
public final class Arcs extends Indexed {
    /** An arc as it was added. */
    record Row(int from, int to, boolean twoWay, double cost) {}

    private final Row[] rows;

    Arcs(Map<String, Integer> indices, List<Row> rows) {
        super(indices);
        this.rows = rows.toArray(new Row[0]);
    }

    /** The node at which an arc starts. */
    public int from(int arc) {
        return rows[arc].from();
    }

    /** The node at which an arc ends. */
    public int to(int arc) {
        return rows[arc].to();
    }

    /** Whether an arc may also be driven backwards, at the same cost. */
    public boolean twoWay(int arc) {
        return rows[arc].twoWay();
    }

    boolean isSameAs(Arcs other) {
        return Arrays.equals(rows, other.rows);
    }

    double baseCost(int arc) {
        return rows[arc].cost();
    }
}
