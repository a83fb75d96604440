package org.haulberg.game.result;

import java.util.List;
import org.haulberg.game.solver.Iteration;

/**
 * How a result came about.
 *
 * @param id the solver's id
 * @param version the solver's version
 * @param seconds the time spent routing and solving; not starting, reading, verifying or writing
 * @param targetGap the relative gap that was asked for
 * @param iterations the steps that the solver reported, in order
 */
public record SolverRun(String id, String version, double seconds, double targetGap, List<Iteration> iterations) {
    /** Copies the list. */
    public SolverRun {
        iterations = List.copyOf(iterations);
    }
}
