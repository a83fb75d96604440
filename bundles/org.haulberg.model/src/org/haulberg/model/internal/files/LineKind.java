package org.haulberg.model.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.Scenario;

/**
 * A kind of line in a {@code .freight} file, with the columns that are its attributes. The reader and the writer both
 * follow {@link #ALL}, which follows the metamodels.
 *
 * @param element the line's name
 * @param since the format version that brought it
 */
record LineKind(String element, ScenarioTable table, List<ScenarioColumn> columns, int since) {
    static final String ROOT = "scenario";
    static final String NAMESPACE_STEM = "urn:haulberg:freight:";

    /** In the order written: the lines that stand once, then the sections of version 1, then those that came later. */
    static final List<LineKind> ALL = inOrder();

    /** The element that holds these lines, or null for a line that stands once, directly in the root. */
    String section() {
        return table.isSingle() ? null : table.sectionName();
    }

    /** The elements of a scenario that are written as these lines. */
    List<EObject> elementsOf(Scenario scenario) {
        return columns.get(0).feature().getEContainingClass() == NetworkPackage.Literals.NETWORK
                ? List.of(scenario.getNetwork())
                : table.rows(scenario);
    }

    private static List<LineKind> inOrder() {
        var tables = new LinkedHashSet<>(List.of(
                ScenarioTable.SCENARIO,
                ScenarioTable.HORIZON,
                ScenarioTable.NODES,
                ScenarioTable.ARCS,
                ScenarioTable.ROUTES,
                ScenarioTable.CARRIERS,
                ScenarioTable.RIVALRY,
                ScenarioTable.ARC_COSTS));
        tables.addAll(ScenarioTable.all());
        var kinds = new ArrayList<LineKind>();
        for (ScenarioTable table : tables) {
            var lines = new LinkedHashMap<String, List<ScenarioColumn>>();
            for (ScenarioColumn column : table.columns()) {
                lines.putIfAbsent(column.lineName(), new ArrayList<>());
                lines.get(column.lineName()).add(column);
            }
            for (List<ScenarioColumn> columns : lines.values()) {
                ScenarioColumn first = columns.get(0);
                kinds.add(new LineKind(first.lineName(), table, List.copyOf(columns), first.attributeSince()));
            }
        }
        return List.copyOf(kinds);
    }
}
