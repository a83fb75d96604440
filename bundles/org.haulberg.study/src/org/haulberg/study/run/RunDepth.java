package org.haulberg.study.run;

/** How much a study keeps of each run. */
enum RunDepth {
    /** Each player's outcome. */
    OUTCOMES(""),
    /** Also the catalogue's figures of the players. */
    PLAYERS("players "),
    /** All measures, and the plan's summary. */
    ALL("figures ");

    private final String keyPrefix;

    RunDepth(String keyPrefix) {
        this.keyPrefix = keyPrefix;
    }

    /** What keeps a run's key apart from that of the same change at another depth. Stored logs depend on it. */
    String keyPrefix() {
        return keyPrefix;
    }
}
