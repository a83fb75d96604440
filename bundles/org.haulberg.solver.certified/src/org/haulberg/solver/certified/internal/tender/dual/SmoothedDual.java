package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.game.Parallel;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/**
 * The bound as a function of the values of stock and fleets, made smooth by holding every choice to a centre. Its
 * gradient is what each row has to spare. Its argument is the move from an anchor, which keeps all digits however stiff
 * the function is.
 */
final class SmoothedDual {
    /** The columns below which a second thread costs more than it saves. */
    private static final int PARALLEL_COLUMNS = 8_000;

    /** How many times more freely the values leave their anchor than the choices their centres. */
    private static final double FREEDOM = 100;
    /** The share of its typical value that a row moves in a step when nothing holds it. */
    private static final double TRUST = 0.6;
    /** A step foresees the columns within this share of the typical price, and this many times what a stage moves. */
    private static final double NEAR = 0.005;

    private static final double NEAR_STAGES = 0.5;

    /** A value above this many typical ones sets its own scale. */
    private static final double LARGE = 3;

    private final Program program;
    private final Sizes sizes;
    private final PeriodMarkets[] markets;
    private final FlowChoices flows;
    private final NewtonSystem system;
    private final double[] typicalValues;
    /** By row: the scale of its value, which grows with a large one; its typical volume; and the one over the other. */
    private final double[] scales;

    private double[] volumes;
    private final double[] responses;
    private double anchoring;
    private double extra;
    private double near;
    private double[] move;
    private double[] gradient;

    SmoothedDual(Program program, Sizes sizes) {
        this.program = program;
        this.sizes = sizes;
        markets = new PeriodMarkets[program.rows().periods()];
        Arrays.setAll(markets, period -> new PeriodMarkets(program, period, sizes));
        flows = new FlowChoices(program);
        system = new NewtonSystem(program.rows());
        typicalValues = sizes.rowValues();
        scales = new double[typicalValues.length];
        responses = new double[typicalValues.length];
    }

    /**
     * Starts a stage, and returns the bound at its anchor.
     *
     * @param stiffness the share of its volume that a choice moves when it gains its whole price
     */
    double anchor(double[] values, double stiffness) {

        volumes = sizes.rowVolumes();
        Arrays.setAll(scales, row -> Math.max(typicalValues[row], Math.abs(values[row]) / LARGE));
        Arrays.setAll(responses, row -> volumes[row] / scales[row]);
        anchoring = 1 / (FREEDOM * stiffness);
        near = NEAR + NEAR_STAGES / stiffness;
        extra = 0;
        move = null;
        flows.anchor(values, responses, stiffness);
        Parallel.forEach(program.threads(), markets.length, period -> markets[period].anchor(values, stiffness));
        double bound = flows.earnings();
        for (PeriodMarkets period : markets) {
            bound += period.screening().isBlocked()
                    ? Double.NEGATIVE_INFINITY
                    : period.screening().earnings();
        }

        return bound;
    }

    /** Gives every row that has a supply a share of its volume for nothing until the next anchor, which draws the values down. */
    void addSupply(double share) {
        extra = share;
        anchoring = Math.min(anchoring, share / FREEDOM);
    }

    int size() {
        return responses.length;
    }

    /** The gradient after a move. The choices stay as they are there. */
    double[] gradient(double[] at) {
        if (!Arrays.equals(at, move)) {

            move = at;
            double[] spare = new double[at.length];
            Parallel.forEach(threads(), markets.length, period -> markets[period].evaluate(at, spare));
            flows.evaluate(at, spare);
            for (int row = 0; row < spare.length; row++) {
                spare[row] +=
                        anchoring * responses[row] * at[row] + (program.isSupplied(row) ? extra * volumes[row] : 0);
            }
            gradient = spare;
        }
        return gradient;
    }

    /**
     * The Newton direction at the last move. A row that nothing answers to would move without limit, so each is damped
     * by its imbalance.
     */
    double[] direction() {

        double squares = 0;
        for (int row = 0; row < gradient.length; row++) {
            squares += gradient[row] * gradient[row] / (volumes[row] * volumes[row]);
        }
        double typical = Math.sqrt(squares / gradient.length);
        double[] imbalances = new double[gradient.length];
        double[] downhill = new double[gradient.length];
        system.clear();
        for (int row = 0; row < gradient.length; row++) {
            imbalances[row] = Math.abs(gradient[row]) + typical * volumes[row];
            system.addDiagonal(row, anchoring * responses[row] + imbalances[row] / (TRUST * scales[row]));
            downhill[row] = -gradient[row];
        }

        flows.addCurvature(imbalances, system);
        return system.solve(
                (block, period) -> markets[period].addCurvature(block, imbalances, near), downhill, program.threads());
    }

    private int threads() {
        int work = 0;
        for (PeriodMarkets period : markets) {
            work += period.work();
        }
        return work < PARALLEL_COLUMNS ? 1 : program.threads();
    }

    /** The largest entry of the last gradient, as a share of its row's volume. */
    double residual() {
        double largest = 0;
        for (int row = 0; row < gradient.length; row++) {
            largest = Math.max(largest, Math.abs(gradient[row]) / volumes[row]);
        }
        return largest;
    }

    /** The most by which the last choices miss a constraint, as a share of its row's volume; more if its value is large. */
    double imbalance() {
        double largest = 0;
        for (int row = 0; row < gradient.length; row++) {
            double missed = Math.abs(gradient[row] - anchoring * responses[row] * move[row]) / volumes[row];
            largest = Math.max(largest, missed * scales[row] / typicalValues[row]);
        }
        return largest;
    }

    /** What the last gradient is worth at typical values. */
    double residualMoney() {
        double sum = 0;
        for (int row = 0; row < gradient.length; row++) {
            sum += Math.abs(gradient[row]) * typicalValues[row];
        }
        return sum;
    }

    /** The largest entry of a move, as a share of its row's typical value. */
    double extent(double[] values) {
        double largest = 0;
        for (int row = 0; row < values.length; row++) {
            largest = Math.max(largest, Math.abs(values[row]) / typicalValues[row]);
        }
        return largest;
    }

    /** About how much money the last choices lose by being held to their centres. */
    double lag() {
        double[] lags = new double[markets.length];
        Parallel.forEach(threads(), markets.length, period -> lags[period] = markets[period].lag());
        double lag = flows.lag(volumes);
        for (double ofPeriod : lags) {
            lag += ofPeriod;
        }
        return lag;
    }

    /** Makes the last choices the centres. The next call must be {@link #anchor}. */
    void recentre() {
        flows.recentre();
        Parallel.forEach(program.threads(), markets.length, period -> markets[period].recentre());
    }

    /** Takes over the centres of production, stock and fleets from a program with the same flows. */
    void takeFlowsOf(SmoothedDual other) {
        flows.takeCentresOf(other.flows);
    }

    /** The markets' centres in a period. */
    Shipments shipments(int period) {
        return markets[period].centre();
    }
}
