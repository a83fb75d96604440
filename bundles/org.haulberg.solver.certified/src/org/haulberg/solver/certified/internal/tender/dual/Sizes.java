package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.solver.certified.internal.tender.program.Demand;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;

/** Typical volumes and prices of a program. Every step and tolerance is relative to them, so that units do not matter. */
public final class Sizes {
    /** Where delivery is nearly free, prices are told apart on this share of what the markets pay. */
    private static final double LEAST_SHARE_OF_REVENUE = 0.1;

    private final Program program;
    private final double[] prices;
    private final double[] volumes;

    Sizes(Program program, double[] start) {
        this.program = program;
        Game game = program.game();
        Lanes lanes = game.lanes();
        prices = new double[program.rows().periods()];
        volumes = new double[prices.length];
        double logs = 0;
        double counted = 0;
        double peak = 0;
        int seen = 0;
        for (int period = 0; period < prices.length; period++) {
            double[] local = new double[program.rows().perPeriod()];
            program.rows().prices(period, start, local);
            Demand demand = program.demand(period);
            double money = 0;
            double moved = 0;
            for (int market = 0; market < game.markets().count(); market++) {
                double volume = volume(market, period, 0);
                volumes[period] += volume;
                // Some markets of each period are enough for a scale.
                if (volume > 0 && seen++ % (1 + game.markets().count() / 200) == 0) {
                    double cost = Double.POSITIVE_INFINITY;
                    for (int lane = lanes.firstLane(market); lane < lanes.firstLane(market + 1); lane++) {
                        double freight = program.costWeight(period)
                                * program.offers().table(period).openCost(lane);
                        double delivered = freight + local[lanes.plant(lane)];
                        cost = delivered < cost ? delivered : cost;
                    }
                    double paid = demand.marginal(market, demand.isElastic(market) ? volume : 0);
                    cost = demand.least(market) > 0 || demand.isElastic(market) ? cost : Math.min(cost, paid);
                    money += Double.isFinite(cost) ? volume * Math.max(cost, LEAST_SHARE_OF_REVENUE * paid) : 0;
                    moved += volume;
                }
            }
            if (money > 0) {
                logs += Math.log(money / moved / weight(period));
                counted++;
            }
            volumes[period] = Math.min(volumes[period], program.supply(period));
            peak = Math.max(peak, volumes[period]);
        }
        for (int period = 0; period < prices.length; period++) {
            prices[period] = weight(period) * (counted > 0 ? Math.exp(logs / counted) : 1);
            volumes[period] = peak > 0 ? Math.max(volumes[period], 0.01 * peak) : 1;
        }
    }

    private double weight(int period) {
        return program.costWeight(period) > 0 ? program.game().periods().weight(period) : 1;
    }

    /** About the present cost of a delivered unit. */
    public double price(int period) {
        return prices[period];
    }

    /** About what all markets take. */
    public double volume(int period) {
        return volumes[period];
    }

    /** About what a market takes, given what it took last. */
    public double volume(int market, int period, double last) {
        double potential = program.demand(period).typical(market);
        double supply = program.supply(period);
        double size = supply < potential && supply > 0 ? supply : potential;
        return last > size ? last : size;
    }

    /** Elastic markets can take far more than their potential demand, and the sizes follow. */
    void grow(int period, double shipped) {
        volumes[period] = Math.max(volumes[period], shipped);
    }

    /** By row: about what the markets take of it. */
    double[] rowVolumes() {
        Rows rows = program.rows();
        double[] all = new double[rows.count()];
        for (int period = 0; period < prices.length; period++) {
            for (int row = 0; row < rows.perPeriod(); row++) {
                int alike = row < rows.plants() ? rows.plants() : Math.max(rows.fleets(), rows.plants());
                all[rows.index(period, row)] = rows.unit(period, row) * volumes[period] / alike;
            }
        }
        return all;
    }

    /** By row: about the value of a unit of it. */
    double[] rowValues() {
        Rows rows = program.rows();
        double[] all = new double[rows.count()];
        for (int period = 0; period < prices.length; period++) {
            for (int row = 0; row < rows.perPeriod(); row++) {
                all[rows.index(period, row)] = prices[period] / rows.unit(period, row);
            }
        }
        return all;
    }
}
