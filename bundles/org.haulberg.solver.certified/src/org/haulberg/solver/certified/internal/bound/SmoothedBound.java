package org.haulberg.solver.certified.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.haulberg.solver.certified.internal.Budget;
import org.haulberg.solver.certified.internal.linear.BlockTridiagonal;
import org.haulberg.solver.certified.internal.problem.Ranges;
import org.haulberg.solver.certified.internal.problem.Scales;
import org.haulberg.solver.certified.internal.problem.Window;

/**
 * The Lagrangian bound U(σ) of a window, and the smooth convex function that Newton's method minimises in its place.
 *
 * <p>U prices the stock balances and lets every market and flow choose freely, so it bounds the NPV at any σ. The
 * smooth function charges each choice, and σ itself, a quadratic penalty for leaving its centre. The stiffer it is,
 * the closer it follows U. Each evaluation gives both, so the bound never rests on the smoothing or on convergence.
 */
final class SmoothedBound {
    /** The pull of σ to its centre, beside the markets' response. It only keeps the Hessian regular. */
    private static final double ANCHORING = 1e-3;

    private final Window window;
    private final Budget budget;
    private final MarketTerms[] markets;
    /** The derivatives of all terms but the flows. */
    private final Evaluation evaluation;

    private final double[] gradient;
    private final double[] response;
    private final double[] point;
    private final double[] centre;
    private final FlowTerms flows;
    private final StepModel model;
    private final IntConsumer periodTask = this::evaluatePeriod;
    private double stiffness;
    private double marketStiffness;
    private boolean current;
    private double smoothed;
    private double mixed;
    private double movement;
    private double least;
    private double[] leastAt;

    SmoothedBound(Window window, Ranges ranges, Budget budget) {
        this.window = window;
        this.budget = budget;
        markets = new MarketTerms[window.periods()];
        response = new double[window.balances()];
        window.forEachPeriod(budget.threads(), period -> markets[period] = new MarketTerms(window, ranges, period));
        Arrays.setAll(response, balance -> window.scales().response(window.first() + balance / window.plants()));
        evaluation = new Evaluation(window.periods(), window.plants());
        point = new double[window.balances()];
        centre = new double[point.length];
        gradient = new double[point.length];
        flows = new FlowTerms(window, response);
        model = new StepModel(window, flows.twin());
    }

    /** Starts afresh from a point, after the ranges have changed. */
    void restart(DualPoint from, double newStiffness) {
        System.arraycopy(from.stockValues(), 0, point, 0, point.length);
        flows.restart(from.flows());
        least = Double.POSITIVE_INFINITY;
        leastAt = point.clone();
        recentre(newStiffness, newStiffness);
        moveTo(from.stockValues());
    }

    /** Moves all centres to the last point evaluated, and sets the stiffness of the flows and of the markets. */
    void recentre(double ofFlows, double ofMarkets) {
        stiffen(ofFlows, ofMarkets);
        System.arraycopy(point, 0, centre, 0, point.length);
        flows.recentre();
        for (MarketTerms terms : markets) {
            terms.recentre();
        }
    }

    /** Sets the stiffness of the flows and of the markets. */
    void stiffen(double ofFlows, double ofMarkets) {
        stiffness = ofFlows;
        marketStiffness = ofMarkets;
        model.kinks().forget();
        current = false;
    }

    /** Evaluates everything at the given values of stock, unless that has just been done. */
    void moveTo(double[] stockValues) {
        if (current && Arrays.equals(point, stockValues)) {
            return;
        }
        budget.checkCancelled();
        System.arraycopy(stockValues, 0, point, 0, point.length);
        evaluation.clear();
        window.forEachPeriod(budget.threads(), periodTask);
        double anchor = 0;
        for (int balance = 0; balance < point.length; balance++) {
            double pull = anchoring(balance);
            double moved = point[balance] - centre[balance];
            anchor += pull * moved * moved / 2;
            evaluation.gradient()[balance] += pull * moved;
            evaluation.hessian().addDiagonal(balance, pull);
        }
        model.kinks().observe(point, evaluation.gradient());
        System.arraycopy(evaluation.gradient(), 0, gradient, 0, gradient.length);
        flows.evaluate(point, stiffness, gradient);
        double exact = flows.exact();
        mixed = flows.mixed();
        double penalty = flows.penalty();
        for (MarketTerms terms : markets) {
            exact += terms.exact();
            mixed += terms.exact() - terms.lag();
            penalty += terms.penalty();
        }
        smoothed = mixed - penalty + anchor;
        movement = penalty + anchor;
        if (exact < least) {
            least = exact;
            leastAt = point.clone();
        }
        current = true;
    }

    double[] point() {
        return point.clone();
    }

    double value() {
        return smoothed;
    }

    /** The size of all penalties: how far the point and the choices are from their centres, in money. */
    double movement() {
        return movement;
    }

    double[] gradient() {
        return gradient.clone();
    }

    /** The Newton step from the last point evaluated; none, if it would gain no more than {@code noise}. */
    StepModel.Step step(double noise) {
        return model.step(point, evaluation, stiffness, noise);
    }

    /** The Hessian that gave the last step. */
    BlockTridiagonal hessian() {
        return model.hessian();
    }

    /** The least value of U since the restart. */
    double least() {
        return least;
    }

    double[] leastAt() {
        return leastAt;
    }

    /** An estimate of how far {@link #least} is above the minimum of U. */
    double error() {
        Scales scales = window.scales();
        double error = Math.max(0, least - mixed);
        for (int balance = 0; balance < point.length; balance++) {
            double doubt = 0.01 * scales.stockValue(window.first() + balance / window.plants());
            error += Math.abs(imbalance(balance)) * (Math.abs(point[balance] - centre[balance]) + doubt);
        }
        return error;
    }

    /** The share of the error that comes from markets that lag behind their best choice. */
    double marketLag() {
        double lag = 0;
        for (MarketTerms terms : markets) {
            lag += terms.lag();
        }
        return lag;
    }

    /** The largest relative imbalance of stock, or gain of a flow that could still move. */
    double residual() {
        double worst = 0;
        for (int balance = 0; balance < point.length; balance++) {
            worst = Math.max(worst, Math.abs(imbalance(balance)) / quantity(balance));
        }
        for (int index = 0; index < window.flows().count(); index++) {
            worst = Math.max(
                    worst,
                    flows.moved(index)
                            / (stiffness * quantity(window.flows().get(index).balance())));
        }
        return worst;
    }

    DualPoint dualPoint() {
        return new DualPoint(point.clone(), flows.amounts());
    }

    double[] positions() {
        double[] positions = new double[window.cells()];
        for (MarketTerms terms : markets) {
            terms.copyPositions(positions);
        }
        return positions;
    }

    List<Tie> ties() {
        List<Tie> ties = new ArrayList<>();
        for (MarketTerms terms : markets) {
            ties.addAll(terms.ties());
        }
        return ties;
    }

    private void evaluatePeriod(int period) {
        markets[period].evaluate(point, marketStiffness, evaluation);
    }

    private double anchoring(int balance) {
        return ANCHORING * response[balance] / stiffness;
    }

    private double imbalance(int balance) {
        return gradient[balance] - anchoring(balance) * (point[balance] - centre[balance]);
    }

    private double quantity(int balance) {
        return window.scales().quantity(window.first() + balance / window.plants());
    }
}
