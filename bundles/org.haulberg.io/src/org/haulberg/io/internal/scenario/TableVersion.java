package org.haulberg.io.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.internal.cells.Header;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.cells.Sheet;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.text.Numbers;

/**
 * The version of the table format, which the table {@code scenario} states. Tables that state none are version 1. Those
 * that name a market rule are version 2 at least, as when a user has added that column by hand.
 */
final class TableVersion {
    static final String COLUMN = "format_version";

    private static final String RULE = Names.key("market_rule");

    private record Statement(int version, Optional<Problem> refusal) {}

    private TableVersion() {}

    /** Refuses a folder or workbook of a newer version. One that cannot be read at all is of no version. */
    static void refuseNewer(Path path) throws InputException {
        Optional<Problem> newer;
        try (TableSource source = new TableSource(path, new Reading(path, ReadOptions.DETECT))) {
            newer = statement(source).refusal();
        } catch (InputException unreadable) {
            newer = Optional.empty();
        }
        if (newer.isPresent()) {
            throw new InputException(newer.get());
        }
    }

    /** The version. A newer one is refused with a look at nothing else, as anything else may have changed. */
    static int of(TableSource source) throws InputException {
        Statement statement = statement(source);
        if (statement.refusal().isPresent()) {
            throw new InputException(statement.refusal().get());
        }
        return statement.version();
    }

    private static Statement statement(TableSource source) throws InputException {
        Optional<Sheet> sheet = source.sheet(ScenarioTable.SCENARIO);
        Optional<Row> header =
                sheet.isEmpty() ? Optional.empty() : Header.find(sheet.get(), Set.of(Names.key(COLUMN), RULE));
        List<String> names = header.map(row ->
                        row.cells().stream().map(cell -> Names.key(cell.text())).toList())
                .orElse(List.of());
        int least = names.contains(RULE) ? 2 : 1;
        int column = names.indexOf(Names.key(COLUMN));
        List<Row> below = new ArrayList<>();
        if (column >= 0) {
            sheet.get().scan(row -> row.number() <= header.get().number() || !below.add(row));
        }
        String text = below.isEmpty() ? "" : below.get(0).cell(column).text();
        double stated = Numbers.parse(text).orElse(least);
        if (stated <= FormatVersions.CURRENT) {
            return new Statement(Math.max(least, (int) stated), Optional.empty());
        }
        return new Statement(
                0,
                Optional.of(sheet.get()
                        .origin()
                        .cell(below.get(0).number(), column, COLUMN)
                        .error("the tables are in format version " + Names.shorten(text)
                                + ", from a newer Haulberg; this one reads up to version " + FormatVersions.CURRENT
                                + ", and leaves them untouched")));
    }
}
