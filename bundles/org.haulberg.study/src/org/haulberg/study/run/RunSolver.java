package org.haulberg.study.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.Games;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** Makes one run, by the same steps as a direct solve and with no warm start, so it depends on no other run. */
final class RunSolver {
    private RunSolver() {}

    static Run make(StudyPlan plan, int run, int threads, Progress progress) {
        Scenario scenario;
        try {
            scenario = plan.scenario(run);
        } catch (IllegalArgumentException misfit) {
            return Run.unsolved(RunStatus.INVALID, misfit.getMessage());
        }
        List<Finding> errors = ScenarioValidator.validate(scenario).stream()
                .filter(Finding::isError)
                .toList();
        if (!errors.isEmpty()) {
            String more = errors.size() == 1 ? "" : " (and " + (errors.size() - 1) + " more)";
            return Run.unsolved(RunStatus.INVALID, errors.get(0).message() + more);
        }
        try {
            Result result = Solving.solve(
                    Games.of(scenario), plan.solver(), plan.study().solver().settings(threads), progress);
            return RunSummarizer.of(result, plan.detailed(), run == 0);
        } catch (InfeasibleException infeasible) {
            return Run.unsolved(RunStatus.INFEASIBLE, infeasible.getMessage());
        } catch (SolverException failed) {
            return Run.unsolved(RunStatus.FAILED, failed.getMessage());
        } catch (CancellationException stopped) {
            if (progress.isCancelled()) {
                throw stopped;
            }
            return Run.unsolved(RunStatus.FAILED, "The solver stopped without being asked to.");
        } catch (IllegalArgumentException refused) {
            return Run.unsolved(RunStatus.INVALID, refused.getMessage());
        }
    }
}
