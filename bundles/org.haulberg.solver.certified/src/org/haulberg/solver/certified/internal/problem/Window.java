package org.haulberg.solver.certified.internal.problem;

import java.util.function.IntConsumer;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;
import org.haulberg.game.Plants;

/**
 * The shipper's problem over a run of periods: choose a position on each curve, and flows that supply the shipments.
 * Periods count from the window's first. It is immutable.
 *
 * <p>A window that does not start the horizon buys its opening stock, and one that does not end it sells its last, at
 * given transfer prices. At any such prices, the optima of adjoining windows add up to a bound for the whole horizon.
 *
 * <p>A <i>cell</i> is a market in a period, numbered {@code period * markets + market}.
 */
public final class Window {
    /** The cells below which a second thread costs more than it saves. */
    private static final int PARALLEL_CELLS = 2_000;

    private final Game game;
    private final Curves curves;
    private final int first;
    private final int periods;
    private final int plants;
    private final int markets;
    private final Flow[] flows;
    private final Scales scales;

    /** The whole horizon. */
    public Window(Game game, Curves curves) {
        this(
                game,
                curves,
                new Scales(game),
                0,
                game.periods().count(),
                new double[game.plants().count()],
                new double[game.plants().count()]);
    }

    private Window(Game game, Curves curves, Scales scales, int first, int end, double[] buying, double[] selling) {
        this.game = game;
        this.curves = curves;
        this.scales = scales;
        this.first = first;
        periods = end - first;
        plants = game.plants().count();
        markets = game.markets().count();
        flows = new Flow[(2 * periods + 1) * plants];
        for (int plant = 0; plant < plants; plant++) {
            addFlows(plant, buying[plant], selling[plant]);
        }
    }

    /**
     * Stock is limited to twice what the plant can have and twice what could ever be wanted. No cost is negative, so
     * some best plan keeps well within that, and the limit makes every bound finite.
     */
    private void addFlows(int plant, double buying, double selling) {
        Plants data = game.plants();
        double initial = data.initialStock(plant);
        double plenty = 2 * (initial + data.closingStock(plant) + scales.horizonDemand());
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
            double making = span == 0 ? 0 : weight(period) * data.productionCost(plant, first + period) / span;
            flows[made(plant, period)] = new Flow(Flow.OUTSIDE, balance, 0, Math.min(plenty, capacity), making);
            reach += capacity;
            double most = Math.min(plenty, 2 * reach);
            double holding = weight(period) * data.holdingCost(plant, first + period);
            Flow kept = new Flow(balance, balance + plants, 0, most, holding);
            if (first + period == game.periods().count() - 1) {
                kept = new Flow(balance, Flow.OUTSIDE, data.closingStock(plant), most, holding);
            } else if (period == periods - 1) {
                kept = new Flow(balance, Flow.OUTSIDE, 0, most, holding - selling);
            }
            flows[kept(plant, period)] = kept;
        }
    }

    /** The periods of the horizon from {@code from} up to {@code to}, with a transfer price a plant at either end. */
    public Window part(int from, int to, double[] buying, double[] selling) {
        return new Window(game, curves, scales, from, to, buying, selling);
    }

    /** The first period, counted in the horizon. */
    public int first() {
        return first;
    }

    /** The number of periods. */
    public int periods() {
        return periods;
    }

    /** The number of plants. */
    public int plants() {
        return plants;
    }

    /** The number of markets. */
    public int markets() {
        return markets;
    }

    /** The number of stock balances. */
    public int balances() {
        return periods * plants;
    }

    /** The number of cells. */
    public int cells() {
        return periods * markets;
    }

    /** Runs a task for each period, in parallel if the window is large enough for that to pay. */
    public void forEachPeriod(int threads, IntConsumer task) {
        Parallel.forEach(cells() < PARALLEL_CELLS ? 1 : threads, periods, task);
    }

    /** The present value of a unit profit rate. */
    public double weight(int period) {
        return game.periods().weight(first + period);
    }

    /** The stock that a unit flow rate moves. */
    public double span(int period) {
        return game.periods().span(first + period);
    }

    /** A cell's curve. */
    public Curve curve(int cell) {
        return curves.ofPeriod(first + cell / markets)[cell % markets];
    }

    /** Sets what a unit shipment rate from each plant costs in a period's own money, given the values of stock. */
    public void prices(int period, double[] stockValues, double[] into) {
        double factor = span(period) / weight(period);
        for (int plant = 0; plant < plants; plant++) {
            into[plant] = factor * stockValues[period * plants + plant];
        }
    }

    /** The number of flows. */
    public int flows() {
        return flows.length;
    }

    /** A flow by its number. */
    public Flow flow(int index) {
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

    /** Typical sizes, by the periods of the horizon. */
    public Scales scales() {
        return scales;
    }
}
