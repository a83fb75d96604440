package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.game.Lanes;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/** One period's markets in the smoothed bound. Periods share nothing that changes, so each can have its own thread. */
final class PeriodMarkets {
    /** When the prices leave the radius, the next is this many times as far as they have come. */
    private static final double WIDENING = 2;

    /** A stage is first screened for this share of how far the last one came, and for the price over the stiffness. */
    private static final double EXPECTED = 0.3;

    private final Rows rows;
    private final Lanes lanes;

    private final SteadyMarkets steady;
    private final int period;
    private final int markets;
    private final Sizes sizes;
    private final Columns columns = new Columns();
    private final Screening screening;
    private final MarketChoices choices;
    private final MarketCurvature curvature;
    private final double[] anchor;
    private final double[] move;
    private final double[] use;
    private Shipments centre;
    private Shipments spare;
    private double stiffness;
    private Reach radius;
    private Reach reach = Reach.all(0);

    PeriodMarkets(Program program, int period, Sizes sizes) {
        rows = program.rows();
        this.period = period;
        markets = program.game().markets().count();
        this.sizes = sizes;
        lanes = program.game().lanes();

        steady = new SteadyMarkets(rows.perPeriod());
        screening = new Screening(program, period, sizes, columns, steady);
        choices = new MarketChoices(columns, program.demand(period), rows.perPeriod());
        curvature = new MarketCurvature(columns, program.demand(period), rows.perPeriod());
        anchor = new double[rows.perPeriod()];
        move = new double[anchor.length];
        use = new double[anchor.length];

        centre = new Shipments(markets);
        spare = new Shipments(markets);
    }

    /** Starts a stage at the given values of all rows. */
    void anchor(double[] values, double newStiffness) {
        rows.prices(period, values, anchor);
        stiffness = newStiffness;
        radius = reach.times(EXPECTED).atLeast(Reach.all(sizes.price(period) / stiffness));
        screening.run(anchor, centre, stiffness, radius);
    }

    /** Lets the markets choose after a move of all rows' values, and takes what they use from the gradient. */
    void evaluate(double[] moves, double[] gradient) {
        rows.prices(period, moves, move);
        reach = Reach.of(move, rows.plants());
        if (!radius.covers(reach)) {
            radius = radius.atLeast(reach.times(WIDENING));
            screening.run(anchor, centre, stiffness, radius);
        }
        steady.use(move, use);
        choices.choose(move, use);
        for (int row = 0; row < use.length; row++) {
            gradient[rows.index(period, row)] -= rows.unit(period, row) * use[row];
        }
    }

    void addCurvature(double[][] matrix, double[] imbalances, double near) {
        double[] local = new double[move.length];
        for (int row = 0; row < local.length; row++) {
            local[row] = imbalances[rows.index(period, row)] / rows.unit(period, row);
        }
        steady.addCurvature(matrix);
        curvature.addTo(matrix, local, near * sizes.price(period));
    }

    /** The number of columns that an evaluation visits. */
    int work() {
        return columns.columns;
    }

    /** About how much money the last choices lose by being held to their centres. */
    double lag() {
        double lag = steady.moved(move, rows.plants());
        for (int column = 0; column < columns.columns; column++) {
            lag += Math.abs(columns.volume[column] - columns.centre[column]);
        }
        return lag * sizes.price(period) / stiffness;
    }

    /** Makes the last choices the centre. The next call must be {@link #anchor}. */
    void recentre() {
        spare.clear();
        int cell = 0;
        int kept = 0;
        for (int market = 0; market < markets; market++) {
            if (cell < columns.cells && columns.market[cell] == market) {
                int end = columns.firstColumn[columns.firstSource[cell + 1]];
                for (int column = columns.firstColumn[columns.firstSource[cell++]]; column < end; column++) {
                    if (columns.volume[column] > 0) {
                        ship(columns.offer[column], columns.volume[column]);
                    }
                }
            }
            int next = columns.table.first(lanes.firstLane(market + 1));
            for (; kept < steady.count() && steady.offer(kept) < next; kept++) {
                ship(steady.offer(kept), steady.volume(kept, move));
            }
            spare.endMarket();
        }
        Shipments old = centre;
        centre = spare;
        spare = old;
        double shipped = 0;
        for (int row = 0; row < rows.plants(); row++) {
            shipped += use[row];
        }
        sizes.grow(period, shipped);
    }

    private void ship(int offer, double volume) {
        spare.add(columns.table.lane(offer), columns.table.list(offer), volume);
    }

    Shipments centre() {
        return centre;
    }

    Screening screening() {
        return screening;
    }
}
