package org.haulberg.io.internal.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.columns.ScenarioTable;

/** The headers that people use in place of a column's own name. One counts only where that name is missing. */
final class HeaderAliases {
    private static final Set<String> PERIODS = Set.of("date", "day", "week", "month", "quarter", "year");
    private static final Map<String, Predicate<String>> LANES = Map.of(
            "plant", Role.ORIGIN::fits,
            "market", Role.DESTINATION::fits,
            "carrier", Role.CARRIER::fits,
            "cost", name -> Role.RATE.fits(name) || Role.FREIGHT.fits(name) || Role.PRICE.fits(name));
    private static final Map<String, Predicate<String>> NODES = Map.of(
            "node", Role.PLACE::isNamedBy,
            "latitude", Role.LATITUDE::isNamedBy,
            "longitude", Role.LONGITUDE::isNamedBy);

    private static final Map<String, Predicate<String>> DEMANDS = Map.of(
            "node",
            Role.DESTINATION::isNamedBy,
            "potential_demand",
            name -> Names.key(name).matches("demand|forecast|quantity|volume"));

    private HeaderAliases() {}

    /** Whether a header can stand for a field. */
    static boolean standsFor(String header, ScenarioTable table, Field field) {
        if (field.name().equals("period")) {
            // Where the period is optional, a column of dates is more likely to say when a cost was agreed.
            return PERIODS.contains(Names.key(header))
                    && (Field.isPerPeriod(table)
                            || table.since() > 1 && !Names.key(header).equals("date"));
        }
        Map<String, Predicate<String>> aliases = switch (table) {
            case LANE_COSTS, SOURCING -> LANES;
            case NODES -> NODES;
            case MARKET_PERIODS -> DEMANDS;
            case PLANT_PERIODS -> Map.of("node", Role.ORIGIN::isNamedBy);
            default -> Map.of();
        };
        return aliases.getOrDefault(field.name(), any -> false).test(header);
    }

    /** Passes the names and the aliases of a table's columns. */
    static Predicate<String> isColumnName(ScenarioTable table) {
        Set<String> keys = Field.keys(table);
        List<Field> fields = Field.of(table);
        return name ->
                keys.contains(Names.key(name)) || fields.stream().anyMatch(field -> standsFor(name, table, field));
    }
}
