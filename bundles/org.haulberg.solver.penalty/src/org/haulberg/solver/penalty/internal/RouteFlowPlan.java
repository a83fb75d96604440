package org.haulberg.solver.penalty.internal;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;

/** Reads prices, rates, volumes, production and stock off a point of the model. */
final class RouteFlowPlan {
    /** A flow or production below this share of its scale is what the barrier has left of a 0. */
    private static final double TRACE = 1e-9;

    private final SingleLevelModel model;
    private final Game game;
    private final double[] slack;
    private final Equilibrium.Builder plan;
    /** By period and plant. */
    private final double[][] shipped;

    private RouteFlowPlan(SingleLevelModel model, double[] slack) {
        this.model = model;
        this.slack = slack;
        game = model.game;
        plan = Equilibrium.builder(game);
        shipped = new double[model.periods][model.stocks.plants];
    }

    static Equilibrium at(SingleLevelModel model, double[] slack) {
        RouteFlowPlan reading = new RouteFlowPlan(model, slack);
        Game game = model.game;
        double[][] none = new double[game.plants().count()][game.carriers().count()];
        for (int market = 0; market < game.markets().count(); market++) {
            for (int period = 0; period < model.periods; period++) {
                reading.sell(market, period, none);
            }
        }
        for (Sale sale : model.sales) {
            reading.sell(sale.market, sale.period, reading.volumes(sale));
        }
        for (int plant = 0; plant < model.stocks.plants; plant++) {
            reading.produce(plant);
        }
        return reading.plan.build();
    }

    /** By plant and carrier. */
    private double[][] volumes(Sale sale) {
        double[][] volumes = new double[game.plants().count()][game.carriers().count()];
        for (int r = 0; r < sale.size; r++) {
            double flow = slack[sale.flowRow(r)];
            if (flow > TRACE) {
                volumes[sale.routes.get(r).plant()][sale.routes.get(r).carrier()] += flow * sale.potential;
            }
        }
        return volumes;
    }

    private void sell(int market, int period, double[][] volumes) {
        double potential = game.markets().potentialDemand(market, period);
        double demand = 0;
        for (int plant = 0; plant < volumes.length; plant++) {
            double[] lane = volumes[plant];
            for (int carrier = 0; carrier < lane.length; carrier++) {
                double rate = 0;
                for (int rival = 0; rival < lane.length; rival++) {
                    rate += model.rivalry.inverse(carrier, rival) * (potential - lane[rival]);
                }
                plan.lane(plant, market, carrier, period, Math.max(0, rate), lane[carrier]);
                demand += lane[carrier];
                shipped[period][plant] += lane[carrier];
            }
        }
        plan.market(
                market, period, Math.max(0, potential - demand) / game.markets().priceSensitivity(market), demand);
    }

    /** Keeps as close to the point's stocks as capacity allows, so that the balance holds to rounding. */
    private void produce(int plant) {
        Stocks stocks = model.stocks;
        double stock = game.plants().initialStock(plant);
        for (int period = 0; period < model.periods; period++) {
            double span = game.periods().span(period);
            double made = 0;
            if (span > 0) {
                int stage = stocks.stage(period);
                double above = slack[stocks.stockRow(stage, plant)];
                double floor = stocks.floor(stage, plant);
                double aim = floor + (above > TRACE * span ? above * stocks.unit : 0);
                double capacity = game.plants().capacity(plant, period);
                made = Math.max(0, Math.min(capacity, shipped[period][plant] + (aim - stock) / span));
                stock = Math.max(floor, stock + span * (made - shipped[period][plant]));
            }
            plan.plant(plant, period, made, stock);
        }
    }
}
