package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.table.Column;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;

/**
 * A column of a scenario table as files have it: one of the metamodel's, or the format's version.
 *
 * @param column null for the version
 */
record Field(String name, ScenarioColumn column) {
    static final Field VERSION = new Field(TableVersion.COLUMN, null);

    private static final Map<ScenarioTable, List<Field>> BY_TABLE = new EnumMap<>(ScenarioTable.class);

    static {
        for (ScenarioTable table : ScenarioTable.all()) {
            List<Field> fields = new ArrayList<>(table == ScenarioTable.SCENARIO ? List.of(VERSION) : List.of());
            for (ScenarioColumn column : table.columnsAsWritten()) {
                fields.add(new Field(column.name(), column));
            }
            BY_TABLE.put(table, List.copyOf(fields));
        }
    }

    /** A table's fields, in the order written. */
    static List<Field> of(ScenarioTable table) {
        return BY_TABLE.get(table);
    }

    /** The position of a column among the table's fields, or -1. */
    static int indexOf(ScenarioTable table, String name) {
        List<Field> fields = of(table);
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** The fields' names as {@link Names#key} compares them. */
    static Set<String> keys(ScenarioTable table) {
        Set<String> keys = new HashSet<>();
        for (Field field : of(table)) {
            keys.add(Names.key(field.name()));
        }
        return keys;
    }

    /** Whether each row of the table holds for one period, and replaces values of its owner in it. */
    static boolean isPerPeriod(ScenarioTable table) {
        return table.column("period").filter(ScenarioColumn::isRequired).isPresent();
    }

    /** The fields whose values can be laid out with one column a period. */
    static List<Field> periodValues(ScenarioTable table) {
        boolean all = isPerPeriod(table);
        return indexOf(table, "period") < 0
                ? List.of()
                : of(table).stream()
                        .filter(field -> field.is(ScenarioColumn.Kind.NUMBER)
                                && (all || field.column().isRequired()))
                        .toList();
    }

    /** The position of the field that a column headed by a bare period holds, or -1 if that could be several. */
    static int usualPeriodValue(ScenarioTable table) {
        List<Field> usual = periodValues(table).stream()
                .filter(field -> field.column().need() != ScenarioColumn.Need.OPTIONAL)
                .toList();
        return usual.size() == 1 ? indexOf(table, usual.get(0).name()) : -1;
    }

    EStructuralFeature feature() {
        return column == null ? null : column.feature();
    }

    boolean is(ScenarioColumn.Kind kind) {
        return column != null && column.kind() == kind;
    }

    /** Whether the table needs it whatever the market rule and the demand curve. */
    boolean mustBePresent() {
        return column != null && column.isRequired() && column.isAlwaysUsed();
    }

    /** Whether each row needs it whatever the market rule and the demand curve. */
    boolean mustBeFilled() {
        return mustBePresent() && column.need() == ScenarioColumn.Need.REQUIRED;
    }

    int since() {
        return column == null ? 1 : column.since();
    }

    Column.Kind kind() {
        return switch (column == null ? ScenarioColumn.Kind.PERIOD : column.kind()) {
            case NUMBER, COST_IF_OPEN -> Column.Kind.NUMBER;
            case PERIOD -> Column.Kind.INTEGER;
            case FLAG -> Column.Kind.FLAG;
            default -> Column.Kind.TEXT;
        };
    }

    boolean isNumeric() {
        return kind() == Column.Kind.NUMBER || kind() == Column.Kind.INTEGER;
    }
}
