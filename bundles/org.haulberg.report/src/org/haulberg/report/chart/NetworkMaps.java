package org.haulberg.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.game.Game;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.Numbers;
import org.haulberg.report.internal.chart.MapChart;
import org.haulberg.report.internal.map.Sketch;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.StudyPlan;
import org.jfree.chart.JFreeChart;

/** Draws volumes on the network. Both directions and parallel arcs are added up; flows are means over the periods. */
public final class NetworkMaps {
    private NetworkMaps() {}

    /** What each carrier hauls in the scenario's result. */
    public static JFreeChart flows(Scenario scenario, Result result) {
        Game game = result.game();
        var sketch = new Sketch(
                List.of(scenario),
                IntStream.range(0, game.carriers().count())
                        .mapToObj(carrier -> new Sketch.Band(game.carriers().id(carrier), Palette.carrier(carrier)))
                        .toList());
        ArcFlows flows = result.arcFlows();
        int periods = game.periods().count();
        for (int arc = 0; arc < game.arcs().count(); arc++) {
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                double hauled = 0;
                for (int period = 0; period < periods; period++) {
                    hauled += flows.volume(arc, true, carrier, period) + flows.volume(arc, false, carrier, period);
                }
                sketch.haul(game.arcs().id(arc), carrier, hauled / periods);
            }
        }
        return MapChart.of(
                "Freight on the network",
                widest -> widest == 0
                        ? "Nothing is hauled over any arc"
                        : "Width shows the mean volume over the periods; the widest is " + volume(widest, scenario),
                sketch);
    }

    /** How the flows of a solved run differ from those of the comparison's reference, which must be solved too. */
    public static JFreeChart difference(Comparison comparison, int run) {
        StudyPlan plan = comparison.result().plan();
        var sketch = new Sketch(
                List.of(plan.scenario(comparison.reference()), plan.scenario(run)),
                List.of(
                        new Sketch.Band("More freight", Palette.rise()),
                        new Sketch.Band("Less freight", Palette.fall())));
        for (Measure.Figure flow : comparison.figures(Measure.FLOWS)) {
            double change = comparison.change(run, flow);
            sketch.haul(flow.ids().get(0), change > 0 ? 0 : 1, Math.abs(change));
        }
        return MapChart.of(
                comparison.name(run) + " against " + comparison.name(comparison.reference()),
                widest -> widest == 0
                        ? "No flow changes"
                        : "Width shows the change in mean volume; the widest is " + volume(widest, plan.baseline()),
                sketch);
    }

    private static String volume(double amount, Scenario scenario) {
        return (Numbers.amount(amount) + " " + Units.of(scenario).flow()).strip();
    }
}
