package org.haulberg.study.whatif;

import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.Games;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** Solves a scenario with some solver and settings. */
@FunctionalInterface
public interface ScenarioSolver {
    /**
     * The verified result.
     *
     * @throws IllegalArgumentException with a message for the user if the scenario is not valid
     */
    Result solve(Scenario scenario) throws SolverException;

    /**
     * One that validates, and then goes the way of a direct solve.
     *
     * @param like a game whose routes and lanes are shared where they are the same, which changes no digit
     */
    static ScenarioSolver of(SolverInfo solver, SolverOptions options, Progress progress, Game like) {
        return scenario -> {
            requireValid(scenario);
            return Solving.solve(Games.of(scenario).reusing(like), solver, options, progress);
        };
    }

    /** Throws an IllegalArgumentException with the scenario's first error, if it has any. */
    static void requireValid(Scenario scenario) {
        List<Finding> errors = ScenarioValidator.validate(scenario).stream()
                .filter(Finding::isError)
                .toList();
        if (!errors.isEmpty()) {
            String more = errors.size() == 1 ? "" : " (and " + (errors.size() - 1) + " more)";
            throw new IllegalArgumentException(errors.get(0).message() + more);
        }
    }
}
