package org.haulberg.io.internal.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Header;
import org.haulberg.io.internal.cells.LimitException;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.network.Route;
import org.haulberg.model.numbers.CurrencyMark;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** Reads a folder or workbook of tables once. It goes on after an error, so that all errors come together. */
public final class ScenarioReader {
    private static final String BASE = "the open scenario";

    private final Path path;
    private final Reading reading;
    private final Faults faults;
    private final RowPlaces places;
    private final ScenarioAssembler assembler;
    private final Set<ScenarioTable> flawed = EnumSet.noneOf(ScenarioTable.class);
    private final List<TableScan> scans = new ArrayList<>();
    private final PeriodDates dates;
    private int version;

    public ScenarioReader(Path path, ReadOptions options) {
        this.path = path;
        reading = new Reading(path, options);
        faults = reading.faults();
        places = new RowPlaces(path);
        assembler = new ScenarioAssembler(places);
        dates = new PeriodDates(assembler.scenario(), scans, faults);
    }

    /** Reads the tables; those that are missing come from the base, unless they make a whole scenario. */
    public Scenario read(Optional<Scenario> base) throws InputException {
        try (TableSource source = new TableSource(path, reading)) {
            requireScenario(source);
            Set<ScenarioTable> found = source.tables();
            boolean complete =
                    ScenarioTable.all().stream().allMatch(table -> !table.isRequired() || found.contains(table))
                            && (found.contains(ScenarioTable.ARCS)
                                    ? found.contains(ScenarioTable.NODES)
                                    : found.contains(ScenarioTable.LANE_COSTS));
            Optional<ScenarioRows> rest =
                    base.filter(any -> !complete).map(scenario -> new ScenarioRows(scenario, true));
            version = Math.max(TableVersion.of(source), rest.isPresent() ? FormatVersions.ofTables(base.get()) : 1);
            source.reportUnknown(version);
            for (ScenarioTable table : ScenarioTable.values()) {
                int errors = faults.errorCount();
                Optional<TableScan> scan = open(source, table, rest);
                scan.ifPresent(scans::add);
                if (faults.errorCount() > errors) {
                    flawed.add(table);
                    if (scan.isEmpty()) {
                        assembler.markIncomplete(table);
                    }
                }
            }
            for (TableScan scan : scans) {
                int errors = faults.errorCount();
                run(scan);
                if (faults.errorCount() > errors) {
                    flawed.add(scan.layout().table());
                }
            }
            reading.currencies().check(column -> moneyUnit(column.origin()));
        }
        if (faults.errorCount() > 0) {
            addFindings();
        }
        faults.throwIfErrors();
        FormatVersions.migrate(assembler.scenario(), version);
        return assembler.scenario();
    }

    public List<Problem> warnings() {
        return faults.problems();
    }

    /** RowPlaces the validator's findings. It holds on to nothing but the places. */
    public Function<Finding, Problem> locator() {
        return places::locate;
    }

    /** Arcs may have their costs in a currency of their own, which the carriers' cost factors convert. */
    private String moneyUnit(Origin origin) {
        String costUnit = assembler.scenario().getNetwork().getCostUnit();
        boolean arcs = scans.stream()
                .anyMatch(scan -> scan.layout().table() == ScenarioTable.ARCS
                        && scan.layout().sheet().origin().equals(origin));
        return arcs && CurrencyMark.in(costUnit).isPresent()
                ? costUnit
                : assembler.scenario().getMoneyUnit();
    }

    private void requireScenario(TableSource source) throws InputException {
        if (source.tables().isEmpty()) {
            boolean gmns = Files.exists(path.resolve("link.csv"));
            throw Place.of(path)
                    .refuse(
                            gmns
                                    ? "this is a GMNS network, not a scenario; make a scenario of it with import-network"
                                    : "there are no scenario tables here; a scenario has the "
                                            + (source.isWorkbook() ? "sheets" : "CSV files")
                                            + " horizon, carriers, plants and markets, with nodes and arcs or with lane_costs");
        }
    }

    private Optional<TableScan> open(TableSource source, ScenarioTable table, Optional<ScenarioRows> base) {
        try {
            Optional<Sheet> sheet = source.sheet(table)
                    .or(() -> base.map(rows -> new TableSheet(rows.table(table), new Origin(BASE, table.tableName()))));
            if (sheet.isPresent()) {
                return open(sheet.get(), table);
            }
            if (table.isRequired()) {
                faults.error(
                        Place.of(path),
                        source.isWorkbook()
                                ? "the sheet " + table.tableName() + " is missing"
                                : "the table " + table.tableName() + ".csv is missing");
            }
        } catch (InputException e) {
            faults.addAll(e);
        }
        return Optional.empty();
    }

    private Optional<TableScan> open(Sheet sheet, ScenarioTable table) throws InputException {
        places.add(table, sheet.origin());
        Predicate<String> isColumnName = HeaderAliases.isColumnName(table);
        boolean card = table == ScenarioTable.LANE_COSTS;
        Optional<Row> header = card ? Header.findAny(sheet, isColumnName) : Header.find(sheet, Field.keys(table));
        if (header.isEmpty() && !table.isRequired()) {
            faults.warning(sheet.origin().whole(), "the table is empty, without even a header");
            return Optional.empty();
        }
        List<String> names = Field.of(table).stream().map(Field::name).toList();
        if (header.isEmpty()
                || header.get().cells().stream()
                                .allMatch(cell -> !isColumnName.test(cell.text())
                                        && Names.nearest(cell.text(), names).isEmpty())
                        && !(card
                                && RateCardLines.matrix(HeaderLayout.texts(header.get()))
                                        .isPresent())) {
            Place place = sheet.origin().row(header.map(Row::number).orElse(1));
            String cause = "there is no header; the table " + table.tableName()
                    + " needs a row that names its columns: " + HeaderLayout.names(Field.of(table));
            faults.add(
                    table == ScenarioTable.SCENARIO ? place.warning(cause + "; it was not read") : place.error(cause));
            return Optional.empty();
        }
        HeaderLayout layout = new HeaderLayout(table, sheet, header.get(), faults, version);
        return layout.isUsable() ? Optional.of(new TableScan(layout, reading, dates)) : Optional.empty();
    }

    private void run(TableScan scan) throws LimitException {
        ScenarioTable table = scan.layout().table();
        try {
            scan.run(
                    table == ScenarioTable.LANE_COSTS
                            ? new RateCardLines(
                                    scan.layout(), assembler.scenario().getCarriers(), assembler::add)
                            : assembler::add);
            if (table == ScenarioTable.HORIZON && !assembler.hasRows(table)) {
                faults.error(
                        scan.layout()
                                .sheet()
                                .origin()
                                .row(scan.layout().header().number() + 1),
                        "the table horizon needs one row of values below its header");
            }
        } catch (LimitException e) {
            throw e;
        } catch (InputException e) {
            faults.addAll(e);
            assembler.markIncomplete(table);
        }
    }

    /**
     * Adds the validator's errors about cells that could be read. Others could be mere echoes of those that could not,
     * and so could any about periods or routes while the horizon or the arcs are at fault.
     */
    private void addFindings() {
        Set<Place> faulty = new HashSet<>();
        faults.problems().stream()
                .filter(Problem::isError)
                .forEach(problem -> faulty.add(new Place(problem.file(), problem.place())));
        for (Finding finding : ScenarioValidator.validate(assembler.scenario())) {
            EStructuralFeature feature = finding.feature();
            if (!finding.isError() || feature == null || !places.hasCell(finding.element(), feature)) {
                continue;
            }
            boolean echo = finding.element().eGet(feature) == null
                    || flawed.contains(ScenarioTable.HORIZON)
                            && (finding.element() instanceof Horizon
                                    || feature.getName().equals("period"))
                    || (flawed.contains(ScenarioTable.ARCS) || flawed.contains(ScenarioTable.NODES))
                            && finding.element() instanceof Route;
            Problem problem = places.locate(finding);
            if (!echo && !faulty.contains(new Place(problem.file(), problem.place()))) {
                faults.add(problem);
            }
        }
    }
}
