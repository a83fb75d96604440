package org.haulberg.io.result;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.LaneFigures;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Result;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.parquet.ParquetWriter;
import org.haulberg.io.internal.result.FreightTables;
import org.haulberg.io.internal.result.OutcomeTables;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.io.table.display.FigureTables;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;

/**
 * A result as tables, for views, CSV files and workbooks alike. Cells are computed when they are asked for. The names
 * differ from those of a scenario's tables, so that a result can never be taken for, or written over, its scenario.
 */
public final class ResultTables {
    private static final String KIND = "results";
    private static final String PARQUET = ".parquet";
    /** The tables that every result has. */
    private static final List<String> NAMES =
            List.of("summary", "players", "sales", "production", "lanes", "lane_routes", "arc_flows", "checks");

    private static final List<Subject> FURTHER =
            List.of(Subject.CARRIER_PERIOD, Subject.PLANT, Subject.MARKET, Subject.LANE);

    private final FigureTables figures;
    private final FreightTables freight;
    private final OutcomeTables outcome;

    private ResultTables(FigureTables figures, boolean idleRows) {
        this.figures = figures;
        freight = new FreightTables(figures.totals(), figures.units(), idleRows);
        outcome = new OutcomeTables(figures);
    }

    /** The tables of a result, without units. */
    public static ResultTables of(Result result) {
        return new ResultTables(new FigureTables(new Totals(result), Units.NONE, Output.TABLES), true);
    }

    /** The tables of a result, with the units that the scenario has now. */
    public static ResultTables of(Result result, Scenario scenario) {
        return new ResultTables(new FigureTables(new Totals(result), Units.of(scenario), Output.TABLES), true);
    }

    /** The tables of a result whose sums are kept, with every figure that a report has, also those that files leave out. */
    public static ResultTables forViews(Totals totals, Units units) {
        return new ResultTables(new FigureTables(totals, units, Output.REPORT), true);
    }

    /** The title on screen of one of the {@link #names}. It builds no table. */
    public static String title(String name) {
        return switch (name) {
            case "lane_routes" -> "Routes";
            default ->
                Arrays.stream(Subject.values())
                        .filter(subject -> subject.table().equals(name))
                        .map(Subject::title)
                        .findFirst()
                        .orElse(Character.toUpperCase(name.charAt(0))
                                + name.substring(1).replace('_', ' '));
        };
    }

    /** These tables without the rows of lanes, routes and arcs in which nothing is hauled. */
    public ResultTables withoutIdleRows() {
        return new ResultTables(figures, false);
    }

    /** Refuses, before any long work is done, a folder or workbook that could not be written. */
    public static void check(Path target, Overwrite overwrite) throws InputException {
        TableFiles.check(NAMES, target, KIND, overwrite);
    }

    /** Writes all tables, all or nothing, as a folder of CSV files or, if the name ends in .xlsx, as a workbook. */
    public void write(Path target, Overwrite overwrite) throws InputException {
        write(target, overwrite, CsvEncoding.UTF_8);
    }

    /** As {@link #write(Path, Overwrite)}, with the encoding of any CSV files. */
    public void write(Path target, Overwrite overwrite, CsvEncoding encoding) throws InputException {
        TableFiles.write(all(), target, KIND, overwrite, encoding);
    }

    /** Refuses, before any long work is done, a folder to which {@link #writeParquet} could not write. */
    public static void checkParquet(Path folder, Overwrite overwrite) throws InputException {
        if (!Files.isDirectory(folder) && List.of("csv", "xlsx", "parquet").contains(Names.ending(folder))) {
            throw Place.of(folder).refuse("Parquet takes a file for each table; name a folder, without an ending");
        }
        Outputs.checkFolder(
                folder, KIND, NAMES.stream().map(name -> name + PARQUET).toList(), overwrite);
    }

    /** Writes all tables, all or nothing, as a folder of Parquet files. */
    public void writeParquet(Path folder, Overwrite overwrite) throws InputException {
        checkParquet(folder, overwrite);
        Outputs.writeFolder(folder, KIND, overwrite, staging -> {
            for (String name : names()) {
                try (OutputStream out = Files.newOutputStream(staging.resolve(name + PARQUET))) {
                    ParquetWriter.write(table(name), out);
                }
            }
        });
    }

    /** The names of this result's tables, in order. It builds none. */
    public List<String> names() {
        List<String> names = new ArrayList<>(NAMES);
        for (Subject subject : FURTHER) {
            if (!figures.figures(subject).isEmpty()) {
                names.add(subject.table());
            }
        }
        if (figures.totals().game().rule() == MarketRule.TENDER) {
            names.add("tenders");
        }
        return names;
    }

    /**
     * One table, without building the others.
     *
     * @throws IllegalArgumentException if the name is none of {@link #names}
     */
    public Table table(String name) {
        if (!names().contains(name)) {
            throw new IllegalArgumentException("This result has no table " + name + ".");
        }
        return switch (name) {
            case "summary" -> summary();
            case "players" -> players();
            case "lanes" -> lanes();
            case "lane_routes" -> routes();
            case "arc_flows" -> arcFlows();
            case "checks" -> checks();
            case "tenders" -> freight.tenders();
            case "lane_totals" -> figures.where(Subject.LANE, LaneFigures.CARRIERS);
            default ->
                figures.all(Arrays.stream(Subject.values())
                        .filter(subject -> subject.table().equals(name))
                        .findFirst()
                        .orElseThrow());
        };
    }

    /** All tables. On a large network this takes a moment, as {@link #routes} and {@link #arcFlows} do. */
    public List<Table> all() {
        return names().stream().map(this::table).toList();
    }

    /** One row: the status, the shipper's NPV and its bound, the solver and the warnings. */
    public Table summary() {
        return outcome.summary();
    }

    /** The shipper, then each carrier, with the NPV and its parts. */
    public Table players() {
        return outcome.players();
    }

    /** Price and demand, by market and period. */
    public Table markets() {
        return figures.all(Subject.MARKET_PERIOD);
    }

    /** Production, stock and their values, by plant and period. */
    public Table plants() {
        return figures.all(Subject.PLANT_PERIOD);
    }

    /** Rate and volume, by plant, market, carrier and period. */
    public Table lanes() {
        return freight.idleRows()
                ? figures.all(Subject.BID_PERIOD)
                : figures.where(Subject.BID_PERIOD, LaneFigures.VOLUME);
    }

    /** The cheapest routes, by plant, market, carrier and stretch of periods. */
    public Table routes() {
        return freight.routes();
    }

    /** Volume, by arc, direction, carrier and period. */
    public Table arcFlows() {
        return freight.arcFlows();
    }

    /** The verifier's largest violation of each condition. */
    public Table checks() {
        return outcome.checks();
    }
}
