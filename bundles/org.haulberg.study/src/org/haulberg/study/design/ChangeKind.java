package org.haulberg.study.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.ParameterColumns;

/** The changes that a variant can make, and what each needs to know. Files and forms are both built from this. */
public enum ChangeKind {
    /** Multiplies a parameter. */
    SCALE("Multiply a parameter", Type.PARAMETER, needed("factor", Type.NUMBER)),
    /** Gives a parameter a value. */
    SET("Set a parameter", Type.ANY_PARAMETER, needed("value", Type.VALUE)),
    /** Adds to a parameter. */
    SHIFT("Add to a parameter", Type.PARAMETER, needed("amount", Type.NUMBER)),
    /** A carrier enters, with no rivalry until that is set. */
    ADD_CARRIER("A carrier enters", Type.NEW_ID, columns(ScenarioTable.CARRIERS)),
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
    ADD_NODE(
            "A node is added",
            Type.NEW_ID,
            optional("x", Type.NUMBER),
            optional("y", Type.NUMBER),
            optional("latitude", Type.NUMBER),
            optional("longitude", Type.NUMBER)),
    /** A plant opens at a node. */
    ADD_PLANT("A plant opens", Type.NODE, columns(ScenarioTable.PLANTS)),
    /** A plant closes. */
    REMOVE_PLANT("A plant closes", Type.PLANT),
    /** A market opens at a node. */
    ADD_MARKET("A market opens", Type.NODE, columns(ScenarioTable.MARKETS)),
    /** A market closes. */
    REMOVE_MARKET("A market closes", Type.MARKET),
    /** The second carrier's owner, with all its carriers, joins the first's. Either may be an owner's name. */
    MERGE("Carriers merge", Type.CARRIER, needed("with", Type.CARRIER)),
    /** Multiplies all of a carrier's costs: on arcs, of handling and on listed lanes. */
    SCALE_COSTS("A carrier's costs change", Type.CARRIER_OR_ALL, needed("factor", Type.NUMBER)),
    /** A carrier charges no markup. */
    AT_COST("A carrier hauls at cost", Type.CARRIER_OR_ALL),
    /** Takes an optional value away, such as a fleet's limit. */
    UNSET("Clear a parameter", Type.ANY_PARAMETER);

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
        /** A parameter that may also be a text or a choice. */
        ANY_PARAMETER,
        NUMBER,
        /** Whatever the column takes that it goes into. */
        VALUE,
        /** A carrier, or {@code *} for all. */
        CARRIER_OR_ALL,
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

    /** The table to which the change adds a row whose columns are its fields; empty if it adds none. */
    public Optional<ScenarioTable> table() {
        return Optional.ofNullable(
                switch (this) {
                    case ADD_CARRIER -> ScenarioTable.CARRIERS;
                    case ADD_PLANT -> ScenarioTable.PLANTS;
                    case ADD_MARKET -> ScenarioTable.MARKETS;
                    case ADD_NODE -> ScenarioTable.NODES;
                    default -> null;
                });
    }

    /**
     * The column that a field of {@link Type#VALUE} goes into.
     *
     * @throws IllegalArgumentException if the change's target should be a parameter and is none
     */
    public ScenarioColumn column(String changed, String key) {
        return table().flatMap(table -> table.column(key))
                .orElseGet(() -> Parameter.parseAny(changed).column());
    }

    /** The required columns come first. Logs name a run by its details in this order. */
    private static Field[] columns(ScenarioTable table) {
        return ParameterColumns.of(table).stream()
                .sorted(Comparator.comparing(column -> column.need() != ScenarioColumn.Need.REQUIRED))
                .map(column -> new Field(
                        column.name(),
                        column.kind() == ScenarioColumn.Kind.NUMBER ? Type.NUMBER : Type.VALUE,
                        column.need() == ScenarioColumn.Need.REQUIRED && column.isAlwaysUsed()))
                .toArray(Field[]::new);
    }

    private static Field needed(String key, Type type) {
        return new Field(key, type, true);
    }

    private static Field optional(String key, Type type) {
        return new Field(key, type, false);
    }
}
