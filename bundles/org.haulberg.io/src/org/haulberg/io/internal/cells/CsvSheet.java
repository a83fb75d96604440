package org.haulberg.io.internal.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.haulberg.model.InputException;

/** A table in a text file. The separator is the one that a sep= line names, or else the one that reveals the header, or else the steadiest. */
public final class CsvSheet implements Sheet {
    /** For a table of one column, whose cells may hold any of the others. */
    private static final char UNUSED_SEPARATOR = '\uFFFF';

    private static final String SEPARATORS = ",;\t|";
    private static final int HEAD_LENGTH = 16_384;
    private static final int MAX_ROW_LENGTH = 1 << 20;
    /** Follows the file's text. If it ends up inside a cell, a quote was never closed. */
    private static final String END = "\n\u001A";

    private record BadQuote(int line, String cause) {}

    private final TextFile file;
    private final char separator;
    private final boolean declared;
    private boolean tolerant;

    /** Opens a file whose header holds some of the given {@link Names#key keys}. */
    public CsvSheet(TextFile file, Set<String> columnKeys) throws InputException {
        this(file, name -> columnKeys.contains(Names.key(name)));
    }

    /** Opens a file whose header may hold names that pass the test. */
    public CsvSheet(TextFile file, Predicate<String> isColumnName) throws InputException {
        this.file = file;
        List<String> lines =
                file.head(HEAD_LENGTH).lines().limit(Header.SEARCHED_ROWS).toList();
        String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
        declared = first.regionMatches(true, 0, "sep=", 0, "sep=".length()) && first.length() > "sep=".length();
        separator = declared ? first.charAt("sep=".length()) : detect(lines, isColumnName);
    }

    @Override
    public Origin origin() {
        return Origin.of(file.path());
    }

    @Override
    public char separator() {
        return separator;
    }

    /** Takes stray quotation marks for text, as a table that another program exported may hold them. */
    public CsvSheet toleratingStrayQuotes() {
        tolerant = true;
        return this;
    }

    @Override
    public void scan(Visitor visitor) throws InputException {
        Optional<BadQuote> bad = scan(visitor, 0);
        if (bad.isPresent() && tolerant) {
            bad = scan(visitor, bad.get().line);
        }
        if (bad.isPresent()) {
            throw origin().row(bad.get().line).refuse(bad.get().cause);
        }
    }

    /** Scans up to a bad quotation mark. With a line to go on from, it repairs such marks, which is slower. */
    private Optional<BadQuote> scan(Visitor visitor, int goOnFrom) throws InputException {
        int next = 1;
        CsvRecordHandler handler = CsvRecordHandler.of(
                limits -> limits.maxFieldSize(MAX_ROW_LENGTH).maxRecordSize(MAX_ROW_LENGTH));
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(MAX_ROW_LENGTH)
                .build(
                        handler,
                        goOnFrom == 0
                                ? file.reader(END)
                                : new StrayQuotes(file.reader(END), separator, MAX_ROW_LENGTH))) {
            for (CsvRecord record : records) {
                int line = (int) record.getStartingLineNumber();
                next = line + 1;
                if (record.getField(record.getFieldCount() - 1).endsWith(END)) {
                    return Optional.of(new BadQuote(line, "a quotation mark opens a cell and is never closed"));
                }
                Optional<Row> row =
                        declared && line == 1 || line < goOnFrom ? Optional.empty() : Row.of(line, cells(record));
                if (row.isPresent() && !visitor.visit(row.get())) {
                    break;
                }
            }
            return Optional.empty();
        } catch (CsvParseException e) {
            boolean quote = String.valueOf(e.getCause()).contains("closing quote");
            return Optional.of(
                    new BadQuote(
                            next,
                            quote
                                    ? "text follows a closing quotation mark; inside a quoted cell, write each quotation mark twice"
                                    : "the row is beyond the limit of 16,384 cells or a million characters; is a quotation mark not closed?"));
        } catch (UncheckedIOException e) {
            throw InputFiles.unreadable(file.path(), e.getCause());
        } catch (IOException e) {
            throw InputFiles.unreadable(file.path(), e);
        }
    }

    /** Whether text would look like an empty row in a table of one column. */
    static boolean isOnlySeparators(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (SEPARATORS.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private List<Cell> cells(CsvRecord record) {
        Cell[] cells = new Cell[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cell.text(TextGuard.fromCsv(TextGuard.trim(record.getField(i))));
        }
        boolean blank = separator == UNUSED_SEPARATOR && isOnlySeparators(TextGuard.trim(record.getField(0)));
        return blank ? List.of() : Arrays.asList(cells);
    }

    private static char detect(List<String> lines, Predicate<String> isColumnName) {
        char best = ',';
        int most = 0;
        for (String line : lines) {
            for (char candidate : SEPARATORS.toCharArray()) {
                int known = 0;
                for (int start = 0, end; start < line.length(); start = end + 1) {
                    end = line.indexOf(candidate, start) < 0 ? line.length() : line.indexOf(candidate, start);
                    String name = TextGuard.trim(line.substring(start, end).replace("\"", ""));
                    known += !name.isEmpty() && isColumnName.test(name) ? 1 : 0;
                }
                int score = known == 0 ? 0 : 2 * known + (line.indexOf(candidate) >= 0 ? 1 : 0);
                if (score > most) {
                    most = score;
                    best = line.indexOf(candidate) >= 0 ? candidate : UNUSED_SEPARATOR;
                }
            }
            if (most > 2 * 2) {
                break;
            }
        }
        return most > 0 ? best : steadiest(lines);
    }

    /**
     * The separator that stands equally often in the most lines, outside quotation marks. Of two as steady the comma
     * loses, as numbers hold it too.
     */
    private static char steadiest(List<String> lines) {
        char best = ',';
        long most = 0;
        for (char candidate : "\t;|,".toCharArray()) {
            Map<Long, Long> linesByCount = new HashMap<>();
            for (String line : lines) {
                long count = line.replaceAll("\"[^\"]*\"", "")
                        .chars()
                        .filter(c -> c == candidate)
                        .count();
                if (count > 0 && linesByCount.merge(count, 1L, Long::sum) > most) {
                    most++;
                    best = candidate;
                }
            }
        }
        return best;
    }
}
