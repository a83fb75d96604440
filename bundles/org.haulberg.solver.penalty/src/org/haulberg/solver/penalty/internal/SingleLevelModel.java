package org.haulberg.solver.penalty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haulberg.game.Game;

/**
 * Constraints (40) to (48) with every equality eliminated: a set of linear rows that must not be negative. It is
 * immutable, so that several starts can share it.
 */
final class SingleLevelModel {
    /** Below this share of the mean stake, a sale or period is not weighted down further. */
    private static final double LEAST_IMPORTANCE = 1e-4;

    final Game game;
    final Rivalry rivalry;
    /** The markets and periods in which something can be sold. */
    final List<Sale> sales = new ArrayList<>();

    final Stocks stocks;
    final int periods;
    final int variables;
    final int rows;
    /** The number of route flows. */
    final int flows;
    /** The unit of money: the mean stake of a sale. */
    final double money;
    /** Each row's weight in the barrier, so that small markets and late periods are solved as exactly as the rest. */
    final double[] rowWeight;

    SingleLevelModel(Game game) {
        this.game = game;
        rivalry = new Rivalry(game.carriers());
        periods = game.periods().count();
        RouteSets routeSets = new RouteSets(game);
        int flowCount = 0;
        double stakes = 0;
        for (int period = 0; period < periods; period++) {
            for (int market = 0; market < game.markets().count(); market++) {
                double potential = game.markets().potentialDemand(market, period);
                List<Route> routes = potential > 0 ? routeSets.into(market, period) : List.of();
                if (!routes.isEmpty()) {
                    Sale.Demand demand = new Sale.Demand(
                            market,
                            period,
                            potential,
                            game.markets().priceSensitivity(market),
                            game.periods().weight(period));
                    int first = flowCount + sales.size();
                    Sale sale = new Sale(demand, routes, rivalry, first, 2 * first);
                    sales.add(sale);
                    flowCount += sale.size;
                    stakes += sale.stake;
                }
            }
        }
        flows = flowCount;
        int saleVariables = flows + sales.size();
        stocks = new Stocks(game, sales, saleVariables, 2 * saleVariables);
        variables = saleVariables + stocks.stages * stocks.plants;
        rows = 2 * saleVariables + 3 * stocks.stages * stocks.plants;
        money = sales.isEmpty() ? dearestRow() : stakes / sales.size();
        rowWeight = rowWeights();
    }

    /** A sale's stake in the unit of money. */
    double importance(Sale sale) {
        return Math.max(sale.stake / money, LEAST_IMPORTANCE);
    }

    /** How every row changes with a step in the variables. */
    double[] rowChange(double[] step) {
        double[] change = new double[rows];
        for (Sale sale : sales) {
            sale.rows(step, change);
        }
        stocks.rows(step, change);
        return change;
    }

    /** The gradient of {@code Σ price·row}. */
    double[] rowGradient(double[] price) {
        double[] gradient = new double[variables];
        for (Sale sale : sales) {
            sale.addRowGradient(price, gradient);
        }
        stocks.addRowGradient(price, gradient);
        return gradient;
    }

    private double dearestRow() {
        double[] costs = new double[rows];
        stocks.addCosts(1, costs);
        double dearest = Arrays.stream(costs).max().orElse(0);
        return dearest > 0 ? dearest : 1;
    }

    private double[] rowWeights() {
        double[] weights = new double[rows];
        for (Sale sale : sales) {
            Arrays.fill(weights, sale.firstRow, sale.demandRow() + 1, importance(sale));
        }
        double heaviest = Math.max(game.periods().weight(0), game.periods().weight(periods - 1));
        for (int t = 0; t < stocks.stages; t++) {
            double weight = Math.max(game.periods().weight(stocks.period(t)) / heaviest, LEAST_IMPORTANCE);
            Arrays.fill(weights, stocks.stockRow(t, 0), stocks.stockRow(t + 1, 0), weight);
        }
        return weights;
    }
}
