package org.haulberg.solver.certified.internal.search;

import java.util.List;
import java.util.PriorityQueue;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.bound.Relaxation;
import org.haulberg.solver.certified.internal.bound.Tie;
import org.haulberg.solver.certified.internal.plan.LocalAscent;
import org.haulberg.solver.certified.internal.plan.Plan;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Window;

/** Branch and bound in one window, best bound first, one node at a time. */
final class BranchAndBound {
    private final Window window;
    private final Ranges ranges;
    private final Relaxation relaxation;
    private final LocalAscent ascent;
    private final Narrowing narrowing;
    private final double tolerance;
    private final PriorityQueue<SearchNode> open = new PriorityQueue<>();
    private Plan best;
    /** The highest bound of any node that was closed. */
    private double closed = Double.NEGATIVE_INFINITY;

    private int created;
    private int visited;

    /** A tree that closes a node when its bound is within {@code tolerance} of the best plan. */
    BranchAndBound(Window window, Plan start, DualPoint duals, double tolerance, Budget budget) {
        this.window = window;
        this.tolerance = tolerance;
        best = start;
        ranges = new Ranges(window, budget.threads());
        relaxation = new Relaxation(window, ranges, budget);
        ascent = new LocalAscent(window, budget);
        narrowing = new Narrowing(window);
        open.add(new SearchNode(Double.POSITIVE_INFINITY, 0, NodeRanges.NONE, duals));
    }

    Window window() {
        return window;
    }

    Plan best() {
        return best;
    }

    /** A proved limit on the value of every plan in the window. */
    double bound() {
        return Math.max(
                Math.max(closed, best.value()),
                open.isEmpty() ? closed : open.peek().bound());
    }

    /** By how much more search could lower the bound. */
    double openGap() {
        return open.isEmpty() ? 0 : Math.max(0, open.peek().bound() - best.value() - tolerance);
    }

    int visited() {
        return visited;
    }

    /** Solves the node with the highest bound, and closes or splits it. */
    void visit() {
        SearchNode node = open.remove();
        visited++;
        node.limits().applyTo(ranges);
        Tie worst = relax(node);
        double bound = Math.min(node.bound(), relaxation.bound());
        DualPoint duals = relaxation.point();
        if (bound > best.value() + tolerance) {
            offer(Plan.feasible(window, relaxation.positions(), 1), duals);
        }
        if (bound <= best.value() + tolerance || worst == null) {
            closed = Math.max(closed, bound);
            return;
        }
        // Splitting first keeps the tie's own range wide enough for both halves.
        List<List<NodeRanges.CellRange>> halves = Branching.split(window, ranges, worst, duals.stockValues());
        List<NodeRanges.CellRange> narrowed =
                narrowing.apply(ranges, relaxation.proof(), relaxation.bound() - best.value());
        NodeRanges shared = new NodeRanges(node.limits(), narrowed);
        for (List<NodeRanges.CellRange> half : halves) {
            List<NodeRanges.CellRange> usable =
                    half.stream().filter(this::overlaps).toList();
            if (usable.stream().anyMatch(range -> range.cell() == worst.cell())) {
                created++;
                open.add(new SearchNode(bound, created, new NodeRanges(shared, usable), duals));
            }
        }
    }

    private boolean overlaps(NodeRanges.CellRange range) {
        return Math.max(range.low(), ranges.low(range.cell())) < Math.min(range.high(), ranges.high(range.cell()));
    }

    /** Lowers the node's bound until what is left to gain is small beside its ties; returns the worst tie, or null. */
    private Tie relax(SearchNode node) {
        relaxation.restart(node.start());
        double enough = 0;
        while (true) {
            boolean more = relaxation.improve(best.value() + tolerance, enough);
            Tie worst = null;
            for (Tie tie : relaxation.ties()) {
                if (tie.excess() > (worst == null ? 0 : worst.excess())) {
                    worst = tie;
                }
            }
            double lead = relaxation.bound() - best.value();
            enough = Math.max(0.1 * tolerance, worst == null ? 0 : 0.2 * Math.min(worst.excess(), lead));
            if (!more || relaxation.error() <= enough && (worst != null || attained())) {
                return worst;
            }
        }
    }

    /** Whether a plan comes close to the bound. The error is only an estimate, and a node without a tie is final. */
    private boolean attained() {
        return relaxation.bound()
                <= Plan.feasible(window, relaxation.positions(), 1).value() + tolerance;
    }

    /** Keeps a plan if it is the best so far. Such plans, and others ever more rarely, are first improved. */
    private void offer(Plan plan, DualPoint duals) {
        Plan improved = plan;
        if (plan.value() > best.value() + tolerance || visited >= 16 && Integer.bitCount(visited) == 1) {
            improved = ascent.improve(plan, duals, LocalAscent.ROUGH).plan();
        }
        if (improved.value() > best.value()) {
            best = improved;
        }
    }
}
