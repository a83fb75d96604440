package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextBudget;
import org.haulberg.io.update.ColumnMapping;
import org.haulberg.io.update.TableUpdate;
import org.haulberg.io.update.UpdateOptions;
import org.haulberg.model.Calendars;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.numbers.CurrencyMark;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.model.text.Ids;

/** Reads a user's own table, once, by the code that reads a scenario's. It goes on after an error, and changes nothing. */
public final class MappedReader {
    private static final Pattern SPAN = Pattern.compile("annual|year|quarter|month|week|daily|perday");

    private final Sheet sheet;
    private final Row written;
    private final Reading reading;
    private final Faults faults;
    private final Scenario scenario;

    /** Stands in for the scenario where reading dates settles its calendar. */
    private final Scenario calendar = ScenarioFactory.eINSTANCE.createScenario();

    private final TextBudget text = new TextBudget();
    private MappedIds ids;
    private RowReader cells;

    /** A reader of the rows below a header, for a scenario. */
    public MappedReader(Sheet sheet, Row header, Reading reading, Scenario scenario) {
        this.sheet = sheet;
        this.reading = reading;
        this.scenario = scenario;
        written = header;
        faults = reading.faults();
        calendar.setHorizon(EcoreUtil.copy(scenario.getHorizon()));
        calendar.setTimeUnit(scenario.getTimeUnit());
    }

    /** The update that the rows make. */
    public TableUpdate read(ColumnMapping mapping, UpdateOptions options) throws InputException {
        if (mapping.targets().size() != written.cells().size()) {
            throw sheet.origin()
                    .whole()
                    .refuse("the table has other columns than those that were mapped; choose its table again");
        }
        for (ScenarioColumn key : mapping.missingKeys()) {
            faults.error(
                    sheet.origin().whole(),
                    "no column holds the " + key.label().toLowerCase(Locale.ROOT)
                            + ", by which rows are found; choose one for it, or another table");
        }
        faults.throwIfErrors();
        ids = new MappedIds(scenario, options.createMissing());
        cells = new RowReader(scenario, ids::find);
        warnOfOtherTimeUnits(mapping);
        MappedRows rows = rows(mapping, mapping.table(), mapping.keys());
        faults.throwIfErrors();
        boolean placed = mapping.table() != ScenarioTable.NODES
                && ScenarioTable.NODES.columns().stream().anyMatch(mapping::has);
        MappedRows nodes = placed
                ? rows(mapping, ScenarioTable.NODES, ScenarioTable.NODES.keys())
                : new MappedRows(ScenarioTable.NODES, ScenarioTable.NODES.keys());
        rows.completeNewRows(scenario, sheet.origin(), faults);
        String costUnit = scenario.getNetwork().getCostUnit();
        reading.currencies()
                .check(column -> mapping.table() == ScenarioTable.ARCS
                                && CurrencyMark.in(costUnit).isPresent()
                        ? costUnit
                        : scenario.getMoneyUnit());
        faults.throwIfErrors();
        return new TableUpdate(
                rows,
                nodes,
                ids.created(),
                calendar.getHorizon(),
                options.replace(),
                faults.problems().stream().distinct().toList());
    }

    private MappedRows rows(ColumnMapping mapping, ScenarioTable table, List<ScenarioColumn> keys)
            throws InputException {
        var layout = new HeaderLayout(table, MappedSheet.of(sheet, written, mapping, table), written, faults);
        var rows = new MappedRows(table, keys);
        if (layout.isUsable()) {
            List<TableScan> scans = new ArrayList<>();
            scans.add(new TableScan(layout, reading, new PeriodDates(calendar, scans, faults)));
            TableScan.Receiver receiver = line -> add(line, rows);
            scans.get(0)
                    .run(
                            table == ScenarioTable.LANE_COSTS
                                    ? new RateCardLines(layout, scenario.getCarriers(), receiver)
                                    : receiver);
        }
        return rows;
    }

    private void add(Line line, MappedRows rows) throws InputException {
        int errors = faults.errorCount();
        boolean readable = true;
        Map<ScenarioColumn, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < line.fields().size(); i++) {
            ScenarioColumn column = line.fields().get(i).column();
            if (column != null && (line.columns()[i] >= 0 || !line.cell(i).isEmpty())) {
                Object value = value(line, i, column);
                readable &= value != null || line.cell(i).isEmpty();
                values.put(column, value);
            }
        }
        if (readable && faults.errorCount() == errors) {
            rows.add(values, line);
        }
    }

    /** A value as a column takes it, but with ids in place of elements, so that it suits any copy of the scenario. */
    private Object value(Line line, int field, ScenarioColumn column) throws InputException {
        Object value = switch (column.kind()) {
            case OWNER -> ids.find(column.target(), line, field);
            case ROUTE ->
                RouteCell.read(line, ids.index(ScenarioTable.NODES))
                        .map(stops -> stops.stream().map(Ids::of).toList())
                        .orElse(null);
            case TEXT -> column.isKey() ? ids.own(column.table(), line, field) : cells.value(line, field, column);
            default -> cells.value(line, field, column);
        };
        if (value instanceof String kept) {
            text.spend(kept, line::place);
        }
        return value instanceof EObject element ? Ids.of(element) : value;
    }

    /** Annual demand is not a month's. */
    private void warnOfOtherTimeUnits(ColumnMapping mapping) {
        Map<String, ScenarioColumn> choices = ColumnMapping.choices(mapping.table());
        String unit = Calendars.statedUnit(scenario).map(CalendarUnit::word).orElse("");
        for (int i = 0; i < mapping.targets().size(); i++) {
            ScenarioColumn column = choices.get(mapping.targets().get(i));
            Matcher span = SPAN.matcher(Names.key(written.cell(i).text()));
            if (column != null
                    && column.isAmount()
                    && column.unit(null).contains("time")
                    && span.find()
                    && !span.group()
                            .replace("annual", "year")
                            .replaceAll("daily|perday", "day")
                            .equals(unit)) {
                faults.warning(
                        sheet.origin().cell(written.number(), i, written.cell(i).text()),
                        "the numbers were read as " + column.unit(scenario)
                                + ", as they stand; if they are for another span of time, convert them");
            }
        }
    }
}
