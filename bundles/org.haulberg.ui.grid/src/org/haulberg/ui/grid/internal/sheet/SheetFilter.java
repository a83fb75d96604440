package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/** Reads a filter: text that some cell must contain, or a comparison such as {@code cost > 5} or {@code from = Ulm}. */
final class SheetFilter {
    private static final Pattern COMPARISON = Pattern.compile("(.+?)(<=|>=|!=|<|>|=)(.*)");

    private SheetFilter() {}

    /** A semicolon joins conditions that must all hold. */
    static Predicate<EObject> of(String text, List<SheetColumn> columns, Scenario scenario) {
        Predicate<EObject> all = row -> true;
        for (String condition : text.split(";")) {
            if (!condition.isBlank()) {
                all = all.and(condition(condition.strip(), columns, scenario));
            }
        }
        return all;
    }

    private static Predicate<EObject> condition(String text, List<SheetColumn> columns, Scenario scenario) {
        Matcher comparison = COMPARISON.matcher(text);
        int named = comparison.matches() ? Headings.find(comparison.group(1), columns) : -1;
        if (named >= 0) {
            SheetColumn column = columns.get(named);
            String value = comparison.group(3).strip();
            OptionalDouble number = column.number(scenario, value.replace(',', '.'));
            return row ->
                    holds(column, column.shown(row), column.number(scenario, row), comparison.group(2), value, number);
        }
        String wanted = text.toLowerCase(Locale.ROOT);
        return row -> columns.stream()
                .anyMatch(column -> !column.isFlag()
                        && column.text(row).toLowerCase(Locale.ROOT).contains(wanted));
    }

    private static boolean holds(
            SheetColumn column, String cell, OptionalDouble left, String operator, String value, OptionalDouble right) {
        int order = cell.equalsIgnoreCase(value) ? 0 : Ids.ORDER.compare(cell, value);
        if (column.isNumber()) {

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
