package org.haulberg.game.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.TenderAward;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.ShadowPrices;
import org.junit.jupiter.api.Test;

/** The worked example passes with its proof, and each way of tampering with it fails the right condition. */
class TenderVerifierTest {
    private final Game game = OneLane.game().build();
    private final Equilibrium best = OneLane.plan(game, OneLane.OPEN).build();

    private static void assertFails(String fault, Equilibrium claim) {
        List<String> faults = Verifier.verify(claim).faults();
        assertTrue(faults.stream().anyMatch(sentence -> sentence.startsWith(fault)), faults.toString());
    }

    private void assertTamperingFails(String fault, UnaryOperator<Equilibrium.Builder> tamper) {
        assertFails(fault, tamper.apply(OneLane.plan(game, OneLane.OPEN)).build());
    }

    private static void assertOtherGameFails(String fault, GameBuilder other) {
        assertFails(fault, OneLane.plan(other.build(), OneLane.OPEN).build());
    }

    @Test
    void theWorkedExampleIsProved() {
        Verification verification = Verifier.verify(best);

        assertEquals(List.of(), verification.faults());
        assertEquals(58.08, OneLane.OPEN, 0.005);
        assertEquals(11.00, OneLane.FLEET_VALUE, 0.005);
        assertEquals(-1609.88, verification.shipperNpv(), 0.005);
        assertEquals(
                verification.shipperNpv(),
                Verifier.upperBound(game, OneLane.prices(game, 0, OneLane.FLEET_VALUE), 1),
                1e-9);
    }

    @Test
    void tamperedValuesFail() {
        double rate = best.rate(0, 0);
        assertTamperingFails(
                "\"rates\" fails at plant Mill, market Town, carrier Rail", p -> p.bid(0, 0, rate * 0.9999, 50));
        assertTamperingFails("\"shares\"", p -> p.bid(0, 0, rate, 49.99).bid(1, 0, best.rate(1, 0), 50.01));
        assertTamperingFails("\"finite numbers\"", p -> p.bid(0, 0, Double.NaN, 50));
        assertTamperingFails("\"finite numbers\"", p -> p.tender(new RestrictedTender(0, 0, List.of(0), Double.NaN)));
        assertTamperingFails("\"market demand\"", p -> p.market(0, 0, 1, 100));
        assertTamperingFails("\"market demand\"", p -> p.market(0, 0, 0, 99));
        assertTamperingFails("\"all demand carried\"", p -> p.bid(1, 0, best.rate(1, 0), 40));
        assertTamperingFails("\"no freight without a route\" fails at plant Works", p -> p.lane(1, 0, 0, 0, 1, 1));
        assertTamperingFails("\"stock balance\"", p -> p.plant(0, 0, 99, 0));
        assertTamperingFails("\"tender volumes\"", p -> p.tender(new RestrictedTender(0, 0, List.of(0), 70)));
        assertTamperingFails("\"only limited fleets", p -> p.tender(new RestrictedTender(0, 0, List.of(1), 1)));
        assertFails(
                "\"fleets\" fails at carrier Rail, period 0",
                OneLane.plan(game, 59).build());
    }

    @Test
    void thePlanOfOneGameFailsInAnother() {
        assertOtherGameFails("\"rates\"", OneLane.game().owner("Rail", "Road"));
        assertOtherGameFails("\"rates\"", OneLane.game().maxMarkup("Road", 0.7));
        assertOtherGameFails("\"shares\"", OneLane.game().costSpread(0.11));
        assertOtherGameFails("\"shares\"", OneLane.game().laneServiceFactor("Mill", "Town", "Road", 0, 1.01));
        assertOtherGameFails("\"shares\"", OneLane.game().laneCost("Mill", "Town", "Barge", 13));
        assertOtherGameFails(
                "\"fixed sourcing\"", OneLane.game().sourcing("Mill", "Town", 9).sourcing("Works", "Town", 1));
    }

    @Test
    void noValuesOfStockOrFleetBringTheBoundBelowTheOptimum() {
        double optimum = Verifier.verify(best).shipperNpv();
        double[] values = {-1e300, -1e20, -5, 0, 1e-3, 5, 11, 20, 1e17, 1e300, Double.NaN};
        for (double stock : values) {
            for (double fleet : values) {
                assertTrue(
                        Verifier.upperBound(game, OneLane.prices(game, stock, fleet), 1) >= optimum,
                        stock + ", " + fleet);
            }
        }
    }

    /** Road alone delivers at 12 × 1.5 = 18, since Rail's fleet is 0; each profit is the top of its curve, by hand. */
    @Test
    void theBoundKnowsEachCurve() {
        GameBuilder road = OneLane.game()
                .fleet("Rail", 0)
                .maxMarkup("Road", 0.5)
                .price("Town", 24)
                .elasticity("Town", 2);
        assertBound(100 * (24 - 18), road);
        assertBound(0, road.demandCurve("Town", DemandCurve.FIXED_PRICE).price("Town", 17));
        assertBound(
                25 * (36 - 18),
                road.demandCurve("Town", DemandCurve.CONSTANT_ELASTICITY).price("Town", 18));
        assertBound(450 + 32 * (34 - 18), road.market("City", 2, 100).laneCost("Mill", "City", "Road", 12));
    }

    @Test
    void aCarrierThatWinsNothingNeedsNoFleetToHoldTheRateDown() {
        assertBound(-1200, OneLane.game().costSpread(0).fleet("Rail", 100).fleet("Road", 0));
    }

    private static void assertBound(double expected, GameBuilder builder) {
        Game changed = builder.build();
        assertEquals(expected, Verifier.upperBound(changed, OneLane.prices(changed, 0, 0), 1), 1e-9);
    }

    /** The verifier's formulas and its pruned search, against {@link TenderAward} on every list of bidders. */
    @Test
    void agreesWithThePublicPricingOnEveryList() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(7919L * seed);
            GameBuilder builder = Game.over(Periods.of(0, 1, 1, 0))
                    .rule(MarketRule.TENDER)
                    .costSpread(new double[] {0, 0.002, 0.1, 1}[seed % 4])
                    .plant("p", 1, 0, 0)
                    .market("m", 1)
                    .demandCurve("m", DemandCurve.FIXED_QUANTITY);
            double[][] tolls = new double[5][];
            for (int c = 0; c < tolls.length; c++) {
                builder.carrier("c" + c, 1)
                        .owner("c" + c, "o" + random.nextInt(3))
                        .fleet("c" + c, 1);
                builder.maxMarkup("c" + c, random.nextInt(3) * 0.4).serviceFactor("c" + c, 1 + random.nextInt(2) * 0.2);
                builder.laneCost("p", "m", "c" + c, 10 + random.nextInt(4));
                tolls[c] = new double[] {random.nextInt(3) * 2.5};
            }
            Game drawn = builder.build();
            double least = Double.POSITIVE_INFINITY;
            for (int mask = 0; mask < 31; mask++) {
                int out = mask;
                List<Integer> without = IntStream.range(0, 5)
                        .filter(c -> (out >> c & 1) == 1)
                        .boxed()
                        .toList();
                TenderAward award = TenderAward.without(drawn, 0, 0, without);
                least = Math.min(
                        least,
                        award.totalWeighed()
                                + IntStream.range(0, 5)
                                        .mapToDouble(c -> award.share(c) * tolls[c][0])
                                        .sum());
                if (mask == seed % 31) {
                    assertAddsUp(drawn, award, without);
                }
            }
            double fleets = IntStream.range(0, 5).mapToDouble(c -> tolls[c][0]).sum();
            assertEquals(
                    fleets - least,
                    Verifier.upperBound(drawn, new ShadowPrices(drawn, new double[1][1], tolls), 1),
                    1e-9,
                    "seed " + seed);
        }
    }

    private static void assertAddsUp(Game drawn, TenderAward award, List<Integer> without) {
        Equilibrium.Builder plan = Equilibrium.builder(drawn).market(0, 0, 0, 1).plant(0, 0, 1, 0);
        IntStream.range(0, award.size()).forEach(bid -> plan.bid(bid, 0, award.rate(bid), award.share(bid)));
        Equilibrium claim = plan.tender(new RestrictedTender(0, 0, without, 1)).build();
        Accounts accounts = Accounts.of(claim);
        double[] npvs = accounts.carriers().stream()
                .mapToDouble(Accounts.CarrierAccount::npv)
                .toArray();

        assertEquals(
                List.of(),
                Verifier.verify(claim)
                        .withClaimedNpvs(accounts.shipper().npv(), npvs)
                        .faults());
        assertEquals(award.totalPaid(), accounts.freightPaid(), 1e-9);
        assertEquals(award.totalWeighed() - award.totalPaid(), accounts.serviceCost(), 1e-9);
    }
}
