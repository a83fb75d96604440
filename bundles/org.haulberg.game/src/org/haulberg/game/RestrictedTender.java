package org.haulberg.game;

import java.util.List;
import java.util.TreeSet;

/**
 * A part of a lane's volume that is tendered without some carriers. The rest of the volume is tendered openly.
 *
 * @param lane the lane's index in {@link Game#lanes()}
 * @param without the indices of the carriers that are left out, ascending
 * @param volume per unit of time
 */
public record RestrictedTender(int lane, int period, List<Integer> without, double volume) {
    /** Copies and sorts the list. */
    public RestrictedTender {
        without = List.copyOf(new TreeSet<>(without));
    }
}
