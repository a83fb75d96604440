package org.haulberg.io.internal.network;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.io.internal.cells.TextGuard;
import org.haulberg.model.InputException;

/** The lines of a TNTP file, and the values on them. */
final class TntpLines {
    private static final int MAX_LINE = 65_536;
    private static final Pattern SPACES = Pattern.compile("(?:,?[\\s\\u00A0;])+");
    private static final Pattern WHOLE = Pattern.compile("\\+?0*(\\d{1,18})(?:\\.0*)?");

    /** Receives the lines that are not blank, trimmed, until it answers false. */
    interface Visitor {
        boolean visit(String line, int number) throws InputException;
    }

    private TntpLines() {}

    static void scan(TextFile file, Visitor visitor) throws InputException {
        try (Reader reader = file.reader("\n")) {
            StringBuilder line = new StringBuilder();
            char[] block = new char[MAX_LINE];
            int number = 1;
            char last = 0;
            for (int read = reader.read(block); read >= 0; read = reader.read(block)) {
                for (int i = 0; i < read; last = block[i++]) {
                    if (block[i] == '\r' || block[i] == '\n' && last != '\r') {
                        String text = TextGuard.trim(line.toString());
                        if (!text.isEmpty() && !visitor.visit(text, number)) {
                            return;
                        }
                        line.setLength(0);
                        number++;
                    } else if (line.append(block[i]).length() > MAX_LINE) {
                        throw Place.line(file.path(), number)
                                .refuse("the line is longer than the limit of 65,536 characters");
                    }
                }
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(file.path(), e);
        }
    }

    static boolean isComment(String line) {
        return line.startsWith("~") || line.startsWith("#");
    }

    /** The values before any comment. Commas separate them only where spaces do not, so a decimal comma cannot shift them. */
    static List<String> values(String line) {
        String data = (line.indexOf('~') < 0 ? line : line.substring(0, line.indexOf('~'))).replace("\"", "");
        List<String> values = new ArrayList<>(Arrays.asList(SPACES.split(data)));
        values.removeIf(String::isEmpty);
        return values.size() == 1 ? List.of(values.get(0).split(",")) : values;
    }

    /** As {@link #values(String)}, but with the empty values between tabs if just those are missing from the width. */
    static List<String> values(String line, int width) {
        List<String> values = values(line);
        if (values.size() >= width) {
            return values;
        }
        List<String> tabbed =
                Stream.of(line.split(";", -1)[0].split("\t")).map(String::strip).toList();
        return tabbed.size() == width ? tabbed : values;
    }

    /** A node's number without zeros that change nothing; null if it is not a whole number. */
    static String nodeNumber(String value) {
        Matcher whole = WHOLE.matcher(value);
        return whole.matches() ? whole.group(1) : null;
    }
}
