package org.haulberg.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.haulberg.io.Scenarios;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.analysis.NpvDistribution;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.design.Variants;
import org.haulberg.study.run.PlayerOutcome;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The example studies against the paper. The directions are those that its text states. It prints figures for one
 * random draw, but not the draw, so a printed figure is held to the central 90% of fresh draws from its Table 2: under
 * the right model, that is where a draw of the authors' falls nine times in ten.
 */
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
            assertFalls(result, player, PlayerOutcome::npv);
            assertFalls(result, player, PlayerOutcome::volume);
        }
        assertFalls(result, SHIPPER, PlayerOutcome::price);
        assertTrue(lossAtTheEnd(result, C2) > lossAtTheEnd(result, C1));
    }

    @Test
    void moreDemandRaisesPricesSalesAndEveryNpv() throws Exception {
        StudyResult result = run("figure-8-potential-demand");
        for (int player : List.of(SHIPPER, C1, C2)) {
            assertRises(result, player, PlayerOutcome::npv);
        }
        assertRises(result, SHIPPER, PlayerOutcome::volume);
        assertRises(result, C1, PlayerOutcome::volume);
        assertTrue(change(result, C2, PlayerOutcome::volume) > 0);
        assertRises(result, SHIPPER, PlayerOutcome::price);
    }

    @Test
    void aCarrierThatLosesPricingPowerChargesAndEarnsLessWhileItsRivalHaulsMore() throws Exception {
        StudyResult result = run("figure-9-own-price-sensitivity");
        assertFalls(result, C2, PlayerOutcome::price);
        assertFalls(result, C2, PlayerOutcome::npv);
        assertRises(result, C1, PlayerOutcome::volume);
        assertRises(result, C1, PlayerOutcome::npv);
    }

    @Test
    void aCarrierThatGainsMoreFromItsRivalsRateEarnsMoreAtTheRivalsExpense() throws Exception {
        StudyResult result = run("figure-10-cross-price-sensitivity");
        assertRises(result, C1, PlayerOutcome::npv);
        assertFalls(result, C2, PlayerOutcome::npv);
    }

    @Test
    void theSecondExampleIsAVariantOfTheFirstInWhichTheOldCarriersLose() throws Exception {
        StudyResult result = run("example-2-third-carrier");
        double[] direct = Examples.solve(Scenarios.read(Examples.FOLDER.resolve("paper-example-2.freight")));
        assertArrayEquals(
                direct,
                result.runs().get(1).outcomes().stream()
                        .mapToDouble(PlayerOutcome::npv)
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
    void thePrintedLossesOfFigure7LieWithinTheSpreadOfTable2() throws Exception {
        StudyPlan draws = Examples.plan(table2());
        var first = new DescriptiveStatistics();
        var second = new DescriptiveStatistics();
        for (int draw = 1; draw <= DRAWS; draw++) {
            Scenario scenario = draws.scenario(draw);
            double[] before = Examples.solve(scenario);
            scenario.getMarkets().forEach(market -> market.setPriceSensitivity(1.5 * market.getPriceSensitivity()));
            double[] after = Examples.solve(scenario);
            first.addValue(1 - after[C1] / before[C1]);
            second.addValue(1 - after[C2] / before[C2]);
        }
        assertBetween(first.getPercentile(5), 0.08, first.getPercentile(95));
        assertBetween(second.getPercentile(5), 0.16, second.getPercentile(95));
    }

    /**
     * The expected values are from releng/benchmarks/baseline/ipopt_peer.py, which solves the paper's equations
     * (39)-(48) and shares no code with the product. It is a local method, and needs six starts at the top of
     * Figure 7. The shipper's NPV is proved to 1e-6. It is flat at the optimum,
     * so that pins the plan, and with it a carrier's NPV, only to the square root: 1e-3.
     */
    @ParameterizedTest
    @CsvFileSource(files = "test/org/haulberg/study/ipopt-sweeps.csv", numLinesToSkip = 1)
    void theEndsOfEachSweepAgreeWithIpopt(String study, double factor, double shipper, double first, double second)
            throws Exception {
        StudyPlan plan = Examples.study(study);
        int point =
                ((Sweep) plan.study().design()).axes().get(0).steps().numbers().indexOf(factor);
        double[] npv = Examples.solve(plan.scenario(1 + point));
        assertEquals(shipper, npv[SHIPPER], 1e-6 * shipper);
        assertEquals(first, npv[C1], 1e-3 * first);
        assertEquals(second, npv[C2], 1e-3 * second);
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
        var spread = new NpvDistribution(result, result.players().get(player));
        assertBetween(spread.percentile(5), printed, spread.percentile(95));
    }

    private static void assertBetween(double low, double printed, double high) {
        assertTrue(low < printed && printed < high, printed + " is outside " + low + " to " + high);
    }

    /** The figure's rise from the sweep's first point to its last. */
    private static double change(StudyResult result, int player, ToDoubleFunction<PlayerOutcome> figure) {
        List<Run> points = result.trials();
        return figure.applyAsDouble(points.get(points.size() - 1).outcomes().get(player))
                - figure.applyAsDouble(points.get(0).outcomes().get(player));
    }

    private static double lossAtTheEnd(StudyResult result, int player) {
        var last = result.trials().get(result.trials().size() - 1);
        return 1
                - last.outcomes().get(player).npv()
                        / result.baseline().outcomes().get(player).npv();
    }

    private static void assertRises(StudyResult result, int player, ToDoubleFunction<PlayerOutcome> figure) {
        double[] values = result.trials().stream()
                .map(run -> run.outcomes().get(player))
                .mapToDouble(figure)
                .toArray();
        for (int point = 1; point < values.length; point++) {
            assertEquals(
                    1,
                    Math.signum(values[point] - values[point - 1]),
                    "player " + player + " at " + result.plan().label(1 + point));
        }
    }

    private static void assertFalls(StudyResult result, int player, ToDoubleFunction<PlayerOutcome> figure) {
        assertRises(result, player, outcome -> -figure.applyAsDouble(outcome));
    }
}
