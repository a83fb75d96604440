package org.haulberg.io.update;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.io.internal.scenario.MappedReader;
import org.haulberg.io.internal.scenario.MappingGuess;
import org.haulberg.io.internal.scenario.TableSource;
import org.haulberg.io.internal.sheets.SheetFile;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;

/** Any table of a user's, whose header has been found: a CSV file, a sheet of a workbook or pasted cells. Read it once. */
public final class SourceTable implements AutoCloseable {
    private static final int SAMPLED_ROWS = 50;

    private final SheetFile file;
    private final Sheet sheet;
    private final Row header;
    private final Reading reading;
    private final List<Row> sample = new ArrayList<>();

    /** Cells as the clipboard has them. */
    private record PastedSheet(List<List<String>> rows, Origin origin) implements Sheet {
        @Override
        public char separator() {
            return '\t';
        }

        @Override
        public void scan(Visitor visitor) throws InputException {
            boolean more = true;
            for (int i = 0; more && i < rows.size(); i++) {
                Optional<Row> row = row(i);
                more = row.isEmpty() || visitor.visit(row.get());
            }
        }

        Optional<Row> row(int index) {
            return Row.of(
                    index + 1,
                    rows.get(index).stream()
                            .map(text -> Cell.text(TextGuard.trim(text)))
                            .toList());
        }
    }

    private SourceTable(SheetFile file, Sheet sheet, Row header, Reading reading) throws InputException {
        this.file = file;
        this.sheet = sheet;
        this.header = header;
        this.reading = reading;
        sheet.scan(row -> row.number() <= header.number() || sample.add(row) && sample.size() < SAMPLED_ROWS);
        if (sample.isEmpty()) {
            throw sheet.origin().whole().refuse("there are no rows below a header");
        }
    }

    /** Whether a file has tables to choose from, going by its ending: it is delimited text, or a workbook. */
    public static boolean canOpen(Path file) {
        return TableSource.isText(file) || Names.ending(file).matches("xls.?|ods");
    }

    /** Whether a file can only be taken a table at a time: it is text, or a workbook without a scenario's sheets. */
    public static boolean isNoScenario(Path file) throws InputException {
        return Files.isRegularFile(file) && canOpen(file) && (TableSource.isText(file) || !TableSource.hasTables(file));
    }

    /** Opens a text file, or the named sheet of a workbook, or else its likeliest. */
    public static SourceTable open(Path path, Optional<String> sheetName, ReadOptions options) throws InputException {
        var reading = new Reading(path, options);
        var file = new SheetFile(path, reading);
        try {
            DataTable table = sheetName.isPresent()
                    ? file.table(sheetName.get(), MappingGuess::isKnown)
                    : file.table(MappingGuess::isKnown);
            return new SourceTable(file, table.sheet(), table.header(), reading);
        } catch (InputException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    /** Takes pasted rows, of which the first is the header. */
    public static SourceTable pasted(List<List<String>> rows, ReadOptions options) throws InputException {
        var sheet = new PastedSheet(rows, new Origin("", ""));
        Row header = rows.isEmpty() ? null : sheet.row(0).orElse(null);
        return new SourceTable(
                null, sheet, header == null ? new Row(1, List.of()) : header, new Reading(Path.of(""), options));
    }

    /** The names of a workbook's sheets; none for other sources. */
    public List<String> sheetNames() {
        return file == null ? List.of() : file.sheetNames();
    }

    /** The name of this sheet, or empty. */
    public String sheetName() {
        return sheet.origin().sheet();
    }

    /** The headers, one for each column. */
    public List<String> headers() {
        return header.cells().stream().map(Cell::text).toList();
    }

    /** The first value in each column. */
    public List<String> examples() {
        return IntStream.range(0, header.cells().size())
                .mapToObj(column -> sample.stream()
                        .map(row -> row.cell(column).text())
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""))
                .toList();
    }

    /** The likeliest table and its mapping, by the source's name, its headers and the ids in it. */
    public ColumnMapping suggest(Scenario scenario) {
        return new MappingGuess(header, sample, scenario)
                .best(List.of(sheetName(), Names.stem(Path.of(sheet.origin().file()))));
    }

    /** The likeliest mapping to a given table. */
    public ColumnMapping suggest(Scenario scenario, ScenarioTable table) {
        return new MappingGuess(header, sample, scenario).of(table);
    }

    /** Whether the first row is a header for this table, by which its rows can be found, and not a row of values. */
    public boolean isHeadedFor(Scenario scenario, ScenarioTable table) {
        return new MappingGuess(header, sample, scenario).isHeaderOf(table);
    }

    /**
     * Reads the rows as an import of tables does, and changes nothing yet.
     *
     * @throws InputException with all errors at once
     */
    public TableUpdate read(Scenario scenario, ColumnMapping mapping, UpdateOptions options) throws InputException {
        return new MappedReader(sheet, header, reading, scenario).read(mapping, options);
    }

    @Override
    public void close() throws InputException {
        if (file != null) {
            file.close();
        }
    }
}
