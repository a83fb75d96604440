package org.haulberg.io.internal.scenario;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.headers.TotalRows;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.horizon.HorizonFactory;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.model.text.Labels;

/** Builds a scenario from the lines of its tables, which come in the order of {@link ScenarioTable}. */
final class ScenarioAssembler {
    private final Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
    private final Map<ScenarioTable, IdIndex> indexes = new EnumMap<>(ScenarioTable.class);
    private final Map<List<Object>, EObject> byOwnerAndPeriod = new HashMap<>();
    private final Set<ScenarioTable> filled = EnumSet.noneOf(ScenarioTable.class);
    private final RowReader reader = new RowReader(scenario, this::find);
    private final RowPlaces places;
    private boolean nodesListed;
    private long rows;

    ScenarioAssembler(RowPlaces places) {
        this.places = places;
        scenario.setHorizon(HorizonFactory.eINSTANCE.createHorizon());
        scenario.setNetwork(NetworkFactory.eINSTANCE.createNetwork());
        for (ScenarioTable table : ScenarioTable.all()) {
            if (table.hasIds()) {
                indexes.put(table, new IdIndex(Labels.label(table.type()).toLowerCase(Locale.ROOT)));
            }
        }
    }

    Scenario scenario() {
        return scenario;
    }

    boolean hasRows(ScenarioTable table) {
        return filled.contains(table);
    }

    /** Notes that a table could not be read, so that references to it are not reported one by one. */
    void markIncomplete(ScenarioTable table) {
        if (table.hasIds()) {
            indexes.get(table).markIncomplete();
        }
        if (table == ScenarioTable.NODES) {
            nodesListed = true;
            markIncomplete(ScenarioTable.PLANTS);
            markIncomplete(ScenarioTable.MARKETS);
        }
    }

    void add(Line line) throws InputException {
        ScenarioTable table = line.scan().layout().table();
        boolean first = filled.add(table);
        if (table.isSingle()) {
            addSingle(line, table, first);
        } else if (table.hasIds()) {
            declare(line, table);
        } else if (table == ScenarioTable.ROUTES) {
            addRoute(line);
        } else {
            addRow(line, table);
        }
    }

    private void addSingle(Line line, ScenarioTable table, boolean first) throws InputException {
        if (!first) {
            line.scan()
                    .faults()
                    .error(line.place(), "the table " + table.tableName() + " has one row only; remove this one");
            return;
        }
        EObject element = table.rows(scenario).get(0);
        reader.fill(element, line);
        places.add(element, line);
        if (element == scenario) {
            line.integer(line.field(TableVersion.COLUMN));
        }
    }

    private void declare(Line line, ScenarioTable table) throws InputException {
        EObject element = EcoreUtil.create(table.type());
        reader.fill(element, line);
        if (indexes.get(table).declare(element, line, places)) {
            keep(element, line, table);
        }
        if (table == ScenarioTable.NODES) {
            nodesListed = true;
            warnIfSum(line, 0, "node");
        }
    }

    /** Warns of an id such as Total. */
    static void warnIfSum(Line line, int field, String noun) {
        if (TotalRows.isLabel(line.cell(field).text())) {
            line.scan()
                    .faults()
                    .warning(
                            line.place(field), "this row was read as a " + noun + "; remove it if it is a row of sums");
        }
    }

    private void keep(EObject element, Line line, ScenarioTable table) throws InputException {
        int count = indexes.get(table).size();
        if (table.limit().exceededBy(count)) {
            line.place().require(table.limit(), count);
        }
        Elements.add(scenario, element);
        places.add(element, line);
    }

    /** Without a table of nodes, a node is made where an arc, a plant or a market first names it. */
    private EObject find(ScenarioTable table, Line line, int field) throws InputException {
        IdIndex index = indexes.get(table);
        String id = line.text(field);
        if (table == ScenarioTable.NODES && !nodesListed && id != null && index.get(id) == null) {
            Node node = NetworkFactory.eINSTANCE.createNode();
            node.setId(id);
            index.declare(node, line, places);
            keep(node, line, table);
        }
        return index.find(id, line, field);
    }

    private void addRoute(Line line) throws InputException {
        Optional<List<Node>> stops = RouteCell.read(line, indexes.get(ScenarioTable.NODES));
        if (stops.isPresent()) {
            Route route = NetworkFactory.eINSTANCE.createRoute();
            route.getStops().addAll(stops.get());
            keepRow(scenario, route, line, stops.get().size());
        }
    }

    private void addRow(Line line, ScenarioTable table) throws InputException {
        ScenarioColumn first = table.columns().get(0);
        EObject owner = first.kind() == Kind.OWNER ? find(first.target(), line, line.field(first.name())) : scenario;
        EObject row = EcoreUtil.create(table.type());
        if (reader.fill(row, line)
                && owner != null
                && !(line.scan().layout().joinsRows() && join(owner, row, line, table))) {
            keepRow(owner, row, line, 1);
        }
    }

    private void keepRow(EObject owner, EObject row, Line line, int size) throws InputException {
        rows += size;
        if (Limits.ROWS.exceededBy(rows)) {
            line.place().require(Limits.ROWS, rows);
        }
        Elements.add(owner, row);
        places.add(row, line);
    }

    /** Rows for one owner and period add up, as long as they fill different columns. Tells whether this one did. */
    private boolean join(EObject owner, EObject row, Line line, ScenarioTable table) {
        EObject earlier =
                byOwnerAndPeriod.putIfAbsent(List.of(owner, table.keys().get(1).get(row)), row);
        if (earlier == null) {
            return false;
        }
        for (Field field : Field.periodValues(table)) {
            if (field.column().isSet(row) && field.column().isSet(earlier)) {
                line.error(
                        line.field(field.name()),
                        "the " + field.name() + " of " + Labels.of(earlier) + " is given twice; remove one");
            } else if (field.column().isSet(row)) {
                field.column().set(earlier, field.column().get(row));
                places.add(earlier, line);
            }
        }
        return true;
    }
}
