package org.haulberg.report.map.flow;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Game;
import org.haulberg.game.Periods;
import org.haulberg.model.text.Labels;
import org.haulberg.report.map.scene.Scene;

/**
 * All that decides which flows the editor draws. Equal requests give equal flows.
 *
 * @param baseline what to compare the result with, or null
 * @param question the what-if that the result answers; may be empty
 * @param lane the ids of the plant and the market in focus, or none
 */
public record FlowRequest(
        Scene scene,
        Layers layers,
        ResultTraffic result,
        ResultTraffic baseline,
        String question,
        int period,
        List<String> lane,
        Units units) {

    /** A period's label at the start of a line. */
    public static String periodTitle(Game game, int period) {
        String label = game.periods().label(period);
        return label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    }

    /** Works the flows out. This can be slow on a large network, so call it in the background. */
    public Flows flows() {
        Traffic traffic = layers.shows(Layer.MEAN) ? result.mean() : result.in(period);
        Traffic before = baselineTraffic();
        boolean compares = before != null && layers.shows(Layer.DIFFERENCES) && lane.isEmpty();
        Flows differences = compares ? overlay("against the baseline").differences(before, traffic) : null;
        if (compares && !differences.bands().isEmpty()) {
            return differences;
        }
        // An empty picture of differences would say less than the flows themselves.
        FlowOverlay overlay = overlay(
                compares
                        ? "no flow differs from the baseline"
                        : before == null && baseline != null ? "not in the baseline" : "");
        var stripes = new CarrierStripes(traffic.carriers(), result::volume, layers.carrier());
        Flows flows = overlay.volumes(traffic, before, stripes, result.peak());
        if (compares && baseline.result() != result.result() && differences.colours() != null) {
            flows = flows.withMarks(differences);
        }
        return lane.isEmpty() ? flows : flows.withLane(laneFlows(overlay, stripes));
    }

    /** The baseline's traffic in the period of the same label; null if it has none. */
    private Traffic baselineTraffic() {
        if (baseline == null || layers.shows(Layer.MEAN)) {
            return baseline == null ? null : baseline.mean();
        }
        Periods own = result.result().game().periods();
        Periods other = baseline.result().game().periods();
        boolean dated = own.date(period).isPresent() && other.date(0).isPresent();
        return IntStream.range(0, other.count())
                .filter(each -> dated ? other.label(each).equals(own.label(period)) : each == period)
                .mapToObj(baseline::in)
                .findFirst()
                .orElse(null);
    }

    private FlowOverlay overlay(String remark) {
        String when = layers.shows(Layer.MEAN)
                ? "Mean of all periods"
                : periodTitle(result.result().game(), period);
        String title = (question.isEmpty() ? "" : question + ": ") + when + (remark.isEmpty() ? "" : ", " + remark);
        return new FlowOverlay(scene, layers, new Flows.Caption(title, units, false));
    }

    private Flows.LaneFlows laneFlows(FlowOverlay overlay, CarrierStripes stripes) {
        Game game = result.result().game();
        int plant = game.plants().indexOf(lane.get(0));
        int market = game.markets().indexOf(lane.get(1));
        if (plant < 0 || market < 0) {
            return null;
        }
        int number = game.lanes().find(plant, market);
        int first = layers.shows(Layer.MEAN) ? 0 : period;
        int end = layers.shows(Layer.MEAN) ? game.periods().count() : period + 1;
        Map<Traffic.Way, double[]> routes = number < 0 ? Map.of() : result.routes(number, first, end);
        String load = number < 0 || routes.isEmpty() && !lane.get(0).equals(lane.get(1))
                ? "no route"
                : Numbers.amount(IntStream.range(first, end)
                                .mapToDouble(
                                        each -> result.result().equilibrium().laneVolume(number, each))
                                .average()
                                .orElse(0))
                        + " carried";
        return new Flows.LaneFlows(
                "Lane " + Labels.brief(lane.get(0)) + " → " + Labels.brief(lane.get(1)) + ": " + load,
                scene.sites().stream().filter(site -> lane.contains(site.id())).toList(),
                overlay.bands(routes, stripes, result.peak()));
    }
}
