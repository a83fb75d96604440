package org.haulberg.study.run;

import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.whatif.CompensatingSaving;
import org.haulberg.study.whatif.ScenarioSolver;
import org.haulberg.study.whatif.Shift;

/** Makes one run, by the same steps as a direct solve and with no warm start, so it depends on no other run. */
final class RunSolver {
    private RunSolver() {}

    static Run make(StudyPlan plan, int run, int threads, Progress progress) {
        SolverOptions options = plan.study().solver().settings(threads);
        try {
            Result result = Solving.solve(plan.game(run), plan.solver(), options, progress);
            OptionalDouble saving = plan.changes(run).isEmpty()
                    ? OptionalDouble.empty()
                    : saving(plan, run, result, ScenarioSolver.of(plan.solver(), options, progress, plan.game()));
            if (run > 0 && plan.study().design() instanceof MergerScreen screen) {
                return RunSummarizer.ofMerger(result, screen.pairs().get(run - 1));
            }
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
        Scenario changed = plan.scenario(run);
        if (!CompensatingSaving.appliesTo(plan.baseline(), changed)) {
            return OptionalDouble.empty();
        }
        try {
            var npv = new Shift(
                    solver.solve(plan.scenario(0)).accounts().shipper().npv(),
                    merged.accounts().shipper().npv());
            return CompensatingSaving.find(plan.baseline(), changed, npv, solver);
        } catch (SolverException noBaseline) {
            return OptionalDouble.empty();
        }
    }
}
