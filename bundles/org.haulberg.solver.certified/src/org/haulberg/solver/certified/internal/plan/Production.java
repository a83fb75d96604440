package org.haulberg.solver.certified.internal.plan;

import java.util.PriorityQueue;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.PlantFlows;

/**
 * The cheapest flows that supply given shipments. Plants are independent here, and for each it is best to meet the
 * periods in order, always from the source with goods left that is cheapest once holding is counted.
 */
public final class Production {
    /** A flow that brings goods, with its cost less that of holding from the window's start to its period. */
    private record Source(int flow, double cost) implements Comparable<Source> {
        @Override
        public int compareTo(Source other) {
            // Of equally cheap sources the later is used, which keeps stock low.
            return cost == other.cost ? Integer.compare(other.flow, flow) : Double.compare(cost, other.cost);
        }
    }

    /** A flow this close to a limit, relative to its plant's turnover, is at the limit but for rounding. */
    private static final double ROUNDING = 1e-10;

    /** The share of a period's shipments that rounding can move to any other period. */
    private static final double LEFT_OVER = 1e-13;

    private final PlantFlows limits;
    private final double[] flows;

    private Production(PlantFlows limits) {
        this.limits = limits;
        flows = new double[limits.count()];
    }

    /** The flows for the given shipment rates, by period and plant, which must be within the plants' means. */
    public static double[] supply(PlantFlows limits, double[][] shipped) {
        Production production = new Production(limits);
        for (int plant = 0; plant < limits.plants(); plant++) {
            production.choose(plant, shipped);
            production.keepRest(plant, shipped);
        }
        return production.flows;
    }

    /** Sets the production and stock that supply the given shipment rates over the whole horizon, and returns the flows. */
    public static double[] write(Game game, PlantFlows limits, double[][] shipped, Equilibrium.Builder builder) {
        double[] flows = supply(limits, shipped);
        for (int plant = 0; plant < limits.plants(); plant++) {
            double leftOver = 0;
            for (int period = 0; period < limits.periods(); period++) {
                leftOver = Math.max(leftOver, LEFT_OVER * limits.span(period) * shipped[period][plant]);
            }
            for (int period = 0; period < limits.periods(); period++) {
                double span = limits.span(period);
                double trace = Math.max(leftOver, ROUNDING * span * shipped[period][plant]);

                double made = snapToLimit(limits, flows, limits.made(plant, period), trace);
                double kept = snapToLimit(limits, flows, limits.kept(plant, period), trace);
                double capacity = game.plants().capacity(plant, period);
                double rate = made < span * capacity ? made / span : capacity;
                builder.plant(plant, period, made == 0 ? 0 : rate, kept);
            }
        }
        return flows;
    }

    private static double snapToLimit(PlantFlows limits, double[] flows, int index, double trace) {
        Flow flow = limits.get(index);
        if (flows[index] <= flow.least() + trace) {
            return flow.least();
        }
        return flows[index] >= flow.most() - trace ? flow.most() : flows[index];
    }

    private void choose(int plant, double[][] shipped) {
        PriorityQueue<Source> sources = new PriorityQueue<>();
        Flow opening = limits.get(limits.opening(plant));
        flows[limits.opening(plant)] = opening.least();
        sources.add(new Source(limits.opening(plant), opening.cost()));
        double spare = opening.least();
        double holding = 0;
        for (int period = 0; period < limits.periods(); period++) {
            int made = limits.made(plant, period);
            sources.add(new Source(made, limits.get(made).cost() - holding));
            Flow kept = limits.get(limits.kept(plant, period));
            spare -= limits.span(period) * shipped[period][plant];
            spare += draw(sources, kept.least() - spare, Double.POSITIVE_INFINITY);
            holding += kept.cost();
            if (period == limits.periods() - 1) {
                draw(sources, kept.most() - spare, -holding);
            }
        }
    }

    /** Takes up to an amount from the sources that cost less than a limit, and returns what it got. */
    private double draw(PriorityQueue<Source> sources, double amount, double limit) {
        double drawn = 0;
        while (drawn < amount && !sources.isEmpty() && sources.peek().cost() < limit) {
            int flow = sources.peek().flow();
            double left = limits.get(flow).most() - flows[flow];
            if (left > amount - drawn) {
                flows[flow] += amount - drawn;
                return amount;
            }
            flows[flow] = limits.get(flow).most();
            drawn += left;
            sources.remove();
        }
        return drawn;
    }

    private void keepRest(int plant, double[][] shipped) {
        double stock = flows[limits.opening(plant)];
        for (int period = 0; period < limits.periods(); period++) {
            stock += flows[limits.made(plant, period)] - limits.span(period) * shipped[period][plant];
            stock = Math.max(stock, limits.get(limits.kept(plant, period)).least());
            flows[limits.kept(plant, period)] = stock;
        }
    }
}
