package org.haulberg.model.internal.files;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.OptionalDouble;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** Reads the plain values of attributes, in the one spelling that a file has for each. */
final class AttributeValues {
    private AttributeValues() {}

    /** The value, or null if the text is not one that the column takes. */
    static Object parse(ScenarioColumn column, String text) {
        return switch (column.kind()) {
            case FLAG -> flag(text);
            case CHOICE -> column.choice(text).orElse(null);
            case DATE -> date(text);
            case NUMBER, PERIOD, COST_IF_OPEN -> number(column, text);
            default -> text;
        };
    }

    /** What the column takes, to follow "must be". */
    static String expected(ScenarioColumn column) {
        return switch (column.kind()) {
            case FLAG -> "yes or no";
            case PERIOD -> "a whole number, counted from 0";
            case CHOICE -> Labels.either(column.choices());
            case DATE -> "a date such as 2027-01-31";
            default -> "a finite number such as 1250.5" + (column.closingFlag().isPresent() ? ", or closed" : "");
        };
    }

    private static Object flag(String text) {
        return switch (text) {
            case "yes", "true" -> Boolean.TRUE;
            case "no", "false" -> Boolean.FALSE;
            default -> null;
        };
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException notADate) {
            return null;
        }
    }

    private static Object number(ScenarioColumn column, String text) {
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty()) {
            return ScenarioColumn.CLOSED.equals(text) && column.closingFlag().isPresent() ? text : null;
        } else if (column.kind() == ScenarioColumn.Kind.PERIOD) {
            int whole = (int) number.getAsDouble();
            return whole == number.getAsDouble() ? Integer.valueOf(whole) : null;
        }
        return number.getAsDouble();
    }
}
