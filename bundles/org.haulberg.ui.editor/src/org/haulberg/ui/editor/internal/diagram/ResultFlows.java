package org.haulberg.ui.editor.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.game.Game;
import org.haulberg.game.Leg;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;
import org.haulberg.model.text.Labels;
import org.haulberg.report.map.paint.Flows;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.session.Lane;

/** Lays a result on a scene. Arcs are matched by id and ends, since the scenario may have changed after the solve. */
public final class ResultFlows {
    /** Volumes below this share of the largest are a solver's rounding. */
    private static final double NOISE = 1e-9;

    private final Result result;
    private final Game game;
    private double peak = Double.NaN;
    private Request request;
    private volatile Flows latest = Flows.NONE;

    private record Request(Scene scene, int period, Optional<Lane> lane, String unit, boolean stale) {}

    /** Reads nothing of the result yet. */
    public ResultFlows(Result result) {
        this.result = result;
        game = result.game();
    }

    /** Whether these are that result's flows. */
    public boolean isOf(Result other) {
        return result == other;
    }

    /** The flows that were last asked for. */
    Flows latest() {
        return latest;
    }

    /** The flows of one period. This can be slow on a large network, so call it in the background. */
    public synchronized Flows on(Scene scene, int period, Optional<Lane> lane, String unit, boolean stale) {
        var next = new Request(scene, period, lane, unit, stale);
        if (!next.equals(request)) {
            latest = lay(scene, period, lane, unit, stale);
            request = next;
        }
        return latest;
    }

    private Flows lay(Scene scene, int period, Optional<Lane> lane, String unit, boolean stale) {
        if (Double.isNaN(peak)) {
            peak = IntStream.range(0, 2 * game.arcs().count())
                    .mapToDouble(way -> peak(way / 2, way % 2 == 0))
                    .max()
                    .orElse(0);
        }
        Link[] links = links(scene);
        List<Flows.Band> bands = new ArrayList<>();
        for (int way = 0; way < 2 * links.length; way++) {
            int arc = way / 2;
            boolean forward = way % 2 == 0;
            if (links[arc] != null && used(arc, forward)) {
                var band = new Flows.Band(
                        links[arc],
                        !forward,
                        perCarrier(carrier -> result.arcFlows().volume(arc, forward, carrier, period)));
                if (band.total() > 0) {
                    bands.add(band);
                }
            }
        }
        List<String> carriers = IntStream.range(0, game.carriers().count())
                .mapToObj(game.carriers()::id)
                .toList();
        return new Flows(
                "Period " + period,
                unit,
                carriers,
                bands,
                peak,
                lane.map(focused -> lane(scene, links, focused, period)).orElse(null),
                stale);
    }

    private boolean used(int arc, boolean forward) {
        ArcFlows flows = result.arcFlows();
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            if (flows.used(arc, forward, carrier)) {
                return true;
            }
        }
        return false;
    }

    private double peak(int arc, boolean forward) {
        ArcFlows flows = result.arcFlows();
        double most = 0;
        for (int period = used(arc, forward) ? game.periods().count() - 1 : -1; period >= 0; period--) {
            double total = 0;
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                total += flows.volume(arc, forward, carrier, period);
            }
            most = Math.max(most, total);
        }
        return most;
    }

    private double[] perCarrier(IntToDoubleFunction volume) {
        double[] volumes = new double[game.carriers().count()];
        Arrays.setAll(volumes, carrier -> denoised(volume.applyAsDouble(carrier)));
        return volumes;
    }

    private double denoised(double volume) {
        return volume > NOISE * peak ? volume : 0;
    }

    /** For each of the game's arcs, its link; null if it is gone or joins other nodes now. */
    private Link[] links(Scene scene) {
        Link[] links = new Link[game.arcs().count()];
        for (Link link : scene.links()) {
            int arc = game.arcs().indexOf(link.id());
            if (arc >= 0
                    && !moved(scene.sites().get(link.from()), game.arcs().from(arc))
                    && !moved(scene.sites().get(link.to()), game.arcs().to(arc))) {
                links[arc] = link;
            }
        }
        return links;
    }

    /** An id that the game does not know belongs to a node that was renamed, or is new. */
    private boolean moved(Site end, int node) {
        return !end.id().equals(game.nodes().id(node)) && game.nodes().indexOf(end.id()) >= 0;
    }

    private Flows.LaneFlows lane(Scene scene, Link[] links, Lane lane, int period) {
        int plant = game.plants().indexOf(lane.plant());
        int market = game.markets().indexOf(lane.market());
        if (plant < 0 || market < 0) {
            return null;
        }
        double[] volumes = perCarrier(carrier -> result.equilibrium().volume(plant, market, carrier, period));
        Map<Leg, double[]> legs = new LinkedHashMap<>();
        boolean reachable = false;
        for (int carrier = 0; carrier < volumes.length; carrier++) {
            reachable |= Double.isFinite(game.routing().cost(plant, market, carrier, period));
            for (Leg leg : game.routing().route(plant, market, carrier, period)) {
                legs.computeIfAbsent(leg, key -> new double[volumes.length])[carrier] = volumes[carrier];
            }
        }
        List<Flows.Band> bands = legs.entrySet().stream()
                .filter(leg -> links[leg.getKey().arc()] != null)
                .map(leg ->
                        new Flows.Band(links[leg.getKey().arc()], !leg.getKey().forward(), leg.getValue()))
                .toList();
        List<Site> ends = scene.sites().stream()
                .filter(site -> site.id().equals(lane.plant()) || site.id().equals(lane.market()))
                .toList();
        String load = reachable ? Numbers.amount(Arrays.stream(volumes).sum()) + " carried" : "no route";
        return new Flows.LaneFlows(
                "Lane " + Labels.brief(lane.plant()) + " → " + Labels.brief(lane.market()) + ": " + load, ends, bands);
    }
}
