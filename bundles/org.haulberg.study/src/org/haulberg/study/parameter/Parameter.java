package org.haulberg.study.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Some numbers of a scenario, written {@code TABLE[.ELEMENT].COLUMN[@PERIODS]}. A parameter covers the value in its
 * column and all that replace it, such as a market's demand in single periods.
 *
 * @param quantity the column
 * @param element  an id; two joined by a dot for rivalry and arc costs, where either may be {@code *}; empty for all
 * @param periods  the periods, or empty for all
 */
public record Parameter(Quantity quantity, String element, Optional<PeriodRange> periods) {
    /** Refuses periods and elements that the quantity cannot have. */
    public Parameter {
        if (periods.isPresent() && !quantity.periodic()) {
            throw new IllegalArgumentException(quantity.column() + " is the same in every period");
        }
        if (!element.isEmpty() && quantity.table().equals("horizon")) {
            throw new IllegalArgumentException("the horizon has no elements; write horizon." + quantity.column());
        }
    }

    /** The quantity, for the element (all, if empty) and in all periods. */
    public static Parameter of(Quantity quantity, String element) {
        return new Parameter(quantity, element, Optional.empty());
    }

    /**
     * Reads a parameter. Whether its element exists is for the scenario to say.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Parameter parse(String text) {
        String path = text.strip();
        int firstDot = path.indexOf('.');
        int lastDot = path.lastIndexOf('.');
        if (firstDot < 0) {
            throw new IllegalArgumentException("'" + text + "' is not a parameter; write TABLE.COLUMN or "
                    + "TABLE.ELEMENT.COLUMN, such as markets.price_sensitivity");
        }
        String table = switch (path.substring(0, firstDot)) {
            case "market_periods" -> "markets";
            case "plant_periods" -> "plants";
            default -> path.substring(0, firstDot);
        };
        List<Quantity> inTable = Arrays.stream(Quantity.values())
                .filter(each -> each.table().equals(table))
                .toList();
        if (inTable.isEmpty()) {
            throw new IllegalArgumentException("'" + text + "' names no table with parameters; the tables are "
                    + String.join(
                            ", ",
                            Arrays.stream(Quantity.values())
                                    .map(Quantity::table)
                                    .distinct()
                                    .toList()));
        }
        String[] tail = path.substring(lastDot + 1).split("@", 2);
        Quantity quantity = inTable.stream()
                .filter(each -> each.column().equals(tail[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(table + " has no parameter '" + tail[0] + "'; it has "
                        + String.join(
                                ", ", inTable.stream().map(Quantity::column).toList())));
        return new Parameter(
                quantity,
                firstDot == lastDot ? "" : path.substring(firstDot + 1, lastDot),
                tail.length == 1 ? Optional.empty() : Optional.of(PeriodRange.parse(tail[1])));
    }

    /** The parameter in words, such as {@code Capacity of plant 3}. */
    public String label() {
        String noun = switch (quantity.table()) {
            case "plants" -> "plant ";
            case "markets" -> "market ";
            default -> "";
        };
        String of =
                element.isEmpty() ? "" : (quantity == Quantity.PRICE_SENSITIVITY ? " in " : " of " + noun) + element;
        if (quantity == Quantity.CARRIER_ARC_COST && element.startsWith("*.")) {
            return "Arc costs of " + element.substring(2) + when();
        }
        return quantity.label() + of + when();
    }

    @Override
    public String toString() {
        return quantity.table() + "." + (element.isEmpty() ? "" : element + ".") + quantity.column()
                + periods.map(run -> "@" + run).orElse("");
    }

    private String when() {
        return periods.map(run -> (run.first() == run.last() ? " in period " : " in periods ") + run)
                .orElse("");
    }
}
