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
import org.haulberg.model.text.Numbers;

/** The version of the table format, which the table {@code scenario} states. Tables that state none are version 1. */
final class FormatVersion {
    static final int CURRENT = 1;
    static final String COLUMN = "format_version";

    private FormatVersion() {}

    /** Refuses a folder or workbook of a newer version. One that cannot be read at all is of no version. */
    static void refuseNewer(Path path) throws InputException {
        Optional<Problem> newer;
        try (TableSource source = new TableSource(path, new Reading(path, ReadOptions.DETECT))) {
            newer = newer(source);
        } catch (InputException unreadable) {
            newer = Optional.empty();
        }
        if (newer.isPresent()) {
            throw new InputException(newer.get());
        }
    }

    /** The refusal of a newer version. It looks at nothing else, as anything else may have changed. */
    static Optional<Problem> newer(TableSource source) throws InputException {
        Optional<Sheet> sheet = source.sheet(ScenarioTable.SCENARIO);
        Optional<Row> header = sheet.isEmpty() ? Optional.empty() : Header.find(sheet.get(), Set.of(Names.key(COLUMN)));
        int column = header.map(row -> row.cells().stream()
                        .map(cell -> Names.key(cell.text()))
                        .toList()
                        .indexOf(Names.key(COLUMN)))
                .orElse(-1);
        if (column < 0) {
            return Optional.empty();
        }
        List<Problem> found = new ArrayList<>();
        sheet.get().scan(row -> {
            String text = row.cell(column).text();
            if (row.number() > header.get().number() && Numbers.parse(text).orElse(0) > CURRENT) {
                found.add(sheet.get()
                        .origin()
                        .cell(row.number(), column, COLUMN)
                        .error("the tables are in format version " + Names.shorten(text)
                                + ", from a newer Haulberg; this one reads version " + CURRENT
                                + ", and leaves them untouched"));
            }
            return row.number() <= header.get().number();
        });
        return found.stream().findFirst();
    }
}
