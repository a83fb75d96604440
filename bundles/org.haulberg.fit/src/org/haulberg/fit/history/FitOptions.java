package org.haulberg.fit.history;

import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.fit.places.Gazetteer;
import org.haulberg.model.dates.CalendarUnit;

/**
 * What a user can say about a fit.
 *
 * @param period by default a month, or what the dates name if that is longer
 * @param spread the cost spread, if it is known
 * @param margin the carriers' profit as a share of all spend, if that is known
 * @param maxMarkup the most that a carrier adds to its cost; by default the scenario's default, marked as assumed
 * @param elasticity makes demand elastic around the history's prices
 * @param places the coordinates of the origins and destinations
 */
public record FitOptions(
        Optional<CalendarUnit> period,
        OptionalDouble spread,
        OptionalDouble margin,
        OptionalDouble maxMarkup,
        OptionalDouble elasticity,
        Optional<Gazetteer> places) {
    /** Takes all from the history. */
    public static final FitOptions DEFAULT = new FitOptions(
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty());

    private static final double MOST = 100;

    /** Refuses values that make no sense, with a sentence for the user. */
    public FitOptions {
        require(spread.isEmpty() || margin.isEmpty(), "Give the spread or the margin, not both: each sets the other.");
        require(
                spread.stream().allMatch(value -> value >= SpreadSearch.LEAST && value <= SpreadSearch.MOST),
                "The spread must lie from 0.001 to 10; 0.1 is usual. At 0 the cheapest carrier would take all.");
        require(
                margin.stream().allMatch(value -> value > 0 && value < 1),
                "The margin must lie above 0 and below 1: write 0.12 or 12%.");
        require(
                maxMarkup.stream().allMatch(value -> value >= 0 && value <= MOST),
                "The largest markup must lie from 0 to 100; 0.8 means 80% above cost.");
        require(
                elasticity.stream().allMatch(value -> value > 1 && value <= MOST),
                "The elasticity must lie above 1, and at most at 100.");
    }

    /** These options with other coordinates. */
    public FitOptions withPlaces(Optional<Gazetteer> other) {
        return new FitOptions(period, spread, margin, maxMarkup, elasticity, other);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
