package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.linear.Vectors;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.PlantFlows;
import org.haulberg.solver.certified.internal.tender.program.ListGeneration;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * The proximal method of multipliers (Rockafellar, 1976) on a {@link Program}: minimise the {@link SmoothedDual}, move
 * its centres and anchor there, stiffen it, and repeat. It needs no interior point, so fleets and costs of 0 are nothing
 * special, and a column that is not used has a volume of exactly 0.
 */
public final class Multipliers {
    private static final int MOST_STEPS = 200;
    private static final int MOST_LOWERING_STEPS = 30;
    private static final double FIRST_STIFFNESS = 25;
    private static final double MOST_STIFFNESS = 1e12;
    /** What a stage multiplies the stiffness by; less while the lanes still gain lists. */
    private static final double STIFFENING = 5;

    private static final double STIFFENING_WITH_NEW_LISTS = 1.5;
    /** An early stage ends when its imbalances are worth this share of the volume that it has moved. */
    private static final double INEXACT = 0.03;
    /** A stage ends when a value has moved this many times the largest so far, as it does without a feasible plan. */
    private static final double RUNAWAY = 100;
    /** The share of its volume that each row is given to find the least values. */
    private static final double TRIFLE = 1e-8;
    /** A residual at which rounding takes over. */
    private static final double EXACT = 1e-12;

    /** Each sample has one in so many markets of the next, and at least so many for each of a period's rows. */
    private static final int SAMPLING = 4;

    private static final int LEAST_SAMPLED_PER_ROW = 3;
    private static final double MOST_SAMPLED_EXTENT = 30;

    private final Program program;
    private final Budget budget;
    private final Sizes sizes;
    private final SmoothedDual dual;
    private final double[] values;
    private final double money;
    private double stiffness = FIRST_STIFFNESS;

    private double bound = Double.POSITIVE_INFINITY;
    private double lag = Double.POSITIVE_INFINITY;
    private double imbalance = Double.POSITIVE_INFINITY;
    private int steps;

    /** Starts with free fleets, and with stock at what it costs to make. */
    public Multipliers(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
        values = new double[program.rows().count()];
        PlantFlows flows = program.plantFlows();
        for (int plant = 0; plant < flows.plants(); plant++) {
            double carried = Double.POSITIVE_INFINITY;
            for (int period = 0; period < flows.periods(); period++) {
                Flow made = program.flow(flows.made(plant, period));
                values[made.to()] = Math.min(carried, made.cost());
                carried = values[made.to()]
                        + program.flow(flows.kept(plant, period)).cost();
            }
        }
        sizes = new Sizes(program, values);
        dual = new SmoothedDual(program, sizes);
        double sum = 0;
        for (int period = 0; period < flows.periods(); period++) {
            sum += sizes.price(period) * sizes.volume(period);
        }
        money = sum;
    }

    /**
     * Runs the first stages, in which every market must weigh most of its offers, on ever larger samples of the markets.
     * A sample can lack a plan where the whole has one, and is then ignored.
     */
    public void startFromSamples() {
        if (program.markets()
                < SAMPLING * LEAST_SAMPLED_PER_ROW * program.rows().perPeriod()) {
            return;
        }
        Multipliers sample = new Multipliers(program.sample(SAMPLING), budget);
        sample.startFromSamples();
        sample.runStage(0);
        if (!sample.isBlocked() && sample.extent() <= MOST_SAMPLED_EXTENT) {
            System.arraycopy(sample.values, 0, values, 0, values.length);
            stiffness = sample.stiffness;
            dual.takeFlowsOf(sample.dual);
        }
    }

    /** Runs one stage. It is solved exactly once the choices lag by less than the given sum of money. */
    public void runStage(double enough) {
        boolean extended = ListGeneration.run(program, values, budget);
        bound = Math.min(bound, dual.anchor(values, stiffness));
        if (isBlocked()) {
            return;
        }
        steps = 0;
        double reach = RUNAWAY * (1 + extent());
        double[] move = new DualNewton(dual, at -> isSolved(enough, MOST_STEPS) || dual.extent(at) > reach).run();
        lag = dual.lag();
        imbalance = dual.imbalance();

        dual.recentre();
        add(move, values);
        if (steps > MOST_STEPS) {
            stiffness = Math.max(FIRST_STIFFNESS, stiffness / STIFFENING);
        } else if (dual.extent(move) <= reach) {
            stiffness = Math.min(MOST_STIFFNESS, stiffness * (extended ? STIFFENING_WITH_NEW_LISTS : STIFFENING));
        }
    }

    /**
     * Where several values fit the best plan, one more unit is worth the least of them. This looks for those, as the values
     * of a program with a trifle more of everything. The plan stays as it is.
     */
    public double[] leastValues() {
        dual.anchor(values, stiffness);
        dual.addSupply(TRIFLE);
        steps = 0;
        double[] least = values();
        add(new DualNewton(dual, at -> isSolved(Double.POSITIVE_INFINITY, MOST_LOWERING_STEPS)).run(), least);
        return least;
    }

    private void add(double[] move, double[] to) {
        Vectors.subtract(to, -1, move, to.length);
        for (int index = program.plantFlows().count(); index < program.flowCount(); index++) {
            Flow use = program.flow(index);
            to[use.to()] = Double.isFinite(use.most()) ? Math.max(0, to[use.to()]) : 0;
        }
    }

    private boolean isSolved(double enough, int mostSteps) {
        budget.checkCancelled();
        if (++steps > mostSteps || budget.expired() || dual.residual() <= EXACT) {
            return true;
        }
        double moved = dual.lag();
        return moved > enough && dual.residualMoney() <= INEXACT * moved * stiffness;
    }

    /** The lowest bound at any anchor so far. */
    public double bound() {
        return bound;
    }

    /** Whether a fixed quantity has no way to its market. */
    public boolean isBlocked() {
        return bound == Double.NEGATIVE_INFINITY;
    }

    /** The bound at any values at which no fleet's is below 0. */
    public double boundAt(double[] at) {
        ListGeneration.run(program, at, budget);
        return dual.anchor(at, stiffness);
    }

    /** About how much more the best plan earns than the last stage's. */
    public double lag() {
        return lag;
    }

    /** The most by which the last stage's plan misses a constraint, as a share of its typical volume. */
    public double imbalance() {
        return imbalance;
    }

    /** The largest value of stock or fleet, in typical prices. It grows without limit if there is no feasible plan. */
    public double extent() {
        return dual.extent(values);
    }

    /** About the present cost of all deliveries. */
    public double money() {
        return money;
    }

    /** The program's typical sizes. */
    public Sizes sizes() {
        return sizes;
    }

    /** The values of all rows after the last stage. */
    public double[] values() {
        return values.clone();
    }

    /** The last stage's shipments in a period. */
    public Shipments shipments(int period) {
        return dual.shipments(period);
    }
}
