package org.haulberg.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.study.parameter.Parameter;

/** Finds the rows that a parameter's element names. Its methods throw an IllegalArgumentException for an unknown id. */
public final class ParameterRows {
    private final Parameter parameter;
    private final Scenario scenario;
    private final ScenarioTable table;

    /** Looks in the scenario itself. */
    public ParameterRows(Parameter parameter, Scenario scenario) {
        this.parameter = parameter;
        this.scenario = scenario;
        table = parameter.column().table();
    }

    /** The rows of the parameter's own table that exist and match. */
    public List<EObject> all() {
        if (table.isSingle()) {
            return table.rows(scenario);
        }
        if (table.hasIds()) {
            return ElementLookup.of(table, scenario).matching(parameter.element());
        }
        List<Set<EObject>> keys = keys().stream().map(Set::copyOf).toList();
        List<ScenarioColumn> columns = keyColumns();
        return table.rows(scenario).stream()
                .filter(row -> IntStream.range(0, keys.size())
                        .allMatch(key -> keys.get(key).contains(columns.get(key).get(row))))
                .toList();
    }

    /** For each id of a table that has several, the elements that it names. Ids that are left out name all. */
    List<List<EObject>> keys() {
        List<ElementLookup<EObject>> lookups = keyColumns().stream()
                .map(column -> ElementLookup.of(column.target(), scenario))
                .toList();
        return split(parameter.element(), lookups);
    }

    /** The row's element as a parameter would name it. */
    String name(EObject row) {
        if (table.isSingle() || table.hasIds()) {
            return table.isSingle() ? "" : Ids.of(row);
        }
        return keyColumns().stream()
                .map(column -> Ids.of((EObject) column.get(row)))
                .collect(Collectors.joining("."));
    }

    /** The key columns that hold ids, in the order in which a table has them. */
    List<ScenarioColumn> keyColumns() {
        return table.columnsAsWritten().stream()
                .filter(column -> column.isKey() && column.kind() != ScenarioColumn.Kind.PERIOD)
                .toList();
    }

    /** Ids may have dots of their own, so each dot is tried until the parts are all known. */
    private static List<List<EObject>> split(String text, List<ElementLookup<EObject>> lookups) {
        ElementLookup<EObject> first = lookups.get(0);
        List<ElementLookup<EObject>> rest = lookups.subList(1, lookups.size());
        IllegalArgumentException unknown = null;
        for (int dot = text.indexOf('.'); dot >= 0 && !rest.isEmpty(); dot = text.indexOf('.', dot + 1)) {
            String head = text.substring(0, dot);
            if (head.equals("*") || first.has(head)) {
                try {
                    List<List<EObject>> keys = new ArrayList<>(split(text.substring(dot + 1), rest));
                    keys.add(0, first.matching(head));
                    return keys;
                } catch (IllegalArgumentException wrongDot) {
                    unknown = wrongDot;
                }
            }
        }
        if (unknown != null && !first.has(text)) {
            throw unknown;
        }
        List<List<EObject>> keys = new ArrayList<>();
        keys.add(first.matching(rest.isEmpty() || first.has(text) ? text : text.split("\\.", 2)[0]));
        rest.forEach(lookup -> keys.add(lookup.all()));
        return keys;
    }
}
