package org.haulberg.ui.internal.whatif;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.haulberg.game.solver.Progress;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Revision;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.SolveOutcome;
import org.haulberg.ui.internal.solve.SolveState;
import org.haulberg.ui.internal.solve.SolveState.Phase;

/**
 * Solves one side of a comparison of files or saved versions.
 *
 * @param name what the user calls that side
 * @param scenario its scenario, which nobody changes, once it is read; or an {@link InputException}
 */
public record VersionSolver(String name, CompletableFuture<Scenario> scenario) {

    /** Waits for the scenario and solves it, off the UI thread. An outcome without a result names this side. */
    public SolveOutcome solve(Progress progress) {
        SolveOutcome outcome;
        try {
            outcome = SolveOutcome.of(Snapshot.of(scenario.join(), new Revision(0, 0)), null, progress);
        } catch (CompletionException unread) {
            if (unread.getCause() instanceof InputException bad) {
                return SolveOutcome.without(Phase.BLOCKED, bad.problems().get(0).toString());
            }
            Ui.log().error("Cannot read " + name, unread.getCause());
            outcome = SolveOutcome.without(Phase.FAILED, "It cannot be read; the Error Log has the details.");
        }
        SolveState state = outcome.state();
        return outcome.solved() != null ? outcome : SolveOutcome.without(state.phase(), name + ": " + state.message());
    }
}
