package org.haulberg.solver.certified.internal.plan;

import java.util.PriorityQueue;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.Window;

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

    private final Window window;
    private final double[] flows;

    private Production(Window window) {
        this.window = window;
        flows = new double[window.flows()];
    }

    /** The flows for the given shipment rates, by period and plant, which must be within the plants' means. */
    public static double[] supply(Window window, double[][] shipped) {
        Production production = new Production(window);
        for (int plant = 0; plant < window.plants(); plant++) {
            production.choose(plant, shipped);
            production.keepRest(plant, shipped);
        }
        return production.flows;
    }

    private void choose(int plant, double[][] shipped) {
        PriorityQueue<Source> sources = new PriorityQueue<>();
        Flow opening = window.flow(window.opening(plant));
        flows[window.opening(plant)] = opening.least();
        sources.add(new Source(window.opening(plant), opening.cost()));
        double spare = opening.least();
        double holding = 0;
        for (int period = 0; period < window.periods(); period++) {
            int made = window.made(plant, period);
            sources.add(new Source(made, window.flow(made).cost() - holding));
            Flow kept = window.flow(window.kept(plant, period));
            spare -= window.span(period) * shipped[period][plant];
            spare += draw(sources, kept.least() - spare, Double.POSITIVE_INFINITY);
            holding += kept.cost();
            if (period == window.periods() - 1) {
                draw(sources, kept.most() - spare, -holding);
            }
        }
    }

    /** Takes up to an amount from the sources that cost less than a limit, and returns what it got. */
    private double draw(PriorityQueue<Source> sources, double amount, double limit) {
        double drawn = 0;
        while (drawn < amount && !sources.isEmpty() && sources.peek().cost() < limit) {
            int flow = sources.peek().flow();
            double left = window.flow(flow).most() - flows[flow];
            if (left > amount - drawn) {
                flows[flow] += amount - drawn;
                return amount;
            }
            flows[flow] = window.flow(flow).most();
            drawn += left;
            sources.remove();
        }
        return drawn;
    }

    private void keepRest(int plant, double[][] shipped) {
        double stock = flows[window.opening(plant)];
        for (int period = 0; period < window.periods(); period++) {
            stock += flows[window.made(plant, period)] - window.span(period) * shipped[period][plant];
            stock = Math.max(stock, window.flow(window.kept(plant, period)).least());
            flows[window.kept(plant, period)] = stock;
        }
    }
}
