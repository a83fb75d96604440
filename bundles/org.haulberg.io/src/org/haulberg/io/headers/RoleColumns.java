package org.haulberg.io.headers;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.haulberg.io.internal.cells.Names;

/**
 * Which column of a table has which role.
 *
 * @param headers the table's headers
 * @param columns the position of each role that has a column
 */
public record RoleColumns(List<String> headers, Map<Role, Integer> columns) {
    /** Keeps copies. */
    public RoleColumns {
        headers = List.copyOf(headers);
        columns = Map.copyOf(columns);
    }

    /**
     * Gives each role its surest header that no other has taken.
     *
     * @param chosen the user's own choices, which come first; -1 leaves a role without a column
     */
    public static RoleColumns recognise(List<String> headers, List<Role> roles, Map<Role, Integer> chosen) {
        record Match(Role role, int column, int rank) {}
        Map<Role, Integer> columns = new EnumMap<>(Role.class);
        columns.putAll(chosen);
        roles.stream()
                .flatMap(role -> IntStream.range(0, headers.size())
                        .mapToObj(column -> new Match(role, column, role.rank(headers.get(column)))))
                .filter(match -> match.rank() >= 0)
                .sorted(Comparator.comparingInt(Match::rank))
                .forEachOrdered(match -> {
                    if (!columns.containsValue(match.column())) {
                        columns.putIfAbsent(match.role(), match.column());
                    }
                });
        columns.values().removeIf(column -> column < 0);
        return new RoleColumns(headers, columns);
    }

    /** The column that a user names: by its very header, or else whatever the letter case, spacing and unit. */
    public static OptionalInt find(List<String> headers, String name) {
        if (headers.contains(name)) {
            return OptionalInt.of(headers.indexOf(name));
        }
        String key = Names.key(name);
        return IntStream.range(0, headers.size())
                .filter(column ->
                        !key.isEmpty() && Names.key(headers.get(column)).equals(key))
                .boxed()
                .sorted(Comparator.comparing(column -> !headers.get(column).equalsIgnoreCase(name)))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** Whether a role has a column. */
    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** A role's column, or -1. */
    public int column(Role role) {
        return columns.getOrDefault(role, -1);
    }

    /** A role's header, or the empty string. */
    public String header(Role role) {
        return has(role) ? headers.get(column(role)) : "";
    }

    /** The unit in brackets after a role's header, or the empty string. */
    public String unit(Role role) {
        return Names.bracketed(header(role));
    }

    /** The headers without a role that could have had this one. */
    public List<String> alternatives(Role role) {
        return IntStream.range(0, headers.size())
                .filter(column -> !columns.containsValue(column) && role.fits(headers.get(column)))
                .mapToObj(headers::get)
                .toList();
    }
}
