package org.haulberg.solver.certified.internal.tender.program;

import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.Markets;

/** What the markets pay in one period, in present value, as concave functions of the volume that each gets. */
public final class Demand {
    private static final int MOST_ROOT_STEPS = 60;
    /** Newton's method squares an error, so after a step this short the root is exact. */
    private static final double LAST_ROOT_STEP = 1e-8;

    private final double[] least;
    private final double[] most;
    /** The marginal revenue at no volume; on an elastic curve, at a volume of 1. */
    private final double[] top;
    /** How fast the marginal revenue falls on a straight curve. */
    private final double[] fall;
    /** 1 / elasticity; 0 on a straight curve. */
    private final double[] exponent;

    /** About what a market takes. */
    private final double[] typical;

    private Demand(int markets) {
        typical = new double[markets];
        least = new double[markets];
        most = new double[markets];
        top = new double[markets];
        fall = new double[markets];
        exponent = new double[markets];
    }

    /** The game's own curves, in a period in which the plants can ship no more than {@code supply}. */
    static Demand of(Game game, int period, double supply) {
        Markets markets = game.markets();
        double weight = game.periods().weight(period);
        Demand demand = new Demand(markets.count());
        for (int market = 0; market < markets.count(); market++) {
            double potential = markets.potentialDemand(market, period);
            DemandCurve curve = markets.curve(market);
            demand.typical[market] = potential;
            demand.most[market] = potential;
            demand.least[market] = curve == DemandCurve.FIXED_QUANTITY ? potential : 0;
            demand.top[market] = weight * markets.price(market, period);
            if (curve == DemandCurve.LINEAR) {
                demand.top[market] = weight * potential / markets.priceSensitivity(market);
                demand.fall[market] = 2 * weight / markets.priceSensitivity(market);
            } else if (curve == DemandCurve.CONSTANT_ELASTICITY && potential > 0) {
                double exponent = 1 / markets.elasticity(market);
                demand.exponent[market] = exponent;
                demand.top[market] *= (1 - exponent) * Math.pow(potential, exponent);
                demand.most[market] = supply;
            }
        }
        return demand;
    }

    /** Curves on which each unit of a fixed quantity earns 1 but need not be delivered, and nothing else is bought. */
    static Demand ofFixedQuantities(Game game, int period) {
        Demand demand = new Demand(game.markets().count());
        for (int market = 0; market < demand.most.length; market++) {
            if (game.markets().curve(market) == DemandCurve.FIXED_QUANTITY) {
                demand.most[market] = game.markets().potentialDemand(market, period);
                demand.typical[market] = demand.most[market];
                demand.top[market] = 1;
            }
        }
        return demand;
    }

    /** Every {@code stride}th market from {@code first} on, each enlarged so that together they are as large as all. */
    Demand sample(int first, int stride) {
        double all = 0;
        double sampled = 0;
        for (int market = 0; market < most.length; market++) {
            all += typical[market];
            sampled += market % stride == first ? typical[market] : 0;
        }
        double factor = all / sampled;
        Demand sample = new Demand(most.length);
        for (int market = first; market < most.length && sampled > 0; market += stride) {
            sample.typical[market] = factor * typical[market];
            sample.least[market] = factor * least[market];
            sample.most[market] = isElastic(market) ? most[market] : factor * most[market];
            sample.top[market] = isElastic(market) ? Math.pow(factor, exponent[market]) * top[market] : top[market];
            sample.fall[market] = fall[market] / factor;
            sample.exponent[market] = exponent[market];
        }
        return sample;
    }

    /** About what a market takes: its potential demand. */
    public double typical(int market) {
        return typical[market];
    }

    /** The volume that a market must get. */
    public double least(int market) {
        return least[market];
    }

    /** The most that a market takes. */
    public double most(int market) {
        return most[market];
    }

    /** Whether a market has a constant elasticity, and so takes some goods at any cost. */
    public boolean isElastic(int market) {
        return exponent[market] > 0;
    }

    /** How fast the marginal revenue falls, at the least, over all volumes. */
    public double leastFall(int market) {
        return fall[market];
    }

    /** The revenue from a volume. */
    public double revenue(int market, double volume) {
        return isElastic(market)
                ? top[market] * Math.pow(volume, 1 - exponent[market]) / (1 - exponent[market])
                : volume * (top[market] - fall[market] * volume / 2);
    }

    /** What one more unit adds to the revenue. */
    public double marginal(int market, double volume) {
        return isElastic(market)
                ? top[market] * Math.pow(volume, -exponent[market])
                : top[market] - fall[market] * volume;
    }

    /** The volume that earns most at a constant delivered cost. */
    public double best(int market, double cost) {
        double wanted;
        if (isElastic(market)) {
            wanted = cost > 0 ? Math.pow(top[market] / cost, 1 / exponent[market]) : most[market];
        } else {
            wanted = top[market] > cost ? (top[market] - cost) / fall[market] : 0;
        }
        return clip(market, wanted);
    }

    /**
     * The volume d that earns most when the next unit costs {@code base + offset + rise * d}. The base is kept apart so
     * that a tiny offset keeps its digits.
     *
     * @param near a volume near the answer, or 0
     */
    public double best(int market, double base, double offset, double rise, double near) {
        double wanted = isElastic(market)
                ? elasticRoot(market, base + offset, rise, near)
                : (top[market] - base - offset) / (fall[market] + rise);
        return clip(market, wanted);
    }

    /** How much less a market takes for each unit of cost, at a volume that {@link #best} gave. */
    public double response(int market, double volume, double rise) {
        if (volume <= least[market] || volume >= most[market]) {
            return 0;
        }
        return 1 / (rise + (isElastic(market) ? exponent[market] * marginal(market, volume) / volume : fall[market]));
    }

    private double clip(int market, double volume) {
        return volume < least[market] ? least[market] : volume > most[market] ? most[market] : volume;
    }

    /** Newton's method on logarithms, in which the equation is convex or concave, so that any start converges. */
    private double elasticRoot(int market, double cost, double rise, double near) {
        double power = exponent[market];
        double volume = near > 0 ? near : Math.pow(top[market] / rise, 1 / (1 + power));
        for (int step = 0; step < MOST_ROOT_STEPS && volume > Double.MIN_NORMAL; step++) {
            double marginal = marginal(market, volume);
            double gain = marginal + Math.max(0, -cost);
            double loss = rise * volume + Math.max(0, cost);
            double ratio = gain / loss;
            double slope = power * marginal / gain + rise * volume / loss;
            if (Math.abs(ratio - 1) < LAST_ROOT_STEP * slope) {
                return volume + volume * (ratio - 1) / slope;
            }
            volume *= Math.exp(Math.max(-100, Math.min(100, Math.log(ratio) / slope)));
        }
        return volume;
    }
}
