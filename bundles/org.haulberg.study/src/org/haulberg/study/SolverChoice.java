package org.haulberg.study;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.SolverOptions;

/**
 * The solver of a study's runs, and all its settings that can change a result.
 *
 * @param id        the solver's id
 * @param gap       the relative gap at which a run stops
 * @param timeLimit the seconds that one run may take
 * @param options   the solver's own options, as text by name
 */
public record SolverChoice(String id, double gap, double timeLimit, Map<String, String> options) {
    /** The default solver with its default settings. */
    public static final SolverChoice DEFAULT =
            new SolverChoice(Solvers.DEFAULT_ID, SolverOptions.DEFAULT_GAP, SolverOptions.DEFAULT_TIME_LIMIT, Map.of());

    /** Refuses a gap or a time limit out of range, and sorts the options. */
    public SolverChoice {
        SolverOptions.defaults().withGap(gap).withTimeLimit(timeLimit);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** The settings for one solve on so many threads. */
    public SolverOptions settings(int threads) {
        SolverOptions settings =
                SolverOptions.defaults().withGap(gap).withTimeLimit(timeLimit).withThreads(threads);
        for (Map.Entry<String, String> option : options.entrySet()) {
            settings = settings.with(option.getKey(), option.getValue());
        }
        return settings;
    }
}
