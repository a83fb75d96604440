package org.haulberg.solver.certified.internal.problem;

import java.util.function.IntConsumer;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;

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
    private final PlantFlows flows;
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
        flows = new PlantFlows(game, first, end, buying, selling, scales.horizonDemand());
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

    /** What the plants make and keep. */
    public PlantFlows flows() {
        return flows;
    }

    /** Typical sizes, by the periods of the horizon. */
    public Scales scales() {
        return scales;
    }
}
