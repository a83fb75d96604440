package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Numbers;

/** Reads a filter: text that some cell must contain, or a comparison such as {@code cost > 5} or {@code from = Ulm}. */
final class RowFilter {
    private static final Pattern COMPARISON = Pattern.compile("(.+?)(<=|>=|!=|<|>|=)(.*)");

    private RowFilter() {}

    /** A semicolon joins conditions that must all hold. */
    static Predicate<EObject> of(String text, List<SheetColumn> columns) {
        Predicate<EObject> all = row -> true;
        for (String condition : text.split(";")) {
            if (!condition.isBlank()) {
                all = all.and(condition(condition.strip(), columns));
            }
        }
        return all;
    }

    private static Predicate<EObject> condition(String text, List<SheetColumn> columns) {
        Matcher comparison = COMPARISON.matcher(text);
        int named = comparison.matches() ? Headings.find(comparison.group(1), columns) : -1;
        if (named >= 0) {
            SheetColumn column = columns.get(named);
            String value = comparison.group(3).strip();
            return row -> holds(column, column.shown(row), comparison.group(2), value);
        }
        String wanted = text.toLowerCase(Locale.ROOT);
        return row -> columns.stream()
                .anyMatch(column -> !column.isFlag()
                        && column.text(row).toLowerCase(Locale.ROOT).contains(wanted));
    }

    private static boolean holds(SheetColumn column, String cell, String operator, String value) {
        int order = cell.equalsIgnoreCase(value) ? 0 : Ids.ORDER.compare(cell, value);
        if (column.isNumber()) {
            OptionalDouble left = Numbers.parse(cell);
            OptionalDouble right = Numbers.parse(value.replace(',', '.'));
            if (left.isPresent() && right.isPresent()) {
                order = Double.compare(left.getAsDouble(), right.getAsDouble());
            } else if (!operator.equals("=") && !operator.equals("!=")) {
                return false;
            }
        }
        return switch (operator) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "!=" -> order != 0;
            default -> order == 0;
        };
    }
}
