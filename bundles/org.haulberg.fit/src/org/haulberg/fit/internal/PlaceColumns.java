package org.haulberg.fit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;

/**
 * Numbers the origins and destinations of a history or a card. Where a column of cities has one of states or countries beside
 * it, cities that share a name stay apart, as "Portland, ME" and "Portland, OR". The others keep their bare names.
 */
public final class PlaceColumns {
    private static final int LISTED = 4;

    private final int origin;
    private final int originRegion;
    private final int destination;
    private final int destinationRegion;
    private final NameIndex places = new NameIndex(List.of());
    private final NameIndex cities = new NameIndex(List.of());
    private final List<Integer> cityOfPlace = new ArrayList<>();

    public PlaceColumns(RoleTable table) {
        origin = table.columns().column(Role.ORIGIN);
        originRegion = regionColumn(table, Role.ORIGIN);
        destination = table.columns().column(Role.DESTINATION);
        destinationRegion = regionColumn(table, Role.DESTINATION);
    }

    public int origin(Row row) {
        return of(row.cell(origin).text(), row.cell(originRegion).text());
    }

    public int destination(Row row) {
        return of(row.cell(destination).text(), row.cell(destinationRegion).text());
    }

    /** The names, by their numbers. */
    public List<String> names() {
        Map<Integer, Long> namesakes =
                cityOfPlace.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return IntStream.range(0, cityOfPlace.size())
                .mapToObj(place -> namesakes.get(cityOfPlace.get(place)) > 1
                        ? places.names().get(place)
                        : cities.names().get(cityOfPlace.get(place)))
                .toList();
    }

    /** A line on the cities that their regions told apart, if there are any. */
    public Optional<String> namesakes() {
        List<String> longer = new ArrayList<>(names());
        longer.removeAll(cities.names());
        return longer.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "places of one name, told apart by state or country: " + RoleTable.quoted(longer, LISTED));
    }

    public Optional<String> joinedSpellings() {
        return places.joinedSpellings();
    }

    private int of(String city, String region) {
        int place = places.of(region.isEmpty() ? city : city + ", " + region);
        if (place == cityOfPlace.size()) {
            cityOfPlace.add(cities.of(city));
        }
        return place;
    }

    private static int regionColumn(RoleTable table, Role role) {
        boolean ofCities = Names.key(table.columns().header(role)).matches(".*(city|town)(name)?");
        return table.columns().alternatives(role).stream()
                .filter(header -> ofCities && Names.key(header).matches(".*(state|province|country)(code)?"))
                .findFirst()
                .map(table.data().names()::indexOf)
                .orElse(-1);
    }
}
