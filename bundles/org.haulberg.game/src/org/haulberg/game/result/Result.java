package org.haulberg.game.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.internal.Rules;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Solution;

/** A verified solution with all that follows from it: what views, reports and files show. It is immutable. */
public final class Result {
    private final Solution solution;
    private final SolverRun run;
    private final List<Residual> residuals;
    private final Accounts accounts;
    private final OptionalDouble gap;
    private ArcFlows arcFlows;

    /** Adds up a solution that passed verification with the given residuals. */
    public Result(Solution solution, SolverRun run, List<Residual> residuals) {
        this.solution = solution;
        this.run = run;
        this.residuals = List.copyOf(residuals);
        accounts = Accounts.of(solution.equilibrium());
        OptionalDouble bound = solution.upperBound();
        gap = bound.isEmpty()
                ? bound
                : OptionalDouble.of(new Gaps(game()).between(accounts.shipper().npv(), bound.getAsDouble()));
    }

    /** The game that was solved. Its routes are {@code game().routing()}. */
    public Game game() {
        return solution.equilibrium().game();
    }

    /** Prices, demand, production, stock, rates and volumes. */
    public Equilibrium equilibrium() {
        return solution.equilibrium();
    }

    /** What the solver returned; the warm start for solving a changed game. */
    public Solution solution() {
        return solution;
    }

    /** Which solver found it, and how. */
    public SolverRun run() {
        return run;
    }

    /** The verifier's largest violation of each condition. */
    public List<Residual> residuals() {
        return residuals;
    }

    /** Each player's NPV and its parts. */
    public Accounts accounts() {
        return accounts;
    }

    /** The proved limit on the shipper's NPV, which rounding never puts below the NPV; empty without a proof. */
    public OptionalDouble upperBound() {
        OptionalDouble bound = solution.upperBound();
        return bound.isEmpty()
                ? bound
                : OptionalDouble.of(
                        Math.max(bound.getAsDouble(), accounts.shipper().npv()));
    }

    /** The relative gap between the shipper's NPV and the bound; empty without a proof. */
    public OptionalDouble gap() {
        return gap;
    }

    /** Whether the gap that was asked for has been proved. */
    public Status status() {
        return gap.isPresent() && gap.getAsDouble() <= run.targetGap() ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** The value of stock, capacity and fleets, if the solver gives it. */
    public Optional<ShadowPrices> shadowPrices() {
        return solution.shadowPrices();
    }

    /** The flows on the arcs. The first call works them out, which takes a moment on a large network. */
    public synchronized ArcFlows arcFlows() {
        if (arcFlows == null) {
            arcFlows = new ArcFlows(equilibrium());
        }
        return arcFlows;
    }

    /** Sentences about what a user should not overlook, such as a carrier that hauls at a loss. */
    public List<String> warnings() {
        return Rules.of(game()).warnings(equilibrium(), accounts);
    }
}
