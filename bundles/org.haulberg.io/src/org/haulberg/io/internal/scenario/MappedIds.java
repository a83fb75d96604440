package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/** Finds the elements that a user's own table names in a scenario, and notes those that are to be created. */
final class MappedIds {
    private final Scenario scenario;
    private final boolean create;
    private final Map<ScenarioTable, IdIndex> indexes = new EnumMap<>(ScenarioTable.class);
    private final Map<ScenarioTable, List<String>> created = new EnumMap<>(ScenarioTable.class);

    MappedIds(Scenario scenario, boolean create) {
        this.scenario = scenario;
        this.create = create;
    }

    /** The ids of the nodes and carriers that the scenario lacks. */
    Map<ScenarioTable, List<String>> created() {
        return created;
    }

    IdIndex index(ScenarioTable table) {
        return indexes.computeIfAbsent(table, unindexed -> {
            var index = new IdIndex(noun(table));
            table.rows(scenario).forEach(index::add);
            return index;
        });
    }

    /** The element that a cell refers to; or null, with an error. */
    EObject find(ScenarioTable table, Line line, int field) {
        String id = line.text(field);
        boolean creatable = table == ScenarioTable.NODES
                || table == ScenarioTable.CARRIERS
                        && scenario.getMarketRule() == RuleKind.TENDER
                        && line.scan().layout().table() == ScenarioTable.LANE_COSTS;
        if (create && creatable && id != null && !index(table).knows(id)) {
            warnOfNew(table, line, field);
            EObject element = EcoreUtil.create(table.type());
            table.keys().get(0).set(element, id);
            index(table).add(element);
            created.computeIfAbsent(table, none -> new ArrayList<>()).add(id);
        }
        return index(table).find(id, line, field);
    }

    /** The id in a row's own first cell, as the scenario spells it if it has it; or null, with an error. */
    String own(ScenarioTable table, Line line, int field) {
        String id = line.text(field);
        if (id != null && index(table).knows(id)) {
            EObject known = index(table).find(id, line, field);
            return known == null ? null : Ids.of(known);
        } else if (id != null) {
            warnOfNew(table, line, field);
        }
        return id;
    }

    private void warnOfNew(ScenarioTable table, Line line, int field) {
        String id = line.cell(field).text();
        ScenarioAssembler.warnIfSum(line, field, noun(table));
        index(table)
                .inOtherCase(id)
                .ifPresent(other -> line.scan()
                        .faults()
                        .warning(
                                line.place(field),
                                Names.quote(id) + " becomes a new " + noun(table) + " beside " + Names.quote(other)
                                        + "; if that is meant, spell it alike"));
    }

    private static String noun(ScenarioTable table) {
        return Labels.label(table.type()).toLowerCase(Locale.ROOT);
    }
}
