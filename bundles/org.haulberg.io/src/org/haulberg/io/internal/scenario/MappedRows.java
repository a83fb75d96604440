package org.haulberg.io.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.LimitException;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.Drafts;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Ids;

/** The rows that were read from a user's own table, by their keys. They name elements by id. */
public final class MappedRows {
    private record Entry(Map<ScenarioColumn, Object> values, int row) {}

    private final ScenarioTable table;
    private final List<ScenarioColumn> keys;
    private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();

    MappedRows(ScenarioTable table, List<ScenarioColumn> keys) {
        this.table = table;
        this.keys = keys;
    }

    /** The scenario's table that they belong to. */
    public ScenarioTable table() {
        return table;
    }

    /** Gives each row's key and values. A column that was read has null where its cell is empty. */
    public void forEach(BiConsumer<List<Object>, Map<ScenarioColumn, Object>> action) {
        entries.forEach((key, entry) -> action.accept(key, entry.values));
    }

    /** Whether a row was read for this key. */
    public boolean has(List<Object> key) {
        return entries.containsKey(key);
    }

    /** The scenario's own rows, by the same keys. */
    public Map<List<Object>, List<EObject>> existing(Scenario scenario) {
        return table.rows(scenario).stream()
                .collect(Collectors.groupingBy(
                        row -> keys.stream().map(key -> value(row, key)).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** A row's value, in the form of those that were read. */
    public static Object value(EObject row, ScenarioColumn column) {
        if (row instanceof Route route) {
            return route.getStops().stream().map(Ids::of).toList();
        }
        return column.get(row) instanceof EObject element ? Ids.of(element) : column.get(row);
    }

    /** Lines for one owner and period add up, as long as they fill different columns. */
    void add(Map<ScenarioColumn, Object> values, Line line) throws LimitException {
        Entry earlier = entries.putIfAbsent(
                keys.stream().map(values::get).toList(),
                new Entry(values, line.row().number()));
        if (table.limit().exceededBy(entries.size())) {
            line.place().require(table.limit(), entries.size());
        } else if (earlier != null
                && Field.isPerPeriod(table)
                && values.keySet().stream()
                        .allMatch(column ->
                                column.isKey() || values.get(column) == null || earlier.values.get(column) == null)) {
            values.forEach(earlier.values::putIfAbsent);
        } else if (earlier != null) {
            line.scan()
                    .faults()
                    .error(
                            line.place(),
                            table.isSingle()
                                    ? "the table " + table.tableName() + " has one row only; remove this one"
                                    : "row " + earlier.row + " has the same "
                                            + words(keys.stream().filter(values::containsKey))
                                            + "; each needs one row, so remove one or add them up");
        }
    }

    /** Gives new rows the numbers that they need and lack, marked as assumed; where nothing can be marked, that is an error. */
    void completeNewRows(Scenario scenario, Origin origin, Faults faults) {
        Map<List<Object>, List<EObject>> existing = existing(scenario);
        Map<String, Integer> assumed = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            List<EObject> matches = existing.getOrDefault(key, List.of());
            if (matches.size() > 1 && table == ScenarioTable.ARCS) {
                faults.error(origin.row(entry.row), "several arcs join these nodes; add a column with the arcs' ids");
            } else if (matches.isEmpty()) {
                Map<ScenarioColumn, Object> lacking = lacking(scenario, entry.values);
                if (!lacking.isEmpty() && table.column("assumed").isEmpty()) {
                    faults.error(
                            origin.row(entry.row),
                            "this row is new, so it needs a column for its " + words(lacking.keySet().stream()));
                } else if (!lacking.isEmpty()) {
                    entry.values.putAll(lacking);
                    entry.values.merge(
                            table.column("assumed").orElseThrow(),
                            lacking.keySet().stream().map(ScenarioColumn::name).collect(Collectors.joining(" ")),
                            (given, more) -> given + " " + more);
                    lacking.forEach((column, value) -> assumed.merge(
                            column.label().toLowerCase(Locale.ROOT) + " " + FeatureText.ofValue(value),
                            1,
                            Integer::sum));
                }
            }
        });
        assumed.forEach((value, count) -> faults.warning(
                origin.whole(),
                "for want of a value, " + Names.count(count, "new row") + (count == 1 ? " is" : " are") + " given the "
                        + value + ", marked as assumed"));
    }

    /** A new market under the tender rule takes the curve that its values suit; other numbers are those of a new row. */
    private Map<ScenarioColumn, Object> lacking(Scenario scenario, Map<ScenarioColumn, Object> values) {
        Map<ScenarioColumn, Object> lacking = new LinkedHashMap<>();
        EObject draft = Drafts.of(table.type());
        if (draft instanceof Market market && scenario.getMarketRule() == RuleKind.TENDER) {
            Predicate<String> given = name -> values.get(table.column(name).orElseThrow()) != null;
            ScenarioColumn curve = table.column("demand_curve").orElseThrow();
            if (!given.test(curve.name()) && !given.test("price_sensitivity")) {
                lacking.put(
                        curve,
                        given.test("elasticity")
                                ? CurveKind.CONSTANT_ELASTICITY
                                : given.test("price") ? CurveKind.FIXED_PRICE : CurveKind.FIXED_QUANTITY);
            }
            curve.set(market, lacking.getOrDefault(curve, values.get(curve)));
        }
        for (ScenarioColumn column : table.columns()) {
            if (column.need() == ScenarioColumn.Need.REQUIRED
                    && !column.isKey()
                    && values.get(column) == null
                    && (column.isAlwaysUsed() || column.isUsedIn(draft, scenario.getMarketRule()))) {
                lacking.put(column, column.get(draft));
            }
        }
        return lacking;
    }

    private static String words(Stream<ScenarioColumn> columns) {
        return columns.map(ScenarioColumn::name)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " and ");
    }
}
