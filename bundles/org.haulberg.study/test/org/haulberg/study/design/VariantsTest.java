package org.haulberg.study.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.study.Examples;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantsTest {
    @TempDir
    Path folder;

    @Test
    void aClosedArcAlsoBarsACarrierThatEntersAfterwards() throws InputException {
        Game game = Games.of(plan("{close_arc: 1-3}, {add_carrier: c3, own_price_sensitivity: 19}")
                .scenario(1));
        for (int carrier = 0; carrier < 3; carrier++) {
            assertEquals(Double.POSITIVE_INFINITY, game.routing().cost(0, 0, carrier, 0));
        }
    }

    @Test
    void anArcCanCloseToOneCarrierForAWhile() throws InputException {
        Game game = Games.of(plan("{close_arc: 1-3, carrier: c2, periods: 2-3}").scenario(1));
        assertEquals(Double.POSITIVE_INFINITY, game.routing().cost(0, 0, 1, 3));
        assertEquals(1.53, game.routing().cost(0, 0, 1, 4));
        assertEquals(4.38, game.routing().cost(0, 0, 0, 3));
    }

    @Test
    void aNewMarketAtANewNodeIsServedOverANewArc() throws Exception {
        StudyResult result = Examples.run(
                plan("{add_node: port}, {add_arc: spur, from: port, to: 8, cost: 2, two_way: yes},"
                        + " {add_market: port, price_sensitivity: 2, potential_demand: 1000}, {remove_market: 2}"),
                folder);
        Comparison comparison = Comparison.ofAll(result);
        double bought = comparison.change(1, Measure.DEMAND.of("port"));
        assertTrue(bought > 0);
        assertEquals(bought, comparison.change(1, Measure.FLOWS.of("spur")), 1e-6);
        assertEquals(0, comparison.run(1).value(Measure.DEMAND.of("2")));
        assertTrue(Double.isNaN(comparison.change(1, Measure.PRICES.of("2"))));
    }

    @Test
    void plantsOpenAndClose() throws InputException {
        Game game =
                Games.of(plan("{remove_plant: 3}, {add_plant: 5, capacity: 100, production_cost: 4, holding_cost: 1}")
                        .scenario(1));
        assertEquals(-1, game.plants().indexOf("3"));
        assertEquals(100, game.plants().capacity(game.plants().indexOf("5"), 0));
    }

    @Test
    void anyTwoCanBeComparedAndACarrierThatLeavesLosesAll() throws Exception {
        StudyResult result =
                Examples.run(plan("{remove_carrier: c2}", "{scale: markets.5.potential_demand, factor: 2}"), folder);
        var comparison = new Comparison(result, List.of(2, 1));
        var c2 = result.players().get(2);
        assertEquals(-result.runs().get(2).outcome(c2).npv(), comparison.gain(1, c2));
        assertEquals(Measure.PRICES.of("5"), comparison.figures(Measure.PRICES).get(0));
    }

    @Test
    void aVariantThatDoesNotFitIsRecordedAndTheOthersRun() throws Exception {
        StudyResult result = Examples.run(
                plan(
                        "{remove_carrier: c9}",
                        "{add_carrier: c1, own_price_sensitivity: 3}",
                        "{remove_carrier: c1}, {remove_carrier: c2}",
                        ""),
                folder);
        assertEquals(
                List.of(RunStatus.INVALID, RunStatus.INVALID, RunStatus.INVALID, RunStatus.OPTIMAL),
                result.trials().stream().map(run -> run.status()).toList());
        assertTrue(result.runs().get(1).message().contains("there is no carrier 'c9'"));
        assertFalse(result.runs().get(3).message().isEmpty());
        assertEquals(result.baseline(), result.runs().get(4));
    }

    private static StudyPlan plan(String... variants) throws InputException {
        var text = new StringBuilder("haulberg_study: 1\nscenario: x\nvariants:\n");
        for (int variant = 0; variant < variants.length; variant++) {
            text.append("  - {name: V")
                    .append(variant)
                    .append(", changes: [")
                    .append(variants[variant])
                    .append("]}\n");
        }
        return Examples.plan(
                StudyFiles.study(StudyFiles.parse(text.toString(), ""), "").design());
    }
}
