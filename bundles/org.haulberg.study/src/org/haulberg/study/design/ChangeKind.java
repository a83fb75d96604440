package org.haulberg.study.design;

import java.util.List;

/** The changes that a variant can make, and what each needs to know. Files and forms are both built from this. */
public enum ChangeKind {
    /** Multiplies a parameter. */
    SCALE("Multiply a parameter", Type.PARAMETER, needed("factor", Type.NUMBER)),
    /** Gives a parameter a value. */
    SET("Set a parameter", Type.PARAMETER, needed("value", Type.NUMBER)),
    /** Adds to a parameter. */
    SHIFT("Add to a parameter", Type.PARAMETER, needed("amount", Type.NUMBER)),
    /** A carrier enters, with no rivalry until that is set. */
    ADD_CARRIER(
            "A carrier enters",
            Type.NEW_ID,
            needed("own_price_sensitivity", Type.NUMBER),
            optional("cost_factor", Type.NUMBER)),
    /** A carrier leaves. */
    REMOVE_CARRIER("A carrier leaves", Type.CARRIER),
    /** An arc closes, to all carriers and in all periods unless told otherwise. */
    CLOSE_ARC("An arc closes", Type.ARC, optional("carrier", Type.CARRIER), optional("periods", Type.PERIODS)),
    /** An arc is built. */
    ADD_ARC(
            "An arc is built",
            Type.NEW_ID,
            needed("from", Type.NODE),
            needed("to", Type.NODE),
            needed("cost", Type.NUMBER),
            optional("two_way", Type.YES_OR_NO)),
    /** A node is added. */
    ADD_NODE("A node is added", Type.NEW_ID, optional("x", Type.NUMBER), optional("y", Type.NUMBER)),
    /** A plant opens at a node. */
    ADD_PLANT(
            "A plant opens",
            Type.NODE,
            needed("capacity", Type.NUMBER),
            needed("production_cost", Type.NUMBER),
            needed("holding_cost", Type.NUMBER),
            optional("initial_stock", Type.NUMBER),
            optional("closing_stock", Type.NUMBER)),
    /** A plant closes. */
    REMOVE_PLANT("A plant closes", Type.PLANT),
    /** A market opens at a node. */
    ADD_MARKET(
            "A market opens",
            Type.NODE,
            needed("price_sensitivity", Type.NUMBER),
            needed("potential_demand", Type.NUMBER)),
    /** A market closes. */
    REMOVE_MARKET("A market closes", Type.MARKET);

    private final String label;
    private final Type target;
    private final List<Field> fields;

    ChangeKind(String label, Type target, Field... fields) {
        this.label = label;
        this.target = target;
        this.fields = List.of(fields);
    }

    /** What a piece of text stands for. */
    public enum Type {
        PARAMETER,
        NUMBER,
        PERIODS,
        YES_OR_NO,
        NEW_ID,
        CARRIER,
        ARC,
        NODE,
        PLANT,
        MARKET
    }

    /** A detail of a change. */
    public record Field(String key, Type type, boolean required) {}

    /** The change in words. */
    public String label() {
        return label;
    }

    /** What the change is made to. */
    public Type target() {
        return target;
    }

    /** The details, in order. */
    public List<Field> fields() {
        return fields;
    }

    private static Field needed(String key, Type type) {
        return new Field(key, type, true);
    }

    private static Field optional(String key, Type type) {
        return new Field(key, type, false);
    }
}
