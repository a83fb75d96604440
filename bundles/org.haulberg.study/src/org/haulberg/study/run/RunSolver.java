package org.haulberg.study.run;

import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.whatif.CompensatingSaving;
import org.haulberg.study.whatif.ScenarioSolver;
import org.haulberg.study.whatif.Shift;

/** Makes one run, by the same steps as a direct solve and with no warm start, so it depends on no other run. */
final class RunSolver {
    private RunSolver() {}

    static Run make(StudyPlan plan, int run, int threads, Progress progress) {
        var solver = ScenarioSolver.of(plan.solver(), plan.study().solver().settings(threads), progress, plan.game());
        try {
            Scenario scenario = plan.scenario(run);
            Result result = solver.solve(scenario);
            OptionalDouble saving = CompensatingSaving.appliesTo(plan.changes(run), scenario)
                    ? saving(plan, run, result, solver)
                    : OptionalDouble.empty();
            return RunSummarizer.of(result, plan.depth(), run == 0, saving);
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

    private static OptionalDouble saving(StudyPlan plan, int run, Result merged, ScenarioSolver solver) {
        try {
            var npv = new Shift(
                    solver.solve(plan.scenario(0)).accounts().shipper().npv(),
                    merged.accounts().shipper().npv());
            return CompensatingSaving.find(plan.changes(run), plan.scenario(run), npv, solver);
        } catch (SolverException noBaseline) {
            return OptionalDouble.empty();
        }
    }
}
