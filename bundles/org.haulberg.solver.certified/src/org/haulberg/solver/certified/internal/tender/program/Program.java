package org.haulberg.solver.certified.internal.tender.program;

import org.haulberg.game.Game;
import org.haulberg.game.Parallel;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.problem.PlantFlows;

/**
 * The shipper's problem under the tender rule, which is concave: choose a volume for each lane, list of bidders and
 * period, and the flows that supply the {@link Rows}. Those are the plants' production and stock, and the use of each
 * fleet.
 */
public final class Program {
    /** The lane-periods below which a second thread costs more than it saves. */
    private static final int PARALLEL_LANES = 10_000;

    private final Game game;
    private final LaneOffers offers;
    private final double costFactor;
    private final int threads;
    /** One market in so many counts. */
    private final int stride;

    private final Demand[] demands;
    /** By period: the most that the plants can ship, and which of them can have any goods. */
    private final double[] supply;

    private final boolean[][] stocked;
    private final PlantFlows plantFlows;
    private final Flow[] flows;

    private Program(Game game, LaneOffers offers, boolean deliveries, double costFactor, int threads) {
        this.game = game;
        this.offers = offers;
        this.costFactor = costFactor;
        stride = 1;
        int periods = game.periods().count();
        this.threads = (long) game.lanes().count() * periods < PARALLEL_LANES ? 1 : threads;
        supply = new double[periods];
        stocked = new boolean[periods][game.plants().count()];
        for (int plant = 0; plant < game.plants().count(); plant++) {
            double reach = game.plants().initialStock(plant);
            for (int period = 0; period < periods; period++) {
                reach += game.periods().span(period) * game.plants().capacity(plant, period);
                stocked[period][plant] = reach > 0;
                supply[period] += reach / game.periods().span(period);
            }
        }
        demands = new Demand[periods];
        Parallel.forEach(
                this.threads,
                periods,
                period -> demands[period] =
                        deliveries ? Demand.ofFixedQuantities(game, period) : Demand.of(game, period, supply[period]));
        double horizonDemand = 0;
        for (int period = 0; period < periods; period++) {
            for (int market = 0; market < game.markets().count(); market++) {
                horizonDemand += game.periods().span(period) * demands[period].most(market);
            }
        }
        plantFlows = new PlantFlows(game, horizonDemand);
        flows = flows();
    }

    private Program(Program whole, int thinning) {
        stride = whole.stride * thinning;
        game = whole.game;
        offers = whole.offers;
        costFactor = whole.costFactor;
        threads = whole.threads;
        supply = whole.supply;
        stocked = whole.stocked;
        plantFlows = whole.plantFlows;
        flows = whole.flows;
        demands = new Demand[whole.demands.length];
        for (int period = 0; period < demands.length; period++) {
            demands[period] = whole.demands[period].sample(period % stride, stride);
        }
    }

    /** A like problem in which one market in so many, and another in each period, stands for them all. */
    public Program sample(int thinning) {
        return new Program(this, thinning);
    }

    /** The number of markets that count in a period. */
    public int markets() {
        return game.markets().count() / stride;
    }

    /** The problem of earning most. */
    public static Program profit(Game game, LaneOffers offers, int threads) {
        return new Program(game, offers, false, 1, threads);
    }

    /** The problem of delivering most of the fixed quantities, less the costs times a factor. It is always feasible. */
    public static Program deliveries(Game game, LaneOffers offers, double costFactor, int threads) {
        return new Program(game, offers, true, costFactor, threads);
    }

    private Flow[] flows() {
        Rows rows = rows();
        Flow[] all = new Flow[plantFlows.count() + rows.periods() * rows.fleets()];
        int count = 0;
        for (; count < plantFlows.count(); count++) {
            Flow flow = plantFlows.get(count);
            all[count] = new Flow(flow.from(), flow.to(), flow.least(), flow.most(), costFactor * flow.cost());
        }
        for (int period = 0; period < rows.periods(); period++) {
            for (int fleet = 0; fleet < rows.fleets(); fleet++) {
                double limit = game.carriers().fleet(rows.carrier(fleet), period);
                // Without a lower limit, the value of a fleet cannot come to rest below 0.
                all[count++] =
                        new Flow(Flow.OUTSIDE, rows.fleetIndex(period, fleet), Double.NEGATIVE_INFINITY, limit, 0);
            }
        }
        return all;
    }

    /** The game. */
    public Game game() {
        return game;
    }

    /** The lanes' lists of bidders. */
    public LaneOffers offers() {
        return offers;
    }

    /** The constraints. */
    public Rows rows() {
        return offers.rows();
    }

    /** The threads that are worth using. */
    public int threads() {
        return threads;
    }

    /** What a unit of weighed cost counts for in a period. */
    public double costWeight(int period) {
        return costFactor * game.periods().weight(period);
    }

    /** The markets of a period. */
    public Demand demand(int period) {
        return demands[period];
    }

    /** Whether any market must get goods. */
    public boolean hasFixedQuantities() {
        for (Demand demand : demands) {
            for (int market = 0; market < game.markets().count(); market++) {
                if (demand.least(market) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The most that all plants can ship in a period. */
    public double supply(int period) {
        return supply[period];
    }

    /** By plant, whether it can have any goods by a period. The array is shared. */
    public boolean[] stocked(int period) {
        return stocked[period];
    }

    /** Whether a row over the horizon can have anything: it is no plant without goods, and no fleet of 0. */
    public boolean isSupplied(int row) {
        int balances = rows().periods() * rows().plants();
        return row < balances
                ? stocked[row / rows().plants()][row % rows().plants()]
                : flows[plantFlows.count() + row - balances].most() > 0;
    }

    /** The plants' flows at their true costs. They are numbered as the first of all flows. */
    public PlantFlows plantFlows() {
        return plantFlows;
    }

    /** The number of flows. */
    public int flowCount() {
        return flows.length;
    }

    /** A flow between rows. */
    public Flow flow(int index) {
        return flows[index];
    }
}
