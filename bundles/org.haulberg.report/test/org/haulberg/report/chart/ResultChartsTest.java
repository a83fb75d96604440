package org.haulberg.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.Iteration;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.Fixtures;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class ResultChartsTest {
    private static final Units UNITS = new Units("EUR", "t", "week");

    @Test
    void aSelectedLaneShowsEachCarriersRateInItsColour() throws Exception {
        Result result = Fixtures.solve(Fixtures.example());
        XYPlot plot = new ResultCharts(result, UNITS)
                .chart(ChartKind.RATES, new Subset(Set.of("8"), Set.of("2"), Set.of("c2")))
                .getXYPlot();
        assertEquals(1, plot.getDataset().getSeriesCount());
        assertEquals(result.equilibrium().rate(1, 1, 1, 4), plot.getDataset().getYValue(0, 4));
        assertEquals(Palette.carrier(1), plot.getRenderer().getSeriesPaint(0));
        assertEquals("Rate (EUR/t)", plot.getRangeAxis().getLabel());
        assertTrue(plot.getRenderer()
                .getDefaultToolTipGenerator()
                .generateToolTip(plot.getDataset(), 0, 4)
                .startsWith("c2: "));
    }

    @Test
    void theCarriersVolumesAddUpToDemand() throws Exception {
        var charts = new ResultCharts(Fixtures.solve(Fixtures.example()), UNITS);
        var market = new Subset(Set.of(), Set.of("5"), Set.of());
        var volumes =
                charts.chart(ChartKind.CARRIER_VOLUMES, market).getXYPlot().getDataset();
        assertEquals(
                charts.chart(ChartKind.DEMAND, market).getXYPlot().getDataset().getYValue(0, 3),
                volumes.getYValue(0, 3) + volumes.getYValue(1, 3),
                1e-6);
    }

    @Test
    void hundredsOfMarketsBecomeABandAndThreeLines() throws Exception {
        XYPlot plot = new ResultCharts(Fixtures.solve(Fixtures.withMarkets(200)), UNITS)
                .chart(ChartKind.PRICES, Subset.ALL)
                .getXYPlot();
        assertEquals(3, plot.getDataset(0).getSeriesCount());
        assertEquals("All 208 markets", plot.getDataset(1).getSeriesKey(0).toString());
    }

    @Test
    void convergenceShowsAGapOfAFewMillionths() {
        var chart = ResultCharts.convergence(
                List.of(new Iteration(1e10, 1e10 + 5e4, 0), new Iteration(1e10, 1e10 + 100, 0)), UNITS);
        assertEquals(5e4, chart.getXYPlot().getRangeAxis().getRange().getLength(), 1e4);
    }

    @Test
    void aConstantGetsAnAxisThatCanBeRead() {
        var flat = ResultCharts.convergence(
                List.of(new Iteration(156.666, Double.NaN, 0), new Iteration(156.66600001, Double.NaN, 0)), UNITS);
        assertEquals(31.3, flat.getXYPlot().getRangeAxis().getRange().getLength(), 0.1);
        var zero = ResultCharts.convergence(List.of(new Iteration(1e-12, Double.NaN, 0)), UNITS);
        assertEquals(1, zero.getXYPlot().getRangeAxis().getUpperBound());
    }

    @Test
    void everyChartDrawsForOnePeriodInWhichNothingIsSold() throws Exception {
        Scenario scenario = Fixtures.example();
        scenario.getHorizon().setEnd(1);
        scenario.getHorizon().setConvention(Convention.PERIODS);
        scenario.getPlants().forEach(plant -> plant.getPeriods().clear());
        scenario.getMarkets().forEach(market -> {
            market.getPeriods().clear();
            market.setPotentialDemand(0);
        });
        var charts = new ResultCharts(Fixtures.solve(scenario), Units.NONE);
        for (ChartKind kind : ChartKind.values()) {
            String svg = ChartFiles.svg(charts.chart(kind, Subset.ALL), 500, 300);
            assertTrue(svg.contains(kind.title()));
            assertFalse(svg.contains("NaN"), kind.name());
        }
    }
}
