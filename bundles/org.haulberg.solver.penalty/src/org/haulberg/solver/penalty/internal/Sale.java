package org.haulberg.solver.penalty.internal;

import java.util.List;

/**
 * The part of the single-level model that belongs to one market in one period.
 * <p>
 * Equations (44) to (47) give the price, the rates and the multipliers λ and ϖ as linear functions of the route flows
 * h and the market's multiplier m = −μ, so only those remain as variables. The rows are, in order, h ≥ 0, ϖ ≥ 0, m at
 * least the level at which the first carrier enters, and demand at most its potential. Flows are in units of the
 * potential demand, and ϖ and m in units of a typical rate.
 */
final class Sale {
    final int market;
    final int period;
    final double potential;
    final List<Route> routes;
    /** The number of routes; there is one variable more. */
    final int size;

    final int firstVariable;
    final int firstRow;
    /** How each ϖ changes with each variable. */
    final double[][] slope;
    /** Each ϖ where all variables are 0. */
    final double[] opening;
    /** The shipper's loss per unit of each flow, at no flow. */
    final double[] loss;
    /** The Hessian of that loss in the flows. */
    final double[][] curvature;
    /** The present value of carrying the potential demand at a typical rate. */
    final double freight;
    /** The present value at stake here: the freight and the most revenue there can be. */
    final double stake;

    Sale(Demand demand, List<Route> routes, Rivalry rivalry, int firstVariable, int firstRow) {
        this.market = demand.market();
        this.period = demand.period();
        this.potential = demand.potential();
        this.routes = routes;
        this.firstVariable = firstVariable;
        this.firstRow = firstRow;
        size = routes.size();
        slope = new double[size][size + 1];
        opening = new double[size];
        loss = new double[size];
        curvature = new double[size][size];
        double typical = rivalry.typicalRate();
        double turnover = demand.weight() * potential * potential;
        double revenue = turnover / demand.sensitivity();
        freight = turnover * typical;
        stake = freight + revenue / 4;
        double entry = Double.POSITIVE_INFINITY;
        for (int r = 0; r < size; r++) {
            int c = routes.get(r).carrier();
            opening[r] = (routes.get(r).cost() / potential - rivalry.idleRate(c)) / typical / rivalry.pull(c);
            entry = Math.min(entry, opening[r]);
        }
        for (int r = 0; r < size; r++) {
            Route route = routes.get(r);
            int c = route.carrier();
            opening[r] = (opening[r] - entry) * rivalry.pull(c);
            slope[r][size] = -rivalry.pull(c);
            loss[r] = turnover * rivalry.idleRate(c) - revenue;
            for (int k = 0; k < size; k++) {
                int g = routes.get(k).carrier();
                curvature[r][k] = 2 * revenue;
                if (routes.get(k).plant() == route.plant()) {
                    slope[r][k] = (rivalry.inverse(c, g) + (c == g ? 1 / rivalry.own(c) : 0)) / typical;
                    curvature[r][k] -= turnover * (rivalry.inverse(c, g) + rivalry.inverse(g, c));
                }
            }
        }
    }

    /** What a market would buy in a period, and what a unit of profit rate is worth then. */
    record Demand(int market, int period, double potential, double sensitivity, double weight) {}

    int flowRow(int route) {
        return firstRow + route;
    }

    int multiplierRow(int route) {
        return firstRow + size + route;
    }

    int levelRow() {
        return firstRow + 2 * size;
    }

    int demandRow() {
        return levelRow() + 1;
    }

    /** Writes how this sale's rows change with a step. */
    void rows(double[] step, double[] change) {
        double total = 0;
        for (int r = 0; r < size; r++) {
            double sum = 0;
            for (int k = 0; k <= size; k++) {
                sum += slope[r][k] * step[firstVariable + k];
            }
            change[multiplierRow(r)] = sum;
            change[flowRow(r)] = step[firstVariable + r];
            total += step[firstVariable + r];
        }
        change[levelRow()] = step[firstVariable + size];
        change[demandRow()] = -total;
    }

    /** Adds the gradient of {@code Σ price·row} over this sale's rows. */
    void addRowGradient(double[] price, double[] gradient) {
        for (int r = 0; r < size; r++) {
            gradient[firstVariable + r] += price[flowRow(r)] - price[demandRow()];
            for (int k = 0; k <= size; k++) {
                gradient[firstVariable + k] += slope[r][k] * price[multiplierRow(r)];
            }
        }
        gradient[firstVariable + size] += price[levelRow()];
    }

    /** Adds {@code factor} times the loss's Hessian times the flows that start at {@code from} in {@code flows}. */
    void addCurvature(double factor, double[] flows, int from, double[] gradient) {
        for (int r = 0; r < size; r++) {
            double sum = 0;
            for (int k = 0; k < size; k++) {
                sum += curvature[r][k] * flows[from + k];
            }
            gradient[firstVariable + r] += factor * sum;
        }
    }
}
