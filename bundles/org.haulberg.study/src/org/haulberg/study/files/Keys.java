package org.haulberg.study.files;

import java.util.List;

/** The keys of a study file. Stored studies depend on them. */
public final class Keys {
    public static final String VERSION = "haulberg_study";
    public static final String NAME = "name";
    public static final String NOTES = "notes";
    public static final String SCENARIO = "scenario";
    public static final String SOLVER = "solver";
    public static final String GAP = "gap";
    public static final String TIME_LIMIT = "time_limit";
    public static final String OPTIONS = "options";

    public static final String SWEEP = "sweep";
    public static final String PARAMETER = "parameter";
    public static final String BY = "by";
    public static final String STEPS = "steps";

    public static final String TORNADO = "tornado";
    public static final String PLAYER = "player";
    public static final String LOW = "low";
    public static final String HIGH = "high";
    public static final String PARAMETERS = "parameters";

    public static final String MONTE_CARLO = "monte_carlo";
    public static final String DRAWS = "draws";
    public static final String SEED = "seed";
    public static final String UNCERTAIN = "uncertain";
    public static final String DISTRIBUTION = "distribution";
    public static final String PER = "per";
    public static final String GROUP = "group";

    public static final String VARIANTS = "variants";
    public static final String CHANGES = "changes";
    public static final String MERGER_SCREEN = "merger_screen";
    public static final String INVOLVING = "involving";
    public static final String TOP = "top";

    /** A study has exactly one of these. */
    public static final List<String> DESIGNS = List.of(SWEEP, TORNADO, MONTE_CARLO, VARIANTS, MERGER_SCREEN);

    /** The order in which keys are written; any others follow. */
    static final List<String> ORDER = List.of(
            VERSION,
            NAME,
            NOTES,
            SCENARIO,
            SOLVER,
            GAP,
            TIME_LIMIT,
            OPTIONS,
            SWEEP,
            TORNADO,
            MONTE_CARLO,
            VARIANTS,
            MERGER_SCREEN,
            PARAMETER,
            BY,
            STEPS,
            DISTRIBUTION,
            PER,
            GROUP,
            PLAYER,
            LOW,
            HIGH,
            PARAMETERS,
            DRAWS,
            SEED,
            UNCERTAIN,
            CHANGES);

    private Keys() {}
}
