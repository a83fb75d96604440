package org.haulberg.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.scenario.ScenarioReader;
import org.haulberg.io.internal.scenario.ScenarioRows;
import org.haulberg.io.internal.scenario.ScenarioSave;
import org.haulberg.io.internal.scenario.TableSource;
import org.haulberg.io.internal.workbook.WorkbookFormat;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.model.InputException;
import org.haulberg.model.Periods;
import org.haulberg.model.files.FreightDocument;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/** Reads and writes a scenario in any of its {@link ScenarioForm forms}. */
public final class Scenarios {
    private Scenarios() {}

    /** Reads a scenario without validating it, and drops the warnings. Where a user is there to see them, use {@link #load}. */
    public static Scenario read(Path source) throws InputException {
        return load(source).scenario();
    }

    /** Reads a scenario without validating it. */
    public static LoadedScenario load(Path source) throws InputException {
        return load(source, ReadOptions.DETECT);
    }

    /**
     * Reads a scenario without validating it.
     *
     * @throws InputException with all errors at once, if a value cannot be read or an id is unknown or repeated
     */
    public static LoadedScenario load(Path source, ReadOptions options) throws InputException {
        if (TableSource.isTable(source)) {
            throw Place.of(source)
                    .refuse("this is one table, not a scenario; name the folder that holds all the tables");
        }
        return load(source, options, Optional.empty());
    }

    /**
     * Reads tables that may be only a part of a scenario, or a single CSV file. Unless all required tables are there,
     * those that are not are copied from {@code base}, which is not changed.
     */
    public static LoadedScenario loadOver(Scenario base, Path source, ReadOptions options) throws InputException {
        return load(source, options, Optional.of(base));
    }

    /** The scenario's tables as they are written in the given form, for a preview. They follow the scenario's lists. */
    public static List<Table> tables(Scenario scenario, ScenarioForm form) {
        return ScenarioRows.of(scenario, form == ScenarioForm.WORKBOOK);
    }

    /**
     * Writes a scenario, all or nothing, in the form that the target's ending names.
     *
     * @return the copy of the file that was replaced, if one was {@link Overwrite#OWN kept}
     */
    public static Optional<Path> write(Scenario scenario, Path target, Overwrite overwrite) throws InputException {
        return write(scenario, target, overwrite, CsvEncoding.UTF_8);
    }

    /** As {@link #write(Scenario, Path, Overwrite)}, with the encoding of any CSV files. */
    public static Optional<Path> write(Scenario scenario, Path target, Overwrite overwrite, CsvEncoding encoding)
            throws InputException {
        ScenarioForm form = ScenarioForm.of(target)
                .orElseThrow(() -> Place.of(target)
                        .refuse("a scenario cannot be written as ." + Names.ending(target)
                                + "; end the name in .freight or .xlsx, or give a folder's name without an ending"));
        return ScenarioSave.write(scenario, target, form, overwrite, encoding);
    }

    /** The scenario's size in a phrase, such as "8 nodes, 12 arcs, 2 plants, 8 markets, 2 carriers, 11 periods". */
    public static String describe(Scenario scenario) {
        return String.join(
                ", ",
                Names.count(scenario.getNetwork().getNodes().size(), "node"),
                Names.count(scenario.getNetwork().getArcs().size(), "arc"),
                Names.count(scenario.getPlants().size(), "plant"),
                Names.count(scenario.getMarkets().size(), "market"),
                Names.count(scenario.getCarriers().size(), "carrier"),
                Names.count(Periods.count(scenario.getHorizon()), "period"));
    }

    private static LoadedScenario load(Path source, ReadOptions options, Optional<Scenario> base)
            throws InputException {
        if (!Files.exists(source)) {
            throw Place.of(source).refuse("there is no such file or folder");
        }
        String ending = Names.ending(source);
        if (Files.isDirectory(source)
                || WorkbookFormat.of(source).isPresent()
                || Set.of("xlsx", "xlsm", "xls", "ods").contains(ending)
                || TableSource.isTable(source)) {
            ScenarioReader reader = new ScenarioReader(source, options);
            return new LoadedScenario(source, reader.read(base), reader.warnings(), reader.locator());
        }
        if (ending.equals("tntp")) {
            throw Place.of(source)
                    .refuse("this is a network, not a scenario; make a scenario of it with import-network");
        }
        if (Set.of("csv", "tsv", "tab").contains(ending)) {
            throw Place.of(source)
                    .refuse(
                            "this is a table, not a scenario; make a scenario of a shipment history with fit, or of a rate card with import-rates");
        }
        if (TableSource.isText(source) && !ending.equals("txt")) {
            throw Place.of(source)
                    .refuse(
                            "this is one table, not a scenario; name the folder that holds all the tables, or import it into a scenario in the workbench");
        }
        FreightDocument document = FreightFiles.load(source);
        return new LoadedScenario(source, document.scenario(), List.of(), document::locate);
    }
}
