package org.haulberg.ui.internal.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.CellText;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.text.Ids;

/**
 * Reads a filter such as {@code carrier = Rail; volume > 1,000; berg}. A row must meet every condition. A condition is a
 * column, one of {@code = != < <= > >=} and a value, or else a word that one of the row's texts contains. Case does not
 * count. A value with a semicolon goes in double quotes.
 */
public final class RowFilter {

    private static final Pattern TERM = Pattern.compile("(?:\"[^\"]*\"|[^;])+");
    private static final Pattern CONDITION =
            Pattern.compile("([^<>=\"]*?)\\s*(!=|<=|>=|=|<|>)\\s*(.*)", Pattern.DOTALL);

    private RowFilter() {}

    /** Returns {@code filter} with one more condition. */
    public static String and(String filter, Column column, String operator, String value) {
        String quoted = value.contains(";") || !value.equals(value.strip()) ? '"' + value + '"' : value;
        return (filter.isBlank() ? "" : filter.strip() + "; ") + column.name() + ' ' + operator + ' ' + quoted;
    }

    /** Returns a test of rows for each condition, or throws {@link IllegalArgumentException} with the reason. */
    static List<IntPredicate> parse(String filter, Table table) {
        return TERM.matcher(filter)
                .results()
                .map(term -> term.group().strip())
                .filter(term -> !term.isEmpty())
                .map(term -> condition(term, table))
                .toList();
    }

    private static IntPredicate condition(String term, Table table) {
        Matcher parts = CONDITION.matcher(term);
        if (!parts.matches()) {
            String word = unquoted(term).toLowerCase(Locale.ROOT);
            return IntStream.range(0, table.columns().size())
                    .filter(column -> table.columns().get(column).kind() == Column.Kind.TEXT)
                    .mapToObj(column -> onText(
                            table, column, text -> text.toLowerCase(Locale.ROOT).contains(word)))
                    .reduce(row -> false, IntPredicate::or);
        }
        int column = column(table, parts.group(1));
        String operator = parts.group(2);
        String value = unquoted(parts.group(3));
        if (!CellText.numeric(table.columns().get(column)) && !isCalendar(table, column) || value.isEmpty()) {
            return onText(
                    table,
                    column,
                    text -> holds(operator, text.equalsIgnoreCase(value) ? 0 : Ids.ORDER.compare(text, value)));
        }
        double bound = number(table, column, value);
        return row -> {
            double number = ordinal(table.value(row, column));
            return !Double.isNaN(number) && holds(operator, Double.compare(number + 0.0, bound + 0.0));
        };
    }

    private static double ordinal(Object cell) {
        if (cell instanceof LocalDate date) {
            return date.toEpochDay();
        }
        return cell instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Tests each distinct value once, as a long table repeats a few ids. */
    private static IntPredicate onText(Table table, int column, Predicate<String> test) {
        boolean figures = table.columns().get(column).kind() == Column.Kind.NUMBER;
        var verdicts = new ConcurrentHashMap<Object, Boolean>();
        return row -> {
            Object value = table.value(row, column);
            // A figure is compared as text only with nothing, to tell whether it is empty.
            Object key = value == null ? "" : figures ? "filled" : value;
            Boolean known = verdicts.get(key);
            return known != null ? known : verdicts.computeIfAbsent(key, unused -> test.test(table.text(row, column)));
        };
    }

    private static double number(Table table, int column, String value) {
        if (isCalendar(table, column)) {
            int named = IntStream.range(0, table.rowCount())
                    .filter(onText(table, column, value::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("\"" + value
                            + "\" is not one of this table's periods, such as " + table.text(0, column) + "."));
            return ordinal(table.value(named, column));
        }
        boolean percent = value.endsWith("%");
        Numeral numeral = Numeral.of(percent ? value.substring(0, value.length() - 1) : value);
        if (!numeral.isNumber()) {
            throw new IllegalArgumentException("\"" + value + "\" is not a number.");
        }
        // The table shows its numbers with a decimal point in every locale.
        return numeral.value(Notation.DECIMAL_POINT) / (percent ? 100 : 1);
    }

    private static boolean isCalendar(Table table, int column) {
        return table.rowCount() > 0 && table.value(0, column) instanceof LocalDate;
    }

    private static int column(Table table, String name) {
        List<Column> columns = table.columns();
        return IntStream.range(0, columns.size())
                .filter(index -> name.replace(' ', '_')
                                .equalsIgnoreCase(columns.get(index).name())
                        || name.equalsIgnoreCase(columns.get(index).label()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("This table has no column \"" + name + "\"."));
    }

    private static boolean holds(String operator, int order) {
        return switch (operator) {
            case "=" -> order == 0;
            case "!=" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            default -> order >= 0;
        };
    }

    private static String unquoted(String text) {
        return text.replaceFirst("(?s)^\"(.*)\"$", "$1");
    }
}
