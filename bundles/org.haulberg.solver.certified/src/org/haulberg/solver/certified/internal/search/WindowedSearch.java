package org.haulberg.solver.certified.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.bound.DualPoint;
import org.haulberg.solver.certified.internal.plan.Plan;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * One {@link BranchAndBound} for each window of the horizon. Ties in different windows hardly affect each other: one tree would
 * have to try all their combinations, while here their work only adds up. The trees' bounds add up to a bound for the
 * horizon. Windows whose best plans do not fit together are joined, at worst until one is left.
 */
final class WindowedSearch {
    private final Window whole;
    private final DualPoint duals;
    private final WindowBoundaries boundaries;
    private final double tolerance;
    private final Budget budget;
    private List<BranchAndBound> trees = new ArrayList<>();

    /** Cuts the horizon where the root relaxation allows; {@code tolerance} is the gap to reach, in money. */
    WindowedSearch(Window whole, DualPoint duals, Plan best, double tolerance, Budget budget) {
        this.whole = whole;
        this.duals = duals;
        this.tolerance = tolerance;
        this.budget = budget;
        boundaries = new WindowBoundaries(whole, duals);
        cutAt(boundaries.cuts(), best);
    }

    /** A proved limit on the NPV; infinite until every tree has visited its root. */
    double bound() {
        double sum = 0;
        for (BranchAndBound tree : trees) {
            sum += tree.bound();
        }
        return sum;
    }

    /** Visits a node where that promises most; false if the trees' gaps are small enough already. */
    boolean visitNext() {
        BranchAndBound chosen = null;
        double most = 0;
        double gap = 0;
        for (BranchAndBound tree : trees) {
            gap += tree.bound() - tree.best().value();
            double promise = tree.openGap() / (tree.visited() + 10);
            if (promise > most) {
                most = promise;
                chosen = tree;
            }
        }
        if (chosen == null || gap <= tolerance / 2) {
            return false;
        }
        chosen.visit();
        return true;
    }

    /** The positions of the trees' best plans, side by side. */
    double[] positions() {
        double[] positions = new double[whole.cells()];
        for (BranchAndBound tree : trees) {
            double[] part = tree.best().positions();
            System.arraycopy(part, 0, positions, tree.window().first() * whole.markets(), part.length);
        }
        return positions;
    }

    /** Joins the windows that promise more than a plan for the horizon gets from them; false if only one is left. */
    boolean join(Plan plan) {
        if (trees.size() == 1) {
            return false;
        }
        double[] regrets = new double[trees.size()];
        double regret = 0;
        TreeSet<Integer> cuts = new TreeSet<>(List.of(whole.periods()));
        List<Integer> order = new ArrayList<>();
        for (int index = 0; index < regrets.length; index++) {
            regrets[index] =
                    trees.get(index).best().value() - valueIn(trees.get(index).window(), plan);
            regret += regrets[index];
            cuts.add(trees.get(index).window().first());
            order.add(index);
        }
        order.sort(Comparator.comparingDouble(index -> -regrets[index]));
        for (int index : order) {
            int boundary = stockMismatch(index, plan) >= stockMismatch(index + 1, plan) ? index : index + 1;
            cuts.remove(trees.get(boundary).window().first());
            regret -= regrets[index];
            if (regret <= tolerance / 4) {
                break;
            }
        }
        cutAt(List.copyOf(cuts), plan);
        return true;
    }

    /** How badly the trees on both sides of the boundary before a tree disagree about the stock that crosses it. */
    private double stockMismatch(int index, Plan plan) {
        if (index == 0 || index == trees.size()) {
            return Double.NEGATIVE_INFINITY;
        }
        BranchAndBound before = trees.get(index - 1);
        BranchAndBound after = trees.get(index);
        int boundary = after.window().first();
        double[] prices = boundaries.prices(boundary);
        double stockMismatch = 0;
        for (int plant = 0; plant < prices.length; plant++) {
            double sold = before.best()
                    .flows()[before.window().flows().kept(plant, before.window().periods() - 1)];
            double bought = after.best().flows()[after.window().flows().opening(plant)];
            stockMismatch += Math.abs((sold - bought) * prices[plant]);
        }
        return stockMismatch;
    }

    /** What a plan for the horizon is worth in a window, with its own stock bought and sold at the boundaries. */
    private double valueIn(Window part, Plan plan) {
        double value = 0;
        for (int cell = 0; cell < part.cells(); cell++) {
            double position = plan.positions()[part.first() * part.markets() + cell];
            value += part.weight(cell / part.markets()) * part.curve(cell).profitAt(position);
        }
        double[] flows = new DualPoint(duals.stockValues(), plan.flows())
                .within(whole, part)
                .flows();
        for (int index = 0; index < flows.length; index++) {
            value -= part.flows().get(index).cost() * flows[index];
        }
        return value;
    }

    /** Has one tree between each two cuts, keeping those that are there already. */
    private void cutAt(List<Integer> cuts, Plan plan) {
        List<BranchAndBound> next = new ArrayList<>();
        for (int index = 0; index + 1 < cuts.size(); index++) {
            int from = cuts.get(index);
            int to = cuts.get(index + 1);
            next.add(trees.stream()
                    .filter(tree ->
                            tree.window().first() == from && tree.window().periods() == to - from)
                    .findFirst()
                    .orElseGet(() -> newTree(boundaries.window(from, to), plan)));
        }
        trees = next;
    }

    private BranchAndBound newTree(Window part, Plan plan) {
        int from = part.first() * part.markets();
        Plan start = Plan.feasible(part, Arrays.copyOfRange(plan.positions(), from, from + part.cells()), 1);
        double share = 0.1 * tolerance * part.periods() / whole.periods();
        return new BranchAndBound(part, start, duals.within(whole, part), share, budget);
    }
}
