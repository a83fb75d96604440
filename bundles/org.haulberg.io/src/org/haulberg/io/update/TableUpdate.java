package org.haulberg.io.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.scenario.MappedRows;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/**
 * The rows of a user's table, read and checked, as a change to the scenario that they were read for or to a copy of it.
 * A row that the scenario has already keeps its identity, and its values in the columns that were not read.
 */
public final class TableUpdate {
    private static final int LISTED_IDS = 5;

    private final MappedRows rows;
    private final MappedRows nodes;
    private final Map<ScenarioTable, List<String>> created;
    private final Horizon calendar;
    private final boolean replace;
    private final List<Problem> warnings;

    /** Made by {@link SourceTable#read}. The horizon has the calendar by which the dates were read. */
    public TableUpdate(
            MappedRows rows,
            MappedRows nodes,
            Map<ScenarioTable, List<String>> created,
            Horizon calendar,
            boolean replace,
            List<Problem> warnings) {
        this.rows = rows;
        this.nodes = nodes;
        this.created = created;
        this.calendar = calendar;
        this.replace = replace;
        this.warnings = warnings;
    }

    /** What reading had to assume. A user should always see these. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Changes a scenario, and tells in a few sentences what it did. */
    public List<String> applyTo(Scenario scenario) {
        scenario.getHorizon().setStartDate(calendar.getStartDate());
        if (calendar.isSetCalendarUnit()) {
            scenario.getHorizon().setCalendarUnit(calendar.getCalendarUnit());
        }
        List<String> account = new ArrayList<>();
        created.forEach((table, ids) -> {
            for (String id : ids) {
                EObject element = EcoreUtil.create(table.type());
                table.keys().get(0).set(element, id);
                Elements.add(scenario, element);
            }
            account.add("Creates "
                    + Names.count(ids.size(), Labels.label(table.type()).toLowerCase(Locale.ROOT)) + ": "
                    + ids.stream().limit(LISTED_IDS).map(Names::shorten).collect(Collectors.joining(", "))
                    + (ids.size() > LISTED_IDS ? " and more." : "."));
        });
        Map<List<Object>, List<EObject>> existing = rows.existing(scenario);
        var writer = new RowWriter(scenario);
        rows.forEach((key, values) -> writer.write(rows.table(), existing.getOrDefault(key, List.of()), values));
        List<EObject> others = existing.entrySet().stream()
                .filter(row -> !rows.has(row.getKey()))
                .flatMap(row -> row.getValue().stream())
                .toList();
        account.add(
                0,
                "In the table " + rows.table().tableName() + ", this changes " + Names.count(writer.changed(), "row")
                        + String.format(
                                Locale.ROOT,
                                ", adds %,d, deletes %,d and leaves %,d as they are.",
                                writer.added(),
                                replace ? others.size() : 0,
                                writer.unchanged() + (replace ? 0 : others.size())));

        var places = new RowWriter(scenario);
        Map<List<Object>, List<EObject>> knownNodes = nodes.existing(scenario);
        nodes.forEach((key, values) -> places.write(ScenarioTable.NODES, knownNodes.get(key), values));
        if (places.changed() > 0) {
            account.add("Also sets values of " + Names.count(places.changed(), "node") + ".");
        }
        if (replace) {
            dependants(others).ifPresent(account::add);
            ScenarioEdits.delete(others);
        }
        return account;
    }

    private static Optional<String> dependants(List<EObject> deleted) {
        List<EObject> dependants = ScenarioEdits.dependants(deleted);
        Map<ScenarioTable, Long> counts = Stream.concat(
                        dependants.stream(),
                        Stream.concat(deleted.stream(), dependants.stream()).flatMap(row -> row.eContents().stream()))
                .collect(Collectors.groupingBy(
                        row -> ScenarioTable.of(row.eClass()), TreeMap::new, Collectors.counting()));
        return Optional.of(counts)
                .filter(any -> !counts.isEmpty())
                .map(any -> "With the deleted rows go "
                        + counts.entrySet().stream()
                                .map(count -> Names.count(count.getValue(), "row") + " of "
                                        + count.getKey().tableName())
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}
