package org.haulberg.ui.internal.solve;

import java.util.List;
import java.util.Optional;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.Option;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.ui.internal.Ui;

/** The chosen solver and the values of each solver's options, kept in the workspace's preferences. */
public final class SolverSettings {
    /** The relative gap at which any solver may stop. */
    public static final Option.Real GAP = new Option.Real(
            "gap",
            "The relative gap between plan and bound at which a plan counts as optimal.",
            SolverOptions.DEFAULT_GAP,
            0,
            1);
    /** The seconds after which any solver must stop. */
    public static final Option.Real TIME_LIMIT = new Option.Real(
            "time-limit",
            "The seconds after which the best plan so far is returned.",
            SolverOptions.DEFAULT_TIME_LIMIT,
            0,
            1e6);
    /** The most threads that any solver may use. */
    public static final Option.Whole THREADS = new Option.Whole(
            "threads",
            "The most threads to use. The result does not depend on it.",
            SolverOptions.defaults().threads(),
            1,
            4096);
    /** The options that all solvers share. */
    public static final List<Option<?>> SHARED = List.of(GAP, TIME_LIMIT, THREADS);
    /** Stands for the solver's id in the keys of the shared options. */
    public static final String ALL_SOLVERS = "";

    private static final String SOLVER = "solver";

    private SolverSettings() {}

    /** Returns the chosen solver, or the default one if that is no longer installed. */
    public static Optional<SolverInfo> solver() {
        Solvers solvers = Solvers.installed();
        return solvers.find(Ui.preferences().get(SOLVER, Solvers.DEFAULT_ID))
                .or(() -> solvers.all().stream().findFirst());
    }

    /** Chooses the solver for all scenarios. */
    public static void choose(String id) {
        Ui.remember(SOLVER, id);
    }

    /** Returns the settings for one solve with {@code solver}. */
    public static SolverOptions options(SolverInfo solver) {
        SolverOptions options = SolverOptions.defaults()
                .withGap(value(ALL_SOLVERS, GAP))
                .withTimeLimit(value(ALL_SOLVERS, TIME_LIMIT))
                .withThreads(value(ALL_SOLVERS, THREADS));
        for (Option<?> option : solver.options()) {
            Object value = value(solver.id(), option);
            if (!value.equals(option.defaultValue())) {
                options = options.with(option.name(), value.toString());
            }
        }
        return options;
    }

    /** Returns an option's stored value, or its default if there is none that the installed solver allows. */
    public static <T> T value(String solver, Option<T> option) {
        String text = Ui.preferences().get(key(solver, option), "");
        try {
            return text.isEmpty() ? option.defaultValue() : option.parse(text);
        } catch (IllegalArgumentException e) {
            return option.defaultValue();
        }
    }

    /** Stores an allowed value. A default is not stored, so that a later release's default applies. */
    public static void set(String solver, Option<?> option, String text) {
        Ui.remember(key(solver, option), option.parse(text).equals(option.defaultValue()) ? "" : text);
    }

    private static String key(String solver, Option<?> option) {
        return "option:" + solver + ':' + option.name();
    }
}
