package org.haulberg.io.internal.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haulberg.model.numbers.CurrencyMark;

/** The currencies that the numbers of one reading show. Nothing is converted, so they must all be one. */
public final class Currencies {
    /** A column of a sheet, by its position. */
    public record ColumnOf(Origin origin, int column) {}

    private record Sighting(CurrencyMark mark, Place place) {}

    private final Faults faults;
    private final Map<ColumnOf, Sighting> byColumn = new LinkedHashMap<>();
    private final Set<List<Object>> reported = new HashSet<>();

    Currencies(Faults faults) {
        this.faults = faults;
    }

    /** Notes a cell's currency. The first cell of each other currency in its column is an error. */
    void add(ColumnOf column, CurrencyMark mark, Supplier<Place> place) {
        Sighting first = byColumn.get(column);
        if (first != null && !first.mark().agreesWith(mark)) {
            if (reported.add(List.of(column, mark.codes()))) {
                faults.error(
                        place.get(),
                        "the column has two currencies, " + mark.text() + " here and "
                                + first.mark().text() + " in " + first.place().within()
                                + "; nothing is converted, so give all amounts in one");
            }
        } else if (first == null || mark.codes().size() < first.mark().codes().size()) {
            byColumn.put(column, new Sighting(mark, place.get()));
        }
    }

    /** The most telling mark that a column has shown, such as USD rather than $. */
    public Optional<CurrencyMark> of(ColumnOf column) {
        return Optional.ofNullable(byColumn.get(column)).map(Sighting::mark);
    }

    /**
     * Once all is read, reports each column whose currency is not that of its unit. Where the unit names no currency,
     * it warns of columns that differ from each other.
     *
     * @param units each column's unit, such as the scenario's money unit; null or empty if it has none
     */
    public void check(Function<ColumnOf, String> units) {
        List<Sighting> unstated = new ArrayList<>();
        byColumn.forEach((column, seen) -> {
            String unit = units.apply(column);
            Optional<CurrencyMark> stated = CurrencyMark.in(unit);
            String cause = "the amount is in " + seen.mark().text() + ", but ";
            if (unit == null || unit.isBlank()) {
                unstated.add(seen);
            } else if (stated.isEmpty()) {
                faults.warning(
                        seen.place(),
                        cause + "the scenario's money is in " + Names.quote(unit) + "; nothing was converted");
            } else if (!stated.get().agreesWith(seen.mark())) {
                faults.error(
                        seen.place(),
                        cause + "the scenario's money is in " + Names.shorten(unit)
                                + "; nothing is converted, so convert the amounts or change the money unit");
            }
        });
        for (int i = 1; i < unstated.size(); i++) {
            Sighting seen = unstated.get(i);
            unstated.subList(0, i).stream()
                    .filter(other -> !other.mark().agreesWith(seen.mark()))
                    .findFirst()
                    .ifPresent(other -> faults.warning(
                            seen.place(),
                            "the amount is in " + seen.mark().text() + ", but that of "
                                    + other.place().file() + ", "
                                    + other.place().within() + " is in "
                                    + other.mark().text()
                                    + "; nothing was converted"));
        }
    }
}
