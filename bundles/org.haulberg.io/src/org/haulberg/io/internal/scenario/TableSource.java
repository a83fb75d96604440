package org.haulberg.io.internal.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.CsvSheet;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Header;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.io.internal.files.FolderCommit;
import org.haulberg.io.internal.workbook.WorkbookReader;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.columns.ScenarioTable;

/** The files of a folder or the sheets of a workbook, matched to the tables by name. What matches none is reported. */
public final class TableSource implements AutoCloseable {
    private static final Set<String> ENDINGS = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> CARDS = Set.of("lanes", "rates", "ratecard", "lanerates", "freightrates");

    private final Reading reading;
    private final Map<ScenarioTable, Place> found = new EnumMap<>(ScenarioTable.class);
    private final Map<ScenarioTable, Path> files = new EnumMap<>(ScenarioTable.class);
    private final Map<ScenarioTable, Sheet> sheets = new EnumMap<>(ScenarioTable.class);
    private final Map<Place, String> unknown = new LinkedHashMap<>();
    private final Map<Place, Runnable> cards = new LinkedHashMap<>();
    private WorkbookReader workbook;

    TableSource(Path source, Reading reading) throws InputException {
        this.reading = reading;
        if (Files.isDirectory(source)) {
            for (Path file : FolderCommit.files(source)) {
                addFile(file);
            }
        } else if (isTable(source)) {
            addFile(source);
        } else {
            workbook = new WorkbookReader(source);
            for (Sheet sheet : workbook.sheets()) {
                String name = sheet.origin().sheet().replaceFirst("(?i)\\.csv$", "");
                if (!name.equalsIgnoreCase("help")) {
                    claim(name, sheet.origin().whole()).ifPresent(table -> sheets.put(table, sheet));
                    if (CARDS.contains(Names.key(name))) {
                        cards.put(sheet.origin().whole(), () -> sheets.put(ScenarioTable.LANE_COSTS, sheet));
                    }
                }
            }
        }
        if (!found.containsKey(ScenarioTable.LANE_COSTS)) {
            findRateCard();
        }
    }

    /** Whether a file has the ending of a table in text. */
    public static boolean isText(Path file) {
        return ENDINGS.contains(Names.ending(file)) && !Files.isDirectory(file);
    }

    /** Whether a workbook has a sheet that goes by the name of a table. */
    public static boolean hasTables(Path workbook) throws InputException {
        try (TableSource source = new TableSource(workbook, new Reading(workbook, ReadOptions.DETECT))) {
            return !source.tables().isEmpty();
        }
    }

    /** Whether a file has the name of one of a scenario's tables. */
    public static boolean isTable(Path file) {
        return ENDINGS.contains(Names.ending(file))
                && !Names.stem(file).startsWith(".")
                && !Names.stem(file).startsWith("~$")
                && tableNamed(Names.stem(file)).isPresent()
                && !Files.isDirectory(file);
    }

    /** The table that a file or sheet stands for, whatever its letter case and spacing. */
    static Optional<ScenarioTable> tableNamed(String name) {
        String key = Names.key(name);
        for (ScenarioTable table : ScenarioTable.all()) {
            if (Names.key(table.tableName()).equals(key)) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    boolean isWorkbook() {
        return workbook != null;
    }

    Set<ScenarioTable> tables() {
        return found.keySet();
    }

    Optional<Sheet> sheet(ScenarioTable table) throws InputException {
        Path file = files.remove(table);
        if (file != null) {
            TextFile text = TextFile.open(file, Limits.FILE_BYTES.max(), reading.options(), reading.faults());
            sheets.put(
                    table,
                    table == ScenarioTable.LANE_COSTS
                            ? new CsvSheet(text, HeaderAliases.isColumnName(table))
                            : new CsvSheet(text, Field.keys(table)));
        }
        return Optional.ofNullable(sheets.get(table));
    }

    /** A name close to that of a table that is missing, and that the version has, is an error; any other is a warning. */
    void reportUnknown(int version) {
        List<String> missing = new ArrayList<>();
        for (ScenarioTable table : ScenarioTable.values()) {
            if (!found.containsKey(table) && table != ScenarioTable.SCENARIO) {
                missing.add(table.tableName());
            }
        }
        unknown.forEach((place, name) -> {
            Optional<String> meant = Names.nearest(name.replaceFirst("ies$", "y"), missing);
            if (meant.isPresent() && tableNamed(meant.get()).orElseThrow().since() > version) {
                reading.faults()
                        .warning(
                                place,
                                "no table is called " + Names.quote(name) + ", so it was not read; did you mean "
                                        + meant.get() + "?");
            } else if (meant.isPresent()) {
                reading.faults()
                        .error(
                                place,
                                "no table is called " + Names.quote(name) + "; did you mean " + meant.get() + "?");
            } else if (!place.file().toLowerCase(Locale.ROOT).endsWith(".txt")) {
                reading.faults().warning(place, "no table is called " + Names.quote(name) + ", so it was not read");
            }
        });
    }

    @Override
    public void close() throws InputException {
        if (workbook != null) {
            workbook.close();
        }
    }

    /** Takes a rate card for the lane costs: one that is called arcs, or one by a usual name where there are no arcs. */
    private void findRateCard() {
        Place place = found.get(ScenarioTable.ARCS);
        if (place == null && cards.size() == 1) {
            place = cards.keySet().iterator().next();
            unknown.remove(place);
            cards.get(place).run();
        } else if (place != null && arcsAreCard()) {
            found.remove(ScenarioTable.ARCS);
            Optional.ofNullable(files.remove(ScenarioTable.ARCS))
                    .ifPresent(file -> files.put(ScenarioTable.LANE_COSTS, file));
            Optional.ofNullable(sheets.remove(ScenarioTable.ARCS))
                    .ifPresent(sheet -> sheets.put(ScenarioTable.LANE_COSTS, sheet));
        } else {
            return;
        }
        found.put(ScenarioTable.LANE_COSTS, place);
        reading.faults().warning(place, "this is a rate card or a matrix, so it was read as the table lane_costs");
    }

    private boolean arcsAreCard() {
        Path file = files.get(ScenarioTable.ARCS);
        Set<String> keys = Field.keys(ScenarioTable.ARCS);
        try {
            TextFile text = file == null
                    ? null
                    : TextFile.open(file, Limits.FILE_BYTES.max(), reading.options(), new Faults(file));
            Sheet sheet = text == null ? sheets.get(ScenarioTable.ARCS) : new CsvSheet(text, keys);
            for (Cell cell : Header.find(sheet, keys).map(Row::cells).orElse(List.of())) {
                if (Names.key(cell.text()).equals("arc")) {
                    return false;
                }
            }
            Predicate<String> isColumnName = HeaderAliases.isColumnName(ScenarioTable.LANE_COSTS);
            Optional<Row> header =
                    Header.findAny(text == null ? sheet : new CsvSheet(text, isColumnName), isColumnName);
            return header.isPresent() && RateCardLines.isCard(HeaderLayout.texts(header.get()));
        } catch (InputException unreadable) {
            // Reading the arcs reports the fault.
            return false;
        }
    }

    private void addFile(Path file) {
        String name = Names.stem(file);
        if (ENDINGS.contains(Names.ending(file))) {
            claim(name, Place.of(file)).ifPresent(table -> files.put(table, file));
            if (CARDS.contains(Names.key(name))) {
                cards.put(Place.of(file), () -> files.put(ScenarioTable.LANE_COSTS, file));
            }
        } else if (Names.ending(file).matches("xls.?|ods")
                && tableNamed(name)
                        .filter(table -> table != ScenarioTable.SCENARIO)
                        .isPresent()) {
            reading.faults()
                    .warning(
                            Place.of(file),
                            "a folder's tables are text files, so this workbook was not read; save it as CSV");
        }
    }

    private Optional<ScenarioTable> claim(String name, Place place) {
        Optional<ScenarioTable> table = tableNamed(name);
        if (table.isEmpty()) {
            unknown.put(place, name);
            return table;
        }
        Place other = found.putIfAbsent(table.get(), place);
        if (other != null) {
            reading.faults()
                    .error(
                            place,
                            "this and " + (other.within().isEmpty() ? other.file() : other.within())
                                    + " are both the table " + table.get().tableName() + "; remove or rename one");
            return Optional.empty();
        }
        return table;
    }
}
