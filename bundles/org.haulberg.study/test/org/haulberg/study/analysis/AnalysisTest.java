package org.haulberg.study.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.haulberg.io.table.Column;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Examples;
import org.haulberg.study.design.Distribution;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisTest {
    @TempDir
    Path folder;

    @Test
    void aTornadoRanksForTheChosenPlayer() throws Exception {
        StudyResult result = Examples.run(Examples.plan(new Tornado("c2", 0.9, 1.1, List.of())), folder);
        assertEquals(
                "markets.potential_demand",
                Swing.ranked(result, Player.SHIPPER).get(0).parameter().toString());
        Swing strongest = Swing.ranked(result, Swing.chosenPlayer(result)).get(0);
        Scenario raised = Examples.first();
        new ParameterEditor(strongest.parameter(), raised).adjust(Adjustment.FACTOR, 1.1);
        assertEquals(Examples.solve(raised)[2], strongest.high());
        assertEquals(
                strongest.parameter().toString(), StudyTables.of(result).get(0).value(0, 0));
    }

    @Test
    void theSpreadCountsLossesAmongTheSolvedDrawsOnly() throws Exception {
        var stock = new Uncertainty(
                Parameter.parse("plants.3.closing_stock"),
                Adjustment.VALUE,
                Distribution.parse("uniform(20000, 80000)"),
                Uncertainty.Per.RUN,
                "");
        var cost = new Uncertainty(
                Parameter.parse("plants.3.production_cost"),
                Adjustment.VALUE,
                Distribution.parse("uniform(0, 3000)"),
                Uncertainty.Per.RUN,
                "");
        StudyResult result = Examples.run(Examples.plan(new MonteCarlo(40, 1, List.of(stock, cost))), folder);
        double[] npv = result.trials().stream()
                .filter(run -> run.status().solved())
                .mapToDouble(run -> run.outcomes().get(0).npv())
                .sorted()
                .toArray();
        long losses = Arrays.stream(npv).filter(value -> value < 0).count();
        assertTrue(result.count(RunStatus.INFEASIBLE) > 0 && losses > 0 && losses < npv.length);
        var spread = new NpvDistribution(result, Player.SHIPPER);
        assertEquals((double) losses / npv.length, spread.shareBelow(0));
        assertEquals(npv[0], spread.percentile(0));
        assertEquals((npv[(npv.length - 1) / 2] + npv[npv.length / 2]) / 2, spread.percentile(50), 1e-6);
        assertEquals(npv[npv.length - 1], spread.percentile(100));
    }

    @Test
    void aCarrierNamedShipperGetsColumnsOfItsOwn() throws Exception {
        Scenario scenario = Examples.first();
        scenario.getCarriers().get(1).setId("shipper");
        FreightFiles.write(scenario, folder.resolve("a.freight"));
        var plan = Examples.plan(
                Examples.study("figure-7-price-sensitivity").study().design(), folder.resolve("a.freight"));
        assertEquals(
                List.of("factor", "shipper_npv", "c1_npv", "carrier_shipper_npv"),
                StudyTables.of(StudyResult.pending(plan)).get(0).columns().stream()
                        .limit(4)
                        .map(Column::name)
                        .toList());
    }
}
