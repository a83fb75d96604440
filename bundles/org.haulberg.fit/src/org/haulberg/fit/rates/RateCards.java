package org.haulberg.fit.rates;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.fit.Imported;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.TableOutline;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.RateMatrix;
import org.haulberg.io.headers.Role;
import org.haulberg.io.headers.RoleColumns;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;

/** Turns a rate card, a list of lanes or a plant-by-market matrix, into lane costs. */
public final class RateCards {
    /** The roles of a list's columns. The carrier is optional. */
    public static final List<Role> ROLES = List.of(Role.ORIGIN, Role.DESTINATION, Role.CARRIER, Role.RATE);

    /** A column of prices or costs stands in for the rate. */
    private static final List<Role> RECOGNISED =
            Stream.concat(ROLES.stream(), Stream.of(Role.PRICE, Role.FREIGHT)).toList();

    private RateCards() {}

    /** The top of a card, with the columns that would be read. A matrix has none with a role. */
    public static TableOutline outline(Path file, TableChoices choices) throws InputException {
        TableOutline top = TableOutline.read(file, RECOGNISED, choices);
        Map<Role, Integer> read = new EnumMap<>(Role.class);
        if (!choices.columns().isEmpty()
                || RateMatrix.of(top.columns().headers()).isEmpty()) {
            ROLES.forEach(role -> read.put(
                    role, top.columns().column(role == Role.RATE ? CardReader.rateRole(top.columns()) : role)));
            read.values().removeIf(column -> column < 0);
        }
        return new TableOutline(
                top.sheets(), top.sheet(), new RoleColumns(top.columns().headers(), read), top.firstRows());
    }

    /**
     * Reads a CSV file or a workbook.
     *
     * @param base the scenario that takes the rates, and is changed even if they are refused; without one, a scenario is started
     */
    public static Imported read(Path file, TableChoices choices, RateOptions options, Optional<Scenario> base)
            throws InputException {
        try (RoleTable table = RoleTable.open(file, RECOGNISED, choices)) {
            CardReader card = new CardReader(table, choices.columns().keySet());
            return new CardImport(file, table, options, base).add(card);
        }
    }
}
