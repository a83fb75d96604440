package org.haulberg.game.internal.paper;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.ResponsePath;

/** The best change of one price in a plan, when production in the same period makes up for it and stocks stay. */
final class Repricing {
    private final Equilibrium plan;
    private final Game game;
    private final int market;
    private final int period;
    private final int plants;
    /** 1, or 0 if what is sold in this period comes out of no stock. */
    private final double drawn;
    /** What each plant would make if the market bought nothing; may be negative. */
    private final double[] base;

    private double best;
    private double bestPosition;

    Repricing(Equilibrium plan, int market, int period) {
        this.plan = plan;
        this.market = market;
        this.period = period;
        game = plan.game();
        plants = game.plants().count();
        drawn = Math.signum(game.periods().span(period));
        base = new double[plants];
    }

    /** Walks the carriers' answers, and returns the most NPV that the change can add. */
    double search(ResponsePath path) {
        double now = plan.price(market, period) * plan.demand(market, period);
        for (int plant = 0; plant < plants; plant++) {
            base[plant] = plan.production(plant, period);
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                double volume = plan.volume(plant, market, carrier, period);
                base[plant] -= drawn * volume;
                now -= volume * (plan.rate(plant, market, carrier, period) + unitCost(plant));
            }
        }
        best = now;
        double[] shipped = new double[plants];
        double[] slope = new double[plants];
        path.start(market, period);
        while (path.next()) {
            slope[path.plant()] += path.slopeChange();
            searchPiece(path, shipped, slope);
            for (int plant = 0; plant < plants; plant++) {
                shipped[plant] += slope[plant] * path.length();
            }
        }
        return game.periods().weight(period) * (best - now);
    }

    private void searchPiece(ResponsePath path, double[] shipped, double[] slope) {
        double potential = game.markets().potentialDemand(market, period);
        double sensitivity = game.markets().priceSensitivity(market);
        double value = path.demand() * (potential - path.demand()) / sensitivity - path.bill();
        double rise = path.demandSlope() * (potential - 2 * path.demand()) / sensitivity - path.billSlope();
        double bend = -path.demandSlope() * path.demandSlope() / sensitivity - path.billCurvature();
        double from = 0;
        double to = path.length();
        for (int plant = 0; plant < plants; plant++) {
            value -= unitCost(plant) * shipped[plant];
            rise -= unitCost(plant) * slope[plant];
            double made = base[plant] + drawn * shipped[plant];
            double room = game.plants().capacity(plant, period) - made;
            double rate = drawn * slope[plant];
            if (rate != 0) {
                from = Math.max(from, (rate > 0 ? -made : room) / rate);
                to = Math.min(to, (rate > 0 ? room : -made) / rate);
            } else if (made < 0 || room < 0) {
                return;
            }
        }
        if (from <= to) {
            double turn = bend < 0 ? -rise / (2 * bend) : rise + bend * (from + to) > 0 ? to : from;
            double along = Math.max(from, Math.min(to, turn));
            double profit = value + (rise + bend * along) * along;
            if (profit > best) {
                best = profit;
                bestPosition = path.position() + along;
            }
        }
    }

    /** The plan with the change that {@link #search} found. */
    Equilibrium plan(ResponsePath path) {
        Equilibrium.Builder changed = Equilibrium.builder(game);
        for (int z = 0; z < game.periods().count(); z++) {
            for (int plant = 0; plant < plants; plant++) {
                changed.plant(plant, z, plan.production(plant, z), plan.stock(plant, z));
            }
            for (int j = 0; j < game.markets().count(); j++) {
                changed.market(j, z, plan.price(j, z), plan.demand(j, z));
                for (int plant = 0; plant < plants; plant++) {
                    for (int c = 0; c < game.carriers().count(); c++) {
                        changed.lane(plant, j, c, z, plan.rate(plant, j, c, z), plan.volume(plant, j, c, z));
                    }
                }
            }
        }
        double[] shipped = new double[plants];
        path.start(market, period);
        path.write(bestPosition, changed, shipped);
        for (int plant = 0; plant < plants; plant++) {
            changed.plant(plant, period, base[plant] + drawn * shipped[plant], plan.stock(plant, period));
        }
        return changed.build();
    }

    private double unitCost(int plant) {
        return drawn * game.plants().productionCost(plant, period);
    }
}
