package org.haulberg.solver.certified.internal.tender;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.haulberg.game.Game;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Iteration;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.tender.dual.Multipliers;
import org.haulberg.solver.certified.internal.tender.plan.Cutback;
import org.haulberg.solver.certified.internal.tender.plan.FirstUnitValues;
import org.haulberg.solver.certified.internal.tender.plan.SlackValues;
import org.haulberg.solver.certified.internal.tender.plan.TenderPlan;
import org.haulberg.solver.certified.internal.tender.program.LaneOffers;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * One solve under the tender rule: stages of {@link Multipliers} until the plan keeps its limits and its values prove it.
 * It uses no warm start, because plans can tie, and the one chosen must depend on the game alone.
 */
public final class TenderSolve {
    private static final int MOST_STAGES = 80;
    /** The last digits cost few steps, and the difference between two results needs them. */
    private static final double WIDEST_GAP = 1e-9;
    /** What the plan may lag by, as a share of all costs, when the NPV is near 0; below it is rounding. */
    private static final double LEAST_LAG = 1e-14;
    /** The share of a row's typical volume by which the plan may miss it. */
    private static final double BALANCED = 1e-10;
    /** Values above this many typical prices, or this many stages, raise the question whether there is any plan. */
    private static final double SUSPECT_EXTENT = 100;

    private static final int SUSPECT_STAGES = 20;

    private final Game game;
    private final Progress progress;
    private final Budget budget;
    private final Gaps gaps;
    private final double wantedGap;
    private Program program;
    private Multipliers multipliers;
    private boolean mayBeInfeasible;

    /** A solve whose time runs from now. */
    public TenderSolve(Game game, SolverOptions options, Progress progress) {
        this.game = game;
        this.progress = progress;
        budget = new Budget(options.timeLimit(), options.threads(), progress);
        gaps = new Gaps(game);
        wantedGap = options.gap();
    }

    /** The best plan with its values of stock and fleets; at the time limit, the plan so far. */
    public Solution run() throws SolverException {
        progress.stage("Pricing the tenders");
        program = Program.profit(game, new LaneOffers(game, budget.threads()), budget.threads());
        mayBeInfeasible = program.hasFixedQuantities();
        progress.stage("Valuing stock and fleets");
        multipliers = new Multipliers(program, budget);
        multipliers.startFromSamples();
        double strictness = Math.min(wantedGap, WIDEST_GAP);
        for (int stage = 0; stage < MOST_STAGES && (stage == 0 || !budget.expired()); stage++) {
            double scale = Math.min(multipliers.money(), gaps.scale(multipliers.bound()));
            double enough = Math.max(strictness * scale, LEAST_LAG * multipliers.money());
            multipliers.runStage(enough);
            if (multipliers.isBlocked() || multipliers.extent() > SUSPECT_EXTENT || stage == SUSPECT_STAGES) {
                requireFeasible();
            }
            progress.iteration(new Iteration(Double.NaN, multipliers.bound(), multipliers.imbalance()));
            if (multipliers.lag() <= enough && multipliers.imbalance() <= BALANCED) {
                Optional<Solution> proved = prove(new TenderPlan(program, multipliers::shipments));
                if (proved.isPresent()) {
                    return proved.get();
                }
                strictness /= 10;
            }
        }
        return unfinished();
    }

    private void requireFeasible() throws InfeasibleException {
        if (mayBeInfeasible) {
            mayBeInfeasible = false;
            List<Shortfall> shortfalls =
                    Shortfalls.of(program, multipliers.sizes().price(0), budget);
            if (!shortfalls.isEmpty()) {
                throw new InfeasibleException(game, shortfalls);
            }
        }
    }

    private Optional<Solution> prove(TenderPlan plan) {
        return prove(plan, multipliers.leastValues()).or(() -> prove(plan, multipliers.values()));
    }

    private Optional<Solution> prove(TenderPlan plan, double[] values) {
        SlackValues.settle(program, plan, values);
        double bound = multipliers.boundAt(values);
        double allowed = Math.min(wantedGap / 2, 10 * WIDEST_GAP) * gaps.scale(plan.npv());
        boolean proved = Math.abs(bound - plan.npv()) <= Math.max(allowed, LEAST_LAG * multipliers.money());
        return proved ? Optional.of(solution(plan, values, bound)) : Optional.empty();
    }

    private Solution unfinished() throws SolverException {
        requireFeasible();
        IntFunction<Shipments> shipments = multipliers::shipments;
        if (!Cutback.apply(program, shipments)) {
            shipments = Shortfalls.deliveries(program, multipliers.sizes().price(0), budget.grace());
            if (!Cutback.apply(program, shipments)) {
                throw new SolverException(
                        budget.expired()
                                ? "The time limit ended before the fixed quantities were met."
                                : "The fixed quantities could not be met to the last digits.");
            }
        }
        TenderPlan plan = new TenderPlan(program, shipments);
        double[] values = multipliers.values();
        double[] settled = values.clone();
        SlackValues.settle(program, plan, settled);
        double bound = multipliers.boundAt(values);
        double settledBound = multipliers.boundAt(settled);
        return settledBound <= bound ? solution(plan, settled, settledBound) : solution(plan, values, bound);
    }

    private Solution solution(TenderPlan plan, double[] values, double bound) {
        progress.iteration(new Iteration(plan.npv(), Math.max(bound, plan.npv()), 0));
        FirstUnitValues.fill(program, values);
        Rows rows = program.rows();
        double[][] stock = new double[rows.plants()][rows.periods()];
        double[][] fleets = new double[game.carriers().count()][rows.periods()];
        for (int period = 0; period < rows.periods(); period++) {
            for (int row = 0; row < rows.perPeriod(); row++) {
                double[] ofRow = row < rows.plants() ? stock[row] : fleets[rows.carrier(row - rows.plants())];
                ofRow[period] = values[rows.index(period, row)];
            }
        }
        return Solution.of(plan.equilibrium())
                .withUpperBound(Math.max(bound, plan.npv()))
                .withShadowPrices(new ShadowPrices(game, stock, fleets));
    }
}
