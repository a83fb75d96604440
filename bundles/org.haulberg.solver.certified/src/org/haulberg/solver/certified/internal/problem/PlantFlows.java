package org.haulberg.solver.certified.internal.problem;

import org.haulberg.game.Game;
import org.haulberg.game.Plants;

/** The plants' production and stock over a run of periods, as flows. They are the same under every market rule. */
public final class PlantFlows {
    private final Game game;
    private final int first;
    private final int periods;
    private final int plants;
    private final Flow[] flows;

    /** The flows of the whole horizon, over which the markets take no more than the given quantity. */
    public PlantFlows(Game game, double horizonDemand) {
        this(
                game,
                0,
                game.periods().count(),
                new double[game.plants().count()],
                new double[game.plants().count()],
                horizonDemand);
    }

    PlantFlows(Game game, int first, int end, double[] buying, double[] selling, double horizonDemand) {
        this.game = game;
        this.first = first;
        periods = end - first;
        plants = game.plants().count();
        flows = new Flow[(2 * periods + 1) * plants];
        for (int plant = 0; plant < plants; plant++) {
            addFlows(plant, buying[plant], selling[plant], horizonDemand);
        }
    }

    /**
     * Stock is limited to twice what the plant can have and twice what could ever be wanted. No cost is negative, so
     * some best plan keeps well within that, and the limit makes every bound finite.
     */
    private void addFlows(int plant, double buying, double selling, double horizonDemand) {
        Plants data = game.plants();
        double initial = data.initialStock(plant);
        double plenty = 2 * (initial + data.closingStock(plant) + horizonDemand);
        double reach = initial;
        for (int period = 0; period < first; period++) {
            reach += game.periods().span(period) * data.capacity(plant, period);
        }
        flows[opening(plant)] = first == 0
                ? new Flow(Flow.OUTSIDE, plant, initial, initial, 0)
                : new Flow(Flow.OUTSIDE, plant, 0, Math.min(plenty, 2 * reach), buying);
        for (int period = 0; period < periods; period++) {
            int balance = period * plants + plant;
            double span = span(period);
            double capacity = span * data.capacity(plant, first + period);
            double making = span == 0
                    ? 0
                    : game.periods().weight(first + period) * data.productionCost(plant, first + period) / span;
            flows[made(plant, period)] = new Flow(Flow.OUTSIDE, balance, 0, Math.min(plenty, capacity), making);
            reach += capacity;
            double most = Math.min(plenty, 2 * reach);
            double holding = game.periods().weight(first + period) * data.holdingCost(plant, first + period);
            Flow kept = new Flow(balance, balance + plants, 0, most, holding);
            if (first + period == game.periods().count() - 1) {
                kept = new Flow(balance, Flow.OUTSIDE, data.closingStock(plant), most, holding);
            } else if (period == periods - 1) {
                kept = new Flow(balance, Flow.OUTSIDE, 0, most, holding - selling);
            }
            flows[kept(plant, period)] = kept;
        }
    }

    /** The number of periods. */
    public int periods() {
        return periods;
    }

    /** The number of plants. */
    public int plants() {
        return plants;
    }

    /** The stock that a unit flow rate moves. */
    public double span(int period) {
        return game.periods().span(first + period);
    }

    /** The number of flows. */
    public int count() {
        return flows.length;
    }

    /** A flow by its number. */
    public Flow get(int index) {
        return flows[index];
    }

    /** The number of the flow that a plant makes in a period. */
    public int made(int plant, int period) {
        return period * plants + plant;
    }

    /** The number of the flow that is a plant's stock at the end of a period. */
    public int kept(int plant, int period) {
        return (periods + period) * plants + plant;
    }

    /** The number of the flow that a plant starts with. */
    public int opening(int plant) {
        return 2 * periods * plants + plant;
    }
}
