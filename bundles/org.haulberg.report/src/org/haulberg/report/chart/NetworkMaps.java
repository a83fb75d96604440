package org.haulberg.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Game;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.internal.chart.MapChart;
import org.haulberg.report.internal.map.Sketch;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.jfree.chart.JFreeChart;

/** Draws volumes on the network. Both directions and parallel arcs are added up; flows are means over the periods. */
public final class NetworkMaps {
    private NetworkMaps() {}

    /** What each carrier hauls in the scenario's result. */
    public static JFreeChart flows(Scenario scenario, Result result) {
        Game game = result.game();
        Sketch sketch = byCarrier(
                scenario,
                IntStream.range(0, game.carriers().count())
                        .mapToObj(game.carriers()::id)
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
        return frame("Freight on the network", sketch, scenario);
    }

    /** What each carrier hauls in a study's baseline. */
    public static JFreeChart baseline(StudyResult study) {
        Scenario scenario = study.plan().baseline();
        List<String> carriers =
                scenario.getCarriers().stream().map(Carrier::getId).toList();
        Sketch sketch = byCarrier(scenario, carriers);
        study.baseline().figures().forEach((figure, volume) -> {
            if (figure.measure() == Measure.CARRIER_FLOWS) {
                sketch.haul(figure.ids().get(0), carriers.indexOf(figure.ids().get(1)), volume);
            }
        });
        return frame("Freight in the baseline", sketch, scenario);
    }

    private static Sketch byCarrier(Scenario scenario, List<String> carriers) {
        return new Sketch(
                List.of(scenario),
                IntStream.range(0, carriers.size())
                        .mapToObj(carrier -> new Sketch.Band(carriers.get(carrier), Palette.carrier(carrier)))
                        .toList());
    }

    private static JFreeChart frame(String title, Sketch sketch, Scenario scenario) {
        return MapChart.of(
                title,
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

    /** The height that suits the scenario's map on a page 1,000 wide. */
    public static int height(Scenario scenario) {
        List<Node> nodes = scenario.getNetwork().getNodes();
        DoubleSummaryStatistics x =
                nodes.stream().filter(Node::isSetX).mapToDouble(Node::getX).summaryStatistics();
        DoubleSummaryStatistics y =
                nodes.stream().filter(Node::isSetY).mapToDouble(Node::getY).summaryStatistics();
        double shape = (y.getMax() - y.getMin()) / (x.getMax() - x.getMin());
        double tallest = nodes.size() <= 10 ? 440 : 780;
        return (int) (Double.isNaN(shape) ? tallest : Math.max(260, Math.min(tallest, 130 + 860 * shape)));
    }

    private static String volume(double amount, Scenario scenario) {
        return (Numbers.amount(amount) + " " + Units.of(scenario).flow()).strip();
    }
}
