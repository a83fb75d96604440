package org.haulberg.fit.places;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How plants are joined to markets by distance.
 *
 * @param costPerKm the cost of hauling one unit for one kilometre
 * @param detour how much longer the way is than the great circle
 * @param nearest joins each market to only so many plants
 * @param replace first removes the scenario's arcs
 * @param places coordinates for the nodes
 */
public record ConnectOptions(
        double costPerKm, double detour, OptionalInt nearest, boolean replace, Optional<Gazetteer> places) {
    /** Usual for roads. */
    public static final double USUAL_DETOUR = 1.2;

    private static final double LARGEST = 1e12;

    /** Refuses values that make no sense, with a sentence for the user. */
    public ConnectOptions {
        if (!(costPerKm > 0 && costPerKm < LARGEST)) {
            throw new IllegalArgumentException("The cost per km must be a number above 0.");
        } else if (!(detour >= 1 && detour < LARGEST)) {
            throw new IllegalArgumentException(
                    "The detour must be at least 1: 1.2 makes a way 20% longer than the great circle.");
        } else if (nearest.orElse(1) < 1) {
            throw new IllegalArgumentException("The number of nearest plants must be at least 1.");
        }
    }

    /** These options with other coordinates. */
    public ConnectOptions withPlaces(Optional<Gazetteer> other) {
        return new ConnectOptions(costPerKm, detour, nearest, replace, other);
    }
}
