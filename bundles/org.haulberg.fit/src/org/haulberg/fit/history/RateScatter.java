package org.haulberg.fit.history;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Estimates the spread from how the rates of single loads scatter around each carrier's mean on each lane. The relative
 * variance of those rates depends on the spread and the share alone ({@link RateMoments}), and is matched in sum over
 * lanes and carriers, each weighed by its degrees of freedom.
 *
 * <p>Rates also move with the size of a load and from month to month, which is not competition. Where one elasticity
 * to size and one index of months explain a notable part of the variance, that part is taken out first.
 */
final class RateScatter {
    private static final double NOTABLE = 0.1;
    private static final double NORMAL_95 = 1.959964;

    /**
     * An estimate of the spread.
     *
     * @param low the lower end of the 95% interval, which covers sampling error alone
     * @param high its upper end
     * @param freedom the loads, less one for each carrier on each lane
     * @param deviation the standard deviation of rates around their means, as a share of them
     * @param takenOut the share of the variance that was put down to load size and month, or 0
     */
    record Estimate(double spread, double low, double high, long freedom, double deviation, double takenOut) {}

    private final Shipments shipments;
    private final IntPredicate counted;
    private final PooledLanes pool;
    private final double maxMarkup;
    private final int[] repeated;
    private final long freedom;
    private final double[] meanRate;
    private final double[] meanLogSize;
    private final double[] squares;

    private RateScatter(History.Rows rows, IntPredicate counted, double maxMarkup) {
        shipments = rows.shipments();
        this.counted = counted;
        pool = new PooledLanes(shipments, rows.bids(), counted);
        this.maxMarkup = maxMarkup;
        int bids = pool.bids().count();
        repeated = IntStream.range(0, bids).filter(bid -> pool.loads(bid) > 1).toArray();
        freedom = IntStream.of(repeated).mapToLong(bid -> pool.loads(bid) - 1).sum();
        meanRate = new double[bids];
        meanLogSize = new double[bids];
        squares = new double[bids];
        for (int row = 0; row < shipments.size(); row++) {
            if (counted.test(row)) {
                int bid = shipments.bid(row);
                meanRate[bid] += shipments.rate(row) / pool.loads(bid);
                meanLogSize[bid] += Math.log(shipments.quantity(row)) / pool.loads(bid);
            }
        }
    }

    /** Estimates from some rows. The months are numbered from 0, for each of the history's dates. */
    static Estimate estimate(History.Rows rows, IntPredicate counted, int[] monthOfDate, double maxMarkup) {
        return new RateScatter(rows, counted, maxMarkup).estimate(monthOfDate);
    }

    private Estimate estimate(int[] monthOfDate) {
        if (freedom == 0) {
            return new Estimate(Double.NaN, Double.NaN, Double.NaN, 0, Double.NaN, 0);
        }
        double explained = sumSquares(monthOfDate);
        double total = DoubleStream.of(squares).sum();
        double takenOut = explained > NOTABLE * total ? Math.min(1, explained / total) : 0;
        double observed = total * (1 - takenOut);
        double spread = SpreadSearch.solve(this::expected, observed);
        double reach = NORMAL_95 * standardError(spread, 1 - takenOut);
        return new Estimate(
                spread,
                SpreadSearch.solve(this::expected, observed - reach),
                SpreadSearch.solve(this::expected, observed + reach),
                freedom,
                Math.sqrt(total / freedom),
                takenOut);
    }

    /** Sums each bid's squared relative deviations, and returns the part of all that size and month explain. */
    private double sumSquares(int[] monthOfDate) {
        int months = IntStream.of(monthOfDate).max().orElse(0) + 1;
        double[] monthRows = new double[months];
        double[] monthDeviation = new double[months];
        double[] monthSize = new double[months];
        double covariance = 0;
        double sizeSquares = 0;
        for (int row = 0; row < shipments.size(); row++) {
            int bid = shipments.bid(row);
            if (pool.loads(bid) > 1 && counted.test(row)) {
                double deviation = shipments.rate(row) / meanRate[bid] - 1;
                double size = Math.log(shipments.quantity(row)) - meanLogSize[bid];
                int month = monthOfDate[shipments.date(row)];
                squares[bid] += deviation * deviation;
                covariance += deviation * size;
                sizeSquares += size * size;
                monthRows[month]++;
                monthDeviation[month] += deviation;
                monthSize[month] += size;
            }
        }
        // Loads of one size leave only rounding errors here.
        double slope = sizeSquares > 1e-12 * freedom ? covariance / sizeSquares : 0;
        double explained = slope * covariance;
        double byChance = DoubleStream.of(squares).sum() / freedom;
        for (int month = 0; month < months; month++) {
            if (monthRows[month] > 0) {
                double sum = monthDeviation[month] - slope * monthSize[month];
                explained += sum * sum / monthRows[month] - byChance;
            }
        }
        return explained;
    }

    private double expected(double spread) {
        RateMoments moments = new RateMoments(spread, maxMarkup);
        double sum = 0;
        for (int bid : repeated) {
            sum += (pool.loads(bid) - 1) * moments.relativeVariance(pool.share(bid));
        }
        return sum;
    }

    /** The larger of what the rule predicts, and what the lanes' disagreement shows if they do not follow it. */
    private double standardError(double spread, double kept) {
        RateMoments moments = new RateMoments(spread, maxMarkup);
        double predicted = 0;
        double shown = 0;
        for (int bid : repeated) {
            double weight = pool.loads(bid) - 1;
            double miss = kept * squares[bid] - weight * moments.relativeVariance(pool.share(bid));
            predicted += weight * weight * moments.samplingVariance(pool.share(bid), pool.loads(bid));
            shown += miss * miss;
        }
        return Math.sqrt(Math.max(predicted, shown));
    }
}
