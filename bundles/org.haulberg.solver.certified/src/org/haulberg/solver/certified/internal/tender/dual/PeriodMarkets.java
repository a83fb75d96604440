package org.haulberg.solver.certified.internal.tender.dual;

import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/** One period's markets in the smoothed bound. Periods share nothing that changes, so each can have its own thread. */
final class PeriodMarkets {
    /** When the prices leave the radius, the next is this many times as far as they have come. */
    private static final double WIDENING = 2;

    private final Rows rows;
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
    private double radius;

    PeriodMarkets(Program program, int period, Sizes sizes) {
        rows = program.rows();
        this.period = period;
        markets = program.game().markets().count();
        this.sizes = sizes;
        screening = new Screening(program, period, sizes, columns);
        choices = new MarketChoices(columns, program.demand(period), rows.perPeriod());
        curvature = new MarketCurvature(columns, program.demand(period), rows.perPeriod());
        anchor = new double[rows.perPeriod()];
        move = new double[anchor.length];
        use = new double[anchor.length];
        centre = new Shipments(markets);
        spare = new Shipments(markets);
    }

    /** Starts a stage at the given values of all rows, expecting the prices to move by the given share of their size. */
    void anchor(double[] values, double newStiffness, double expectedMove) {
        rows.prices(period, values, anchor);
        stiffness = newStiffness;
        radius = expectedMove * sizes.price(period);
        screening.run(anchor, centre, stiffness, radius);
    }

    /** Lets the markets choose after a move of all rows' values, and takes what they use from the gradient. */
    void evaluate(double[] moves, double[] gradient) {
        rows.prices(period, moves, move);
        double reach = range(0, rows.fleets()) + range(rows.fleets(), move.length);
        if (reach > radius) {
            radius = WIDENING * reach;

            screening.run(anchor, centre, stiffness, radius);
        }
        System.arraycopy(screening.settledUse(), 0, use, 0, use.length);
        choices.choose(move, use);
        for (int row = 0; row < use.length; row++) {
            gradient[rows.index(period, row)] -= rows.unit(period, row) * use[row];
        }
    }

    private double range(int from, int to) {
        double low = 0;
        double high = 0;
        for (int row = from; row < to; row++) {
            low = Math.min(low, move[row]);
            high = Math.max(high, move[row]);
        }
        return high - low;
    }

    void addCurvature(double[][] matrix, double[] imbalances, double near) {
        double[] local = new double[move.length];
        for (int row = 0; row < local.length; row++) {
            local[row] = imbalances[rows.index(period, row)] / rows.unit(period, row);
        }
        curvature.addTo(matrix, move, local, near * sizes.price(period));
    }

    /** The number of columns that an evaluation visits. */
    int work() {
        return columns.columns;
    }

    /** About how much money the last choices lose by being held to their centres. */
    double lag() {
        double lag = 0;
        for (int cell = 0; cell < columns.cells; cell++) {
            double moved = 0;
            int end = columns.firstColumn[columns.firstSource[cell + 1]];
            for (int column = columns.firstColumn[columns.firstSource[cell]]; column < end; column++) {
                moved += Math.abs(columns.volume[column] - columns.centre[column]);
            }
            lag += moved;
        }
        return lag * sizes.price(period) / stiffness;
    }

    /** Makes the last choices the centre. The next call must be {@link #anchor}. */
    void recentre() {
        spare.clear();
        int cell = 0;
        for (int market = 0; market < markets; market++) {
            if (cell < columns.cells && columns.market[cell] == market) {
                int end = columns.firstColumn[columns.firstSource[cell + 1]];
                for (int column = columns.firstColumn[columns.firstSource[cell++]]; column < end; column++) {
                    if (columns.volume[column] > 0) {
                        spare.add(columns.lane[column], columns.list[column], columns.volume[column]);
                    }
                }
            } else {
                for (int kept = centre.first(market); kept < centre.first(market + 1); kept++) {
                    spare.add(centre.lane(kept), centre.list(kept), centre.volume(kept));
                }
            }
            spare.endMarket();
        }
        Shipments old = centre;
        centre = spare;
        spare = old;
        double shipped = 0;
        for (int row = rows.fleets(); row < use.length; row++) {
            shipped += use[row];
        }
        sizes.grow(period, shipped);
    }

    Shipments centre() {
        return centre;
    }

    Screening screening() {
        return screening;
    }
}
