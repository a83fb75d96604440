package org.haulberg.game.result;

import java.util.Locale;

/** How much is known about a verified equilibrium. */
public enum Status {
    /** No plan earns the shipper more, up to the gap that was asked for. */
    OPTIMAL,
    /** It is an equilibrium, but a better plan for the shipper has not been ruled out. */
    FEASIBLE;

    /** The word used in results: {@code optimal} or {@code feasible}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
