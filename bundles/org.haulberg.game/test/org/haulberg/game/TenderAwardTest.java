package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed forms against tenders played load by load, and against cases worked by hand. */
class TenderAwardTest {
    private static final int LOADS = 60_000;
    /** Of the 200 or so means that are compared, one would miss by so many standard errors once in 10,000 seeds. */
    private static final double STANDARD_ERRORS = 5;

    /** Γ(1 + spread), the mean of a Weibull draw of scale 1, from Abramowitz and Stegun's table 6.1. */
    private static final double[][] SPREADS = {{0.05, 0.9735042656}, {0.1, 0.9513507699}, {0.25, 0.9064025}, {1, 1}};

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void agreesWithTendersPlayedLoadByLoad(int seed) {
        Random random = new Random(7919L * seed + 1);
        double spread = SPREADS[seed % SPREADS.length][0];
        int count = 1 + seed % 5;
        double[] costs = random.doubles(count, 10, 12).toArray();
        double[] factors = random.doubles(count, 0.95, 1.05).toArray();
        int[] owners = random.ints(count, 0, 3).toArray();
        double[] ceilings = new double[count];
        for (int bidder = 0; bidder < count; bidder++) {
            ceilings[bidder] = new double[] {1.05, 1.8, 3}[owners[bidder]];
        }
        // By figure (loads won, own cost, cash, weighed), bidder, and then the sum and the sum of squares.
        double[][][] sums = new double[4][count][2];
        double[] weighed = new double[count];
        for (int load = 0; load < LOADS; load++) {
            int winner = 0;
            for (int bidder = 0; bidder < count; bidder++) {
                double draw = Math.pow(-Math.log(1 - random.nextDouble()), spread) / SPREADS[seed % SPREADS.length][1];
                weighed[bidder] = factors[bidder] * costs[bidder] * draw;
                winner = weighed[bidder] < weighed[winner] ? bidder : winner;
            }
            double price = ceilings[winner] * weighed[winner];
            for (int rival = 0; rival < count; rival++) {
                price = owners[rival] == owners[winner] ? price : Math.min(price, weighed[rival]);
            }
            double[] figures = {1, weighed[winner] / factors[winner], price / factors[winner], price};
            for (int figure = 0; figure < figures.length; figure++) {
                sums[figure][winner][0] += figures[figure];
                sums[figure][winner][1] += figures[figure] * figures[figure];
            }
        }

        TenderAward award = TenderAward.of(spread, costs, factors, owners, ceilings);
        for (int bidder = 0; bidder < count; bidder++) {
            assertNear(sums[0][bidder], award.share(bidder));
            assertNear(sums[1][bidder], award.ownCost(bidder));
            assertNear(sums[2][bidder], award.paid(bidder));
            assertNear(sums[3][bidder], award.weighed(bidder));
        }
    }

    private static void assertNear(double[] sums, double closedForm) {
        double mean = sums[0] / LOADS;
        double error = Math.sqrt((sums[1] / LOADS - mean * mean) / LOADS);
        assertEquals(mean, closedForm, STANDARD_ERRORS * error + 1e-12);
    }

    private static TenderAward rivals(double spread, double first, double second) {
        return TenderAward.of(
                spread, new double[] {first, second}, new double[] {1, 1}, new int[] {0, 1}, new double[] {1.8, 1.8});
    }

    @Test
    void withoutSpreadTheCheapestIsPaidTheNextCostOrItsCeiling() {
        assertEquals(12, rivals(0, 10, 12).paid(0), 1e-12);
        assertEquals(0, rivals(0, 10, 12).share(1));
        assertEquals(18, rivals(0, 10, 50).totalPaid(), 1e-12);
        assertEquals(0.5, rivals(0, 10, 10 + 1e-12).share(1));
        assertEquals(10, rivals(0, 10, 10).totalPaid(), 1e-12);
    }

    @Test
    void aTinySpreadAndAnyUnitOfMoneyOverflowNothing() {
        for (double unit : new double[] {1e-9, 1, 1e12}) {
            assertEquals(15, rivals(1e-4, 10 * unit, 15 * unit).totalPaid() / unit, 1e-9);
        }
    }

    @Test
    void freeCarriersShareAndAClosedLaneHasNoBidder() {
        assertEquals(0.5, rivals(0.1, 0, 0).share(0));
        assertEquals(0, rivals(0.1, 0, 5).totalPaid());
        assertTrue(Double.isNaN(rivals(0.1, 0, 5).rate(1)));
        assertFalse(rivals(0.1, GameBuilder.CLOSED, GameBuilder.CLOSED).hasBidder());
    }
}
