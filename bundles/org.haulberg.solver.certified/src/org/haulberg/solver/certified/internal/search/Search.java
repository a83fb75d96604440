package org.haulberg.solver.certified.internal.search;

import java.util.Optional;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.bound.Relaxation;
import org.haulberg.solver.certified.internal.plan.LocalAscent;
import org.haulberg.solver.certified.internal.plan.Plan;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/** One search for the best plan: the root bound, a plan from it, and branching while their gap is too wide. */
public final class Search {
    /** Gaps below this are lost in rounding. */
    private static final double LEAST_GAP = 1e-12;
    /** From this many cells on, the shortcut usually succeeds. */
    private static final int MANY_CELLS = 2_000;

    /**
     * What a search found.
     *
     * @param best the best plan, polished unless time ran out
     * @param bound a proved limit on the NPV
     * @param root where the root relaxation ended; a good start for a similar game
     */
    public record Outcome(LocalAscent.LocalOptimum best, double bound, DualPoint root) {}

    private final Window whole;
    private final Gaps gaps;
    private final double targetGap;
    private final Budget budget;
    private final Progress progress;
    private LocalAscent.LocalOptimum best;
    private double bound = Double.POSITIVE_INFINITY;

    /** A search that stops at the given relative gap, or when its budget is spent. */
    public Search(Window whole, Gaps gaps, double targetGap, Budget budget, Progress progress) {
        this.whole = whole;
        this.gaps = gaps;
        this.targetGap = Math.max(targetGap, LEAST_GAP);
        this.budget = budget;
        this.progress = progress;
    }

    /** Searches, from the root of a similar game if there is one. */
    public Outcome run(Optional<DualPoint> warmStart) {
        progress.stage("Bounding the NPV");
        Relaxation relaxation = new Relaxation(whole, new Ranges(whole, budget.threads()), budget);
        relaxation.restart(warmStart.isPresent() ? warmStart.get() : DualPoint.atCost(whole));
        if (whole.cells() >= MANY_CELLS) {
            tryShortcut(relaxation);
        }
        if (best == null || unfinished()) {
            solveRoot(relaxation);
        }
        DualPoint root = relaxation.point();
        // A better plan can have an NPV nearer to 0, and then needs a closer search.
        double searched = Double.POSITIVE_INFINITY;
        while (unfinished() && tolerance() < 0.9 * searched) {
            progress.stage("Branching");
            searched = tolerance();
            branch(root);
        }
        return new Outcome(best, bound, root);
    }

    /**
     * Among many cells, ties matter little, yet settling them is most of the root's work. So a plan is polished from a
     * rough root, and the bound at that plan's own values of stock usually proves it.
     */
    private void tryShortcut(Relaxation relaxation) {
        relaxation.approach(rootTolerance(relaxation));
        tighten(relaxation);
        progress.stage("Polishing the plan");
        offer(relaxation.positions(), relaxation.point());
        relaxation.restartAtPlan(best.duals());
        tighten(relaxation);
    }

    /** Minimises the bound and polishes a plan from there, unless the bound proves the shortcut's plan on its way. */
    private void solveRoot(Relaxation relaxation) {
        double proving = best == null ? Double.NEGATIVE_INFINITY : best.plan().value() + tolerance();
        boolean more = true;
        double enough = 0;
        while (more) {
            more = relaxation.improve(proving, enough);
            tighten(relaxation);
            enough = 0.1 * rootTolerance(relaxation);
            more &= relaxation.error() > enough;
        }
        if (best == null || bound > proving) {
            progress.stage("Polishing the plan");
            offer(relaxation.positions(), relaxation.point());
        }
    }

    private double rootTolerance(Relaxation relaxation) {
        return Math.min(targetGap, 1e-6) * gaps.scale(relaxation.bound());
    }

    private void tighten(Relaxation relaxation) {
        bound = Math.min(bound, relaxation.bound());
        report();
    }

    private void branch(DualPoint root) {
        WindowedSearch windows = new WindowedSearch(whole, root, best.plan(), tolerance(), budget);
        int nodes = 0;
        do {
            while (unfinished() && windows.visitNext()) {
                bound = Math.min(bound, windows.bound());
                nodes++;
                // Often at first, then every few percent of the work so far.
                if (nodes % (1 + Integer.highestOneBit(nodes) / 32) == 0) {
                    report();
                }
            }
            offer(windows.positions(), root);
        } while (unfinished() && windows.join(best.plan()));
    }

    private void offer(double[] positions, DualPoint guess) {
        LocalAscent.LocalOptimum optimum = new LocalAscent(whole, budget.grace())
                .improve(Plan.feasible(whole, positions, budget.threads()), guess, LocalAscent.POLISHED);
        if (best == null || optimum.plan().value() > best.plan().value()) {
            best = optimum;
        }
        report();
    }

    private boolean unfinished() {
        return !(bound - best.plan().value() <= tolerance()) && !budget.expired();
    }

    /** The gap to reach, in money, with room for the rounding in adding up the final accounts. */
    private double tolerance() {
        return 0.95 * targetGap * gaps.scale(best.plan().value());
    }

    private void report() {
        progress.iteration(new Iteration(best == null ? Double.NaN : best.plan().value(), bound, Double.NaN));
    }
}
