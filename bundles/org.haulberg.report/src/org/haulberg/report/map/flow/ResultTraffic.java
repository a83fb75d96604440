package org.haulberg.report.map.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;

/** Reads a result's traffic. The first call walks all routes, which takes a moment on a large network. */
public final class ResultTraffic {
    private final Result result;
    private final Game game;
    private final Equilibrium plan;
    private final List<String> carriers;
    private final List<Series> series = new ArrayList<>();
    private double[] carrierVolumes;
    private final DoubleStream.Builder peaks = DoubleStream.builder();
    private double peak;

    /** One carrier's volume on one way, by period. */
    private record Series(Traffic.Way way, int carrier, IntToDoubleFunction volume) {}

    /** Reads nothing of the result yet. */
    public ResultTraffic(Result result) {
        this.result = result;
        game = result.game();
        plan = result.equilibrium();
        carriers = IntStream.range(0, game.carriers().count())
                .mapToObj(game.carriers()::id)
                .toList();
    }

    /** The result. */
    public Result result() {
        return result;
    }

    /** The traffic of one period. */
    public Traffic in(int period) {
        return mean(period, period + 1);
    }

    /** The mean over all periods. Prices are weighted by sales. */
    public Traffic mean() {
        return mean(0, game.periods().count());
    }

    /** The volume that gets a band's full width in every period. */
    double peak() {
        index();
        return peak;
    }

    /** What a carrier hauls in all periods. */
    double volume(int carrier) {
        index();
        return carrierVolumes[carrier];
    }

    /** The ways that each carrier would take on a lane of {@link Game#lanes()}, with its volume, which may be 0. */
    Map<Traffic.Way, double[]> routes(int lane, int firstPeriod, int endPeriod) {
        Lanes lanes = game.lanes();
        Map<Traffic.Way, double[]> ways = new LinkedHashMap<>();
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            int carrier = lanes.carrier(bid);
            for (int period = firstPeriod; period < endPeriod; period++) {
                List<Traffic.Way> route = isListed(bid, period)
                        ? List.of(way(lane))
                        : game.routing().route(lanes.plant(lane), lanes.market(lane), carrier, period).stream()
                                .map(leg -> way(leg.arc(), leg.forward()))
                                .toList();
                for (Traffic.Way way : route) {
                    ways.computeIfAbsent(way, none -> new double[carriers.size()])[carrier] +=
                            plan.volume(bid, period) / (endPeriod - firstPeriod);
                }
            }
        }
        return ways;
    }

    private Traffic mean(int first, int end) {
        index();
        Traffic traffic = Traffic.empty(carriers, true);
        series.forEach(each -> traffic.add(each.way, each.carrier, mean(each.volume, first, end)));
        for (int plant = 0; plant < game.plants().count(); plant++) {
            int at = plant;
            traffic.production().put(game.plants().id(plant), mean(period -> plan.production(at, period), first, end));
        }
        for (int market = 0; market < game.markets().count(); market++) {
            int at = market;
            double sales = mean(period -> plan.demand(at, period), first, end);
            double revenue = mean(
                    period -> plan.demand(at, period) > 0 ? plan.demand(at, period) * plan.price(at, period) : 0,
                    first,
                    end);
            traffic.sales().put(game.markets().id(market), sales);
            traffic.prices().put(game.markets().id(market), sales > 0 ? revenue / sales : Double.NaN);
        }
        return traffic;
    }

    private static double mean(IntToDoubleFunction value, int first, int end) {
        double sum = 0;
        for (int period = first; period < end; period++) {
            sum += value.applyAsDouble(period);
        }
        return sum / (end - first);
    }

    private synchronized void index() {
        if (carrierVolumes != null) {
            return;
        }
        for (int arc = 0; arc < game.arcs().count(); arc++) {
            indexArc(arc, true);
            indexArc(arc, false);
        }
        double[] volumes = new double[carriers.size()];
        for (int lane = 0; lane < game.lanes().count(); lane++) {
            if (plan.uses(lane)) {
                indexLane(lane, volumes);
            }
        }
        peak = Flows.peakOf(peaks.build());
        carrierVolumes = volumes;
    }

    private void indexArc(int arc, boolean forward) {
        ArcFlows flows = result.arcFlows();
        int first = series.size();
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            int by = carrier;
            if (flows.used(arc, forward, carrier)) {
                series.add(new Series(way(arc, forward), carrier, period -> flows.volume(arc, forward, by, period)));
            }
        }
        notePeak(first);
    }

    private void indexLane(int lane, double[] volumes) {
        Lanes lanes = game.lanes();
        int first = series.size();
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            int of = bid;
            boolean direct = false;
            for (int period = 0; period < game.periods().count(); period++) {
                volumes[lanes.carrier(bid)] += plan.volume(bid, period);
                direct |= plan.volume(bid, period) > 0 && isListed(bid, period);
            }
            if (direct
                    && !game.plants()
                            .id(lanes.plant(lane))
                            .equals(game.markets().id(lanes.market(lane)))) {
                series.add(new Series(
                        way(lane), lanes.carrier(bid), period -> isListed(of, period) ? plan.volume(of, period) : 0));
            }
        }
        notePeak(first);
    }

    /** Takes note of the series from the given one on, which are those of one way. */
    private void notePeak(int first) {
        double most = 0;
        for (int period = 0; first < series.size() && period < game.periods().count(); period++) {
            double total = 0;
            for (int k = first; k < series.size(); k++) {
                total += series.get(k).volume.applyAsDouble(period);
            }
            most = Math.max(most, total);
        }
        peaks.add(most);
    }

    private boolean isListed(int bid, int period) {
        Lanes lanes = game.lanes();
        int lane = lanes.lane(bid);
        return game.routing().isListed(lanes.plant(lane), lanes.market(lane), lanes.carrier(bid), period);
    }

    private Traffic.Way way(int arc, boolean forward) {
        return new Traffic.Way(
                game.arcs().id(arc),
                game.nodes().id(game.arcs().from(arc)),
                game.nodes().id(game.arcs().to(arc)),
                !forward);
    }

    private Traffic.Way way(int lane) {
        return new Traffic.Way(
                null,
                game.plants().id(game.lanes().plant(lane)),
                game.markets().id(game.lanes().market(lane)),
                false);
    }
}
