package org.haulberg.study;

import org.haulberg.study.design.Design;
import org.haulberg.study.design.Sweep;

/**
 * A question about a scenario, answered by solving it many times with changes.
 *
 * @param name     a title, or empty
 * @param notes    anything worth saying about it, or empty
 * @param scenario the baseline's path, relative to the study's file and with forward slashes
 * @param solver   what solves each run
 * @param design   what is varied
 */
public record Study(String name, String notes, String scenario, SolverChoice solver, Design design) {
    /** The name, or else what is done. */
    public String title() {
        if (name.isBlank() && design instanceof Sweep sweep) {
            return "Sweep of "
                    + String.join(
                            " and ",
                            sweep.axes().stream()
                                    .map(axis -> axis.parameter().toString())
                                    .toList());
        }
        return name.isBlank() ? design.title() : name;
    }

    /** This study with another design. */
    public Study with(Design other) {
        return new Study(name, notes, scenario, solver, other);
    }
}
