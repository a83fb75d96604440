package org.haulberg.game.solver;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The settings of one solve: those that all solvers share, and the values of a solver's own {@link Option}s. */
public final class SolverOptions {
    /** The relative gap at which a plan counts as optimal, unless another is asked for. */
    public static final double DEFAULT_GAP = 1e-6;

    /** The time limit in seconds, unless another is asked for. */
    public static final double DEFAULT_TIME_LIMIT = 60;

    private final double gap;
    private final double timeLimit;
    private final int threads;
    private final Map<String, String> values;
    private final Solution warmStart;

    private SolverOptions(double gap, double timeLimit, int threads, Map<String, String> values, Solution warmStart) {
        this.gap = gap;
        this.timeLimit = timeLimit;
        this.threads = threads;
        this.values = values;
        this.warmStart = warmStart;
    }

    /** The default gap and time limit, on all cores. */
    public static SolverOptions defaults() {
        return new SolverOptions(
                DEFAULT_GAP, DEFAULT_TIME_LIMIT, Runtime.getRuntime().availableProcessors(), Map.of(), null);
    }

    /** The relative gap between plan and bound at which to stop. */
    public double gap() {
        return gap;
    }

    /** The seconds after which to return the best plan so far. */
    public double timeLimit() {
        return timeLimit;
    }

    /** The most threads to use. The result must not depend on it. */
    public int threads() {
        return threads;
    }

    /** The solution of a similar game, such as the one before an edit. Its game may differ in any way. */
    public Optional<Solution> warmStart() {
        return Optional.ofNullable(warmStart);
    }

    /** The value of one of the solver's own options, or its default. */
    public <T> T get(Option<T> option) {
        String text = values.get(option.name());
        return text == null ? option.defaultValue() : option.parse(text);
    }

    /** The solver's own options that were given, as text by name. */
    public Map<String, String> given() {
        return values;
    }

    /** These settings with another gap, from 0 to 1. */
    public SolverOptions withGap(double newGap) {
        if (!(newGap >= 0 && newGap <= 1)) {
            throw new IllegalArgumentException("The gap must be from 0 to 1, not " + newGap + ".");
        }
        return new SolverOptions(newGap, timeLimit, threads, values, warmStart);
    }

    /** These settings with another time limit. */
    public SolverOptions withTimeLimit(double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("The time limit must be 0 seconds or more, not " + seconds + ".");
        }
        return new SolverOptions(gap, seconds, threads, values, warmStart);
    }

    /** These settings with another number of threads. */
    public SolverOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of threads must be 1 or more, not " + count + ".");
        }
        return new SolverOptions(gap, timeLimit, count, values, warmStart);
    }

    /** These settings with a solution to start from. */
    public SolverOptions withWarmStart(Solution earlier) {
        return new SolverOptions(gap, timeLimit, threads, values, earlier);
    }

    /** These settings with a value for one of the solver's own options. */
    public SolverOptions with(String name, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value);
        return new SolverOptions(gap, timeLimit, threads, Collections.unmodifiableMap(more), warmStart);
    }
}
