package org.haulberg.study.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.study.whatif.Bridge.Cause;
import org.haulberg.study.whatif.PlanSummary.CarrierTotal;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Output;
import org.haulberg.study.whatif.PlanSummary.Sale;
import org.haulberg.study.whatif.PlanSummary.ShipperTotal;
import org.junit.jupiter.api.Test;

/** Plans of one market and one period, small enough for the expected values to be worked out by hand. */
class PlanDifferenceTest {
    private static final PlanSummary BASE = plan(50, 20, 7, haul("P", "A", 60, 10), haul("P", "B", 40, 15));

    @Test
    void eachChangeAloneFallsToItsOwnCause() {
        assertOnly(Cause.PRICES, 100 * 2, plan(52, 20, 7, haul("P", "A", 60, 10), haul("P", "B", 40, 15)));
        assertOnly(Cause.VOLUME, -50 * (50 - 20 - 12), plan(50, 20, 7, haul("P", "A", 30, 10), haul("P", "B", 20, 15)));
        assertOnly(Cause.RATES, -40 * 3, plan(50, 20, 7, haul("P", "A", 60, 10), haul("P", "B", 40, 18)));
        assertOnly(Cause.CARRIER_MIX, -60 * 5, plan(50, 20, 7, haul("P", "B", 100, 15)));
        assertOnly(Cause.SOURCING, -100 * (30 - 12), plan(50, 20, 7, haul("Q", "A", 100, 30)));
        assertOnly(Cause.PRODUCTION, -100 * 4, plan(50, 24, 7, haul("P", "A", 60, 10), haul("P", "B", 40, 15)));
        assertOnly(Cause.STOCK, 7, plan(50, 20, 0, haul("P", "A", 60, 10), haul("P", "B", 40, 15)));
    }

    @Test
    void theBridgeAddsUpToTheLastBitAndOnlyTurnsItsSignsWhenTheSidesSwap() {
        var random = new Random(1);
        for (int round = 0; round < 500; round++) {
            PlanSummary before = random(random);
            PlanSummary after = random(random);
            Bridge forwards = new PlanDifference(before, after).bridge();
            Bridge backwards = new PlanDifference(after, before).bridge();
            double sum = 0;
            for (Cause cause : Cause.values()) {
                sum += forwards.amount(cause);
                assertEquals(forwards.amount(cause), -backwards.amount(cause), 1e-8);
            }
            double change = after.shipper().npv() - before.shipper().npv();
            assertEquals(
                    change,
                    sum,
                    2
                            * Math.ulp(Arrays.stream(Cause.values())
                                    .mapToDouble(cause -> Math.abs(forwards.amount(cause)))
                                    .sum()));
        }
    }

    @Test
    void lostVolumeGoesToThoseThatGainOrIsNotShipped() {
        var after = plan(50, 20, 7, haul("P", "A", 10, 10), haul("P", "B", 70, 15), haul("P", "C", 10, 15));
        List<Diversion> all = new PlanDifference(BASE, after).diversions();
        assertEquals(1, all.size());
        assertEquals(50, all.get(0).lost());
        assertEquals(Map.of("B", 0.6, "C", 0.2), all.get(0).shares());
        assertEquals(0.2, all.get(0).notShipped(), 1e-12);
    }

    @Test
    void aLaneIsCaptiveOnlyIfNoOtherOwnerCouldServeIt() {
        LaneShift idleRival = new PlanDifference(BASE, plan(50, 20, 7, haul("P", "A", 100, 10), haul("P", "B", 0, 0)))
                .lanes()
                .get(0);
        assertEquals(60 * 60 + 40 * 40, idleRival.hhi().before(), 1e-9);
        assertEquals(10_000, idleRival.hhi().after());
        assertFalse(idleRival.becomesCaptive());
        assertEquals(
                "A",
                new PlanDifference(BASE, plan(50, 20, 7, haul("P", "A", 100, 10)))
                        .lanes()
                        .get(0)
                        .captiveAfter());
    }

    @Test
    void passThroughIsMeasuredAtTheBaselinesVolumes() {
        var dearer = new Haul("P", "M", "A", 30, 11, 30, 330, 30 * 10, 10);
        PassThrough passed = new PlanDifference(BASE, plan(50.3, 20, 7, dearer, haul("P", "B", 20, 15)))
                .passThrough()
                .orElseThrow();
        assertEquals(60 * (10 - 8), passed.carrierCosts(), 1e-9);
        assertEquals(60 * 1.0 / 120, passed.toShipper(), 1e-9);
        assertEquals(100 * 0.3 / 120, passed.toBuyers(), 1e-9);
        assertTrue(new PlanDifference(BASE, BASE).passThrough().isEmpty());
    }

    private static void assertOnly(Cause only, double amount, PlanSummary after) {
        Bridge bridge = new PlanDifference(BASE, after).bridge();
        for (Cause cause : Cause.values()) {
            assertEquals(cause == only ? amount : 0, bridge.amount(cause), 1e-9, only + ": " + cause);
        }
    }

    private static PlanSummary random(Random random) {
        Haul[] hauls = IntStream.range(0, 6)
                .filter(bid -> random.nextInt(3) > 0)
                .mapToObj(bid -> haul(
                        "P" + bid / 3,
                        "ABC".substring(bid % 3, bid % 3 + 1),
                        random.nextDouble(100),
                        random.nextDouble(30)))
                .toArray(Haul[]::new);
        return plan(80 + random.nextDouble(20), random.nextDouble(20), random.nextDouble(99), hauls);
    }

    /** Every haul costs its carrier 8 a unit. */
    private static Haul haul(String plant, String carrier, double volume, double rate) {
        return new Haul(plant, "M", carrier, volume, rate, volume, volume * rate, volume * 8, 8);
    }

    private static PlanSummary plan(double price, double unitCost, double holding, Haul... hauls) {
        double sold = Arrays.stream(hauls).mapToDouble(Haul::volume).sum();
        double npv = sold * (price - unitCost)
                - Arrays.stream(hauls).mapToDouble(Haul::borne).sum()
                - holding;
        return new PlanSummary(
                true,
                new ShipperTotal(npv, 0, 0, sold * unitCost, holding),
                Stream.of("A", "B", "C")
                        .map(id -> new CarrierTotal(
                                id,
                                id,
                                0,
                                Arrays.stream(hauls)
                                        .filter(haul -> haul.carrier().equals(id))
                                        .mapToDouble(Haul::volume)
                                        .sum(),
                                0,
                                0,
                                Double.NaN))
                        .toList(),
                List.of(new Sale("M", 0, sold, sold, price, Double.NaN)),
                List.of(new Output("P", sold, sold * unitCost, unitCost, 100)),
                List.of(hauls),
                Map.of());
    }
}
