package org.haulberg.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.internal.chart.MapChart;
import org.haulberg.report.internal.map.JoinedNetwork;
import org.haulberg.report.internal.map.NetworkPlot;
import org.haulberg.report.internal.map.StudyTraffic;
import org.haulberg.report.map.flow.FlowOverlay;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.flow.MarketColour;
import org.haulberg.report.map.flow.ResultTraffic;
import org.haulberg.report.map.flow.Traffic;
import org.haulberg.report.map.scene.Placement;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.run.StudyResult;
import org.jfree.chart.JFreeChart;

/** Draws volumes on the network, as the editor does. Volumes are means over the periods. */
public final class NetworkMaps {
    private static final Layers LAYERS = Layers.USUAL.with(Layer.COSTS, false);

    private NetworkMaps() {}

    /** What each carrier hauls in the scenario's result, with the markets coloured by price. */
    public static JFreeChart flows(Scenario scenario, Result result) {
        return volumes("Freight on the network", scenario, new ResultTraffic(result).mean());
    }

    /** What each carrier hauls in a study's baseline. */
    public static JFreeChart baseline(StudyResult study) {
        Scenario scenario = study.plan().baseline();
        return volumes(
                "Freight in the baseline",
                scenario,
                StudyTraffic.of(scenario, study.baseline().figures()));
    }

    /** How the flows of a solved run differ from those of the comparison's reference, which must be solved too. */
    public static JFreeChart difference(Comparison comparison, int run) {
        StudyResult study = comparison.result();
        Scenario reference = study.plan().scenario(comparison.reference());
        Scenario variant = study.plan().scenario(run);
        return difference(
                comparison.name(run) + " against " + comparison.name(comparison.reference()),
                JoinedNetwork.of(reference, variant),
                StudyTraffic.of(
                        reference, study.runs().get(comparison.reference()).figures()),
                StudyTraffic.of(variant, study.runs().get(run).figures()),
                LAYERS);
    }

    /**
     * Where a variant moves more freight than its baseline and where less, how its plants' production changes, and how the
     * markets' prices do; or, where those are fixed, their purchases.
     */
    public static JFreeChart difference(
            String title, Scenario baseline, Result before, Scenario variant, Result after) {
        return difference(title, baseline, before, variant, after, null);
    }

    /** The differences in one carrier's freight; null for all carriers together. */
    public static JFreeChart difference(
            String title, Scenario baseline, Result before, Scenario variant, Result after, String carrier) {
        return difference(
                title,
                JoinedNetwork.of(baseline, variant),
                new ResultTraffic(before).mean(),
                new ResultTraffic(after).mean(),
                LAYERS.withCarrier(carrier));
    }

    /** The height that suits the scenario's map on a page 1,000 wide. */
    public static int height(Scenario scenario) {
        Rectangle2D box = Scene.bounds(new Placement(scenario).scene().sites());
        double shape = box.getHeight() / box.getWidth();
        double tallest = scenario.getNetwork().getNodes().size() <= 10 ? 480 : 820;
        return (int) (Double.isNaN(shape) ? tallest : Math.max(320, Math.min(tallest, 170 + 860 * shape)));
    }

    private static JFreeChart volumes(String title, Scenario scenario, Traffic traffic) {
        return chart(
                title,
                scenario,
                LAYERS.withMarkets(MarketColour.PRICE),
                overlay -> overlay.volumes(traffic),
                "Width shows the mean volume over the periods",
                "Nothing is hauled from one place to another");
    }

    private static JFreeChart difference(String title, Scenario joined, Traffic before, Traffic after, Layers layers) {
        return chart(
                title,
                joined,
                layers,
                overlay -> overlay.differences(before, after),
                "Width, and the figure at a plant, show the change in mean volume",
                "No flow changes by as much as 0.1% of the largest");
    }

    private static JFreeChart chart(
            String title,
            Scenario scenario,
            Layers layers,
            Function<FlowOverlay, Flows> lay,
            String note,
            String noteIfEmpty) {
        var placement = new Placement(scenario);
        Scene scene = placement.completeScene();
        Units units = Units.of(scenario);
        Flows flows = lay.apply(new FlowOverlay(scene, layers, new Flows.Caption("", units, false)));
        double widest =
                flows.bands().stream().mapToDouble(Flows.Band::total).max().orElse(0);
        return MapChart.of(
                title,
                (widest == 0
                                ? noteIfEmpty
                                : note + "; the widest is " + (Numbers.amount(widest) + " " + units.flow()).strip())
                        + (placement.hasCoordinates() ? "" : ". The layout is schematic")
                        + (scene.isMap() ? ". Made with Natural Earth" : ""),
                new NetworkPlot(scene, flows, layers));
    }
}
