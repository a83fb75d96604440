package org.haulberg.game;

import java.util.Locale;

/** How the shipper and the carriers arrive at rates and volumes. */
public enum MarketRule {
    /** The carriers post rates, share the duty to carry all demand, and so choose the plants. */
    PAPER,
    /** The shipper chooses the volume on each lane, and the carriers bid for each load. */
    TENDER;

    /** The word used in files: {@code paper} or {@code tender}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
