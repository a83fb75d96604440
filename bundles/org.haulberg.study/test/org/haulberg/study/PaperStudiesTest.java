package org.haulberg.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.haulberg.io.Scenarios;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.analysis.Spread;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.design.Variants;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.run.Outcome;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example studies show the effects that the paper describes, and its printed figures lie within their spread. */
class PaperStudiesTest {
    private static final int SHIPPER = 0;
    private static final int C1 = 1;
    private static final int C2 = 2;
    private static final int C3 = 3;
    private static final int DRAWS = 300;

    @TempDir
    Path folder;

    @Test
    void moreSensitiveMarketsCostEveryoneAndTheWeakerCarrierMost() throws Exception {
        StudyResult result = run("figure-7-price-sensitivity");
        for (int player : List.of(SHIPPER, C1, C2)) {
            assertFalls(result, player, Outcome::npv);
            assertFalls(result, player, Outcome::volume);
        }
        assertFalls(result, SHIPPER, Outcome::price);
        // The paper has 8% and 16% on its own draw; the medians over many draws are tested below.
        assertEquals(0.067, lossAtTheEnd(result, C1), 0.001);
        assertEquals(0.135, lossAtTheEnd(result, C2), 0.001);
    }

    @Test
    void moreDemandRaisesPricesSalesAndEveryNpv() throws Exception {
        StudyResult result = run("figure-8-potential-demand");
        for (int player : List.of(SHIPPER, C1, C2)) {
            assertRises(result, player, Outcome::npv);
        }
        assertRises(result, SHIPPER, Outcome::volume);
        assertRises(result, C1, Outcome::volume);
        // Unlike in the paper, the weaker carrier hauls less again once the plants are full.
        assertPeaksAt(result, 1.3, C2, Outcome::volume);
        assertRises(result, SHIPPER, Outcome::price);
    }

    @Test
    void aCarrierThatLosesPricingPowerChargesAndEarnsLessWhileItsRivalHaulsMore() throws Exception {
        StudyResult result = run("figure-9-own-price-sensitivity");
        assertFalls(result, C2, Outcome::price);
        assertFalls(result, C2, Outcome::npv);
        assertRises(result, C1, Outcome::volume);
        assertRises(result, C1, Outcome::npv);
    }

    @Test
    void aCarrierThatGainsMoreFromItsRivalsRateEarnsMoreAtTheRivalsExpense() throws Exception {
        StudyResult result = run("figure-10-cross-price-sensitivity");
        assertPeaksAt(result, 4, C1, Outcome::volume);
        assertFalls(result, C2, Outcome::volume);
        // The paper says that the rival cuts its rates. Here it follows the other's upwards.
        assertRises(result, C2, Outcome::price);
        assertRises(result, C1, Outcome::npv);
        assertFalls(result, C2, Outcome::npv);
    }

    @Test
    void theSecondExampleIsAVariantOfTheFirstInWhichTheOldCarriersLose() throws Exception {
        StudyResult result = run("example-2-third-carrier");
        double[] direct = Examples.solve(Scenarios.read(Examples.FOLDER.resolve("paper-example-2.freight")));
        assertArrayEquals(
                direct,
                result.runs().get(1).outcomes().stream()
                        .mapToDouble(Outcome::npv)
                        .toArray(),
                1e-2);
        Comparison comparison = Comparison.ofAll(result);
        for (int player : List.of(SHIPPER, C1, C2)) {
            assertTrue(comparison.gain(1, result.players().get(player)) < 0);
        }
        assertEquals(direct[C3], comparison.gain(1, result.players().get(C3)), 1e-2);
    }

    @Test
    void theFirstExamplesPrintedFiguresLieWithinTheSpreadOfTable2() throws Exception {
        StudyResult result = Examples.run(Examples.plan(table2()), folder);
        assertEquals(1 + DRAWS, result.count(RunStatus.OPTIMAL));
        assertWithinSpread(result, SHIPPER, 67_655_161);
        assertWithinSpread(result, C1, 14_065_980);
        assertWithinSpread(result, C2, 7_956_465);
    }

    @Test
    void theSecondExamplesPrintedFiguresLieWithinTheSpreadOfTable2() throws Exception {
        StudyResult result =
                Examples.run(Examples.plan(table2(), Examples.FOLDER.resolve("paper-example-2.freight")), folder);
        assertWithinSpread(result, SHIPPER, 66_865_521);
        assertWithinSpread(result, C1, 13_718_645);
        assertWithinSpread(result, C2, 7_486_999);
        assertWithinSpread(result, C3, 1_523_109);
    }

    @Test
    void theCarriersMedianLossesAreNearThePapersWhenSensitivityRisesByHalf() throws Exception {
        StudyPlan draws = Examples.plan(table2());
        List<double[]> losses = new ArrayList<>();
        for (int draw = 1; draw <= 61; draw++) {
            Scenario scenario = draws.scenario(draw);
            double[] before = Examples.solve(scenario);
            Parameter.parse("markets.price_sensitivity").adjust(scenario, Adjustment.FACTOR, 1.5);
            double[] after = Examples.solve(scenario);
            losses.add(new double[] {0, 1 - after[C1] / before[C1], 1 - after[C2] / before[C2]});
        }
        assertEquals(
                0.08, losses.stream().mapToDouble(loss -> loss[C1]).sorted().toArray()[30], 0.015);
        assertEquals(
                0.16, losses.stream().mapToDouble(loss -> loss[C2]).sorted().toArray()[30], 0.02);
    }

    @Test
    void table2HoldsStockAtAFifthOfTheProductionCost() throws Exception {
        var periods = Examples.plan(table2()).scenario(7).getPlants().stream()
                .flatMap(plant -> plant.getPeriods().stream())
                .toList();
        assertEquals(
                22,
                periods.stream()
                        .map(period -> period.getProductionCost())
                        .distinct()
                        .count());
        periods.forEach(period -> assertEquals(0.2 * period.getProductionCost(), period.getHoldingCost(), 1e-12));
    }

    @Test
    void everyVariantOfTheWhatIfExampleFitsTheBaseline() throws Exception {
        StudyResult result = run("what-if");
        assertEquals(
                1 + ((Variants) result.plan().study().design()).variants().size(), result.count(RunStatus.OPTIMAL));
    }

    private StudyResult run(String name) throws Exception {
        return Examples.run(Examples.study(name), folder);
    }

    private static MonteCarlo table2() throws Exception {
        var design = (MonteCarlo) Examples.study("table-2-draws").study().design();
        List<Uncertainty> uncertainties = design.uncertainties();
        return new MonteCarlo(DRAWS, design.seed(), uncertainties);
    }

    private static void assertWithinSpread(StudyResult result, int player, double printed) {
        var spread = new Spread(result, result.players().get(player));
        assertTrue(
                spread.percentile(5) < printed && printed < spread.percentile(95),
                printed + " is outside " + spread.percentile(5) + " to " + spread.percentile(95));
    }

    private static double lossAtTheEnd(StudyResult result, int player) {
        var last = result.trials().get(result.trials().size() - 1);
        return 1
                - last.outcomes().get(player).npv()
                        / result.baseline().outcomes().get(player).npv();
    }

    private static void assertRises(StudyResult result, int player, ToDoubleFunction<Outcome> figure) {
        assertPeaksAt(result, Double.POSITIVE_INFINITY, player, figure);
    }

    /** The figure rises at each step up to the factor, and falls at each step after it. */
    private static void assertPeaksAt(StudyResult result, double factor, int player, ToDoubleFunction<Outcome> figure) {
        var sweep = (Sweep) result.plan().study().design();
        double[] values = result.trials().stream()
                .map(run -> run.outcomes().get(player))
                .mapToDouble(figure)
                .toArray();
        for (int point = 1; point < values.length; point++) {
            assertEquals(
                    sweep.number(point, 0) <= factor ? 1 : -1,
                    Math.signum(values[point] - values[point - 1]),
                    "player " + player + " at " + result.plan().label(1 + point));
        }
    }

    private static void assertFalls(StudyResult result, int player, ToDoubleFunction<Outcome> figure) {
        assertRises(result, player, outcome -> -figure.applyAsDouble(outcome));
    }
}
