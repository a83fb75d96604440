package org.haulberg.solver.certified;

import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;

/** Solves with the certified solver, and verifies the result. */
final class Solves {
    private Solves() {}

    static Result solve(Game game) throws SolverException {
        return solve(game, SolverOptions.defaults());
    }

    static Result solve(Game game, SolverOptions options) throws SolverException {
        return Solving.solve(game, SolverInfo.of("certified", new CertifiedSolver()), options, Progress.NONE);
    }

    static double npv(Result result) {
        return result.accounts().shipper().npv();
    }
}
