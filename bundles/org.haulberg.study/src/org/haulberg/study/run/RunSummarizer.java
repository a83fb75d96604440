package org.haulberg.study.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;

/** Boils a result down to what a study keeps. */
final class RunSummarizer {
    private final Result result;
    private final Game game;
    private final Equilibrium plan;
    private final int periods;
    private final boolean detailed;
    private final Map<Measure.Figure, Double> figures = new LinkedHashMap<>();

    private RunSummarizer(Result result, boolean detailed) {
        this.result = result;
        this.detailed = detailed;
        game = result.game();
        plan = result.equilibrium();
        periods = game.periods().count();
    }

    /** A detailed run keeps all figures; a mapped one keeps the flows at least. */
    static Run of(Result result, boolean detailed, boolean mapped) {
        var digest = new RunSummarizer(result, detailed);
        List<PlayerOutcome> outcomes = new ArrayList<>(List.of(digest.shipper()));
        for (int carrier = 0; carrier < result.game().carriers().count(); carrier++) {
            outcomes.add(digest.carrier(carrier));
        }
        if (detailed) {
            digest.production();
        }
        if (detailed || mapped) {
            digest.flows();
        }
        return new Run(
                result.status() == Status.OPTIMAL ? RunStatus.OPTIMAL : RunStatus.FEASIBLE,
                "",
                result.gap().orElse(Double.NaN),
                List.copyOf(outcomes),
                digest.figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(digest.figures));
    }

    private PlayerOutcome shipper() {
        var all = new Trade();
        for (int market = 0; market < game.markets().count(); market++) {
            var trade = new Trade();
            for (int period = 0; period < periods; period++) {
                trade.add(plan.price(market, period), plan.demand(market, period));
                all.add(plan.price(market, period), plan.demand(market, period));
            }
            keep(trade, Measure.PRICES, Measure.DEMAND, game.markets().id(market));
        }
        return new PlayerOutcome(
                Player.SHIPPER.id(), result.accounts().shipper().npv(), all.volume / periods, all.price());
    }

    private PlayerOutcome carrier(int carrier) {
        var all = new Trade();
        String id = game.carriers().id(carrier);
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int market = 0; market < game.markets().count(); market++) {
                var trade = new Trade();
                for (int period = 0; period < periods; period++) {
                    double rate = plan.rate(plant, market, carrier, period);
                    double volume = plan.volume(plant, market, carrier, period);
                    trade.add(rate, volume);
                    all.add(rate, volume);
                }
                keep(
                        trade,
                        Measure.RATES,
                        Measure.VOLUMES,
                        game.plants().id(plant),
                        game.markets().id(market),
                        id);
            }
        }
        return new PlayerOutcome(
                id, result.accounts().carriers().get(carrier).npv(), all.volume / periods, all.price());
    }

    private void keep(Trade trade, Measure price, Measure volume, String... ids) {
        if (detailed && trade.volume > 0) {
            figures.put(price.of(ids), trade.price());
            figures.put(volume.of(ids), trade.volume / periods);
        }
    }

    private void production() {
        for (int plant = 0; plant < game.plants().count(); plant++) {
            double made = 0;
            for (int period = 0; period < periods; period++) {
                made += plan.production(plant, period);
            }
            figures.put(Measure.PRODUCTION.of(game.plants().id(plant)), made / periods);
        }
    }

    private void flows() {
        ArcFlows flows = result.arcFlows();
        for (int arc = 0; arc < game.arcs().count(); arc++) {
            double hauled = 0;
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                double own = 0;
                for (int period = 0; period < periods; period++) {
                    own += flows.volume(arc, true, carrier, period) + flows.volume(arc, false, carrier, period);
                }
                if (own > 0) {
                    figures.put(
                            Measure.CARRIER_FLOWS.of(
                                    game.arcs().id(arc), game.carriers().id(carrier)),
                            own / periods);
                }
                hauled += own;
            }
            if (hauled > 0) {
                figures.put(Measure.FLOWS.of(game.arcs().id(arc)), hauled / periods);
            }
        }
    }

    /** Sums of volume and of money. */
    private static final class Trade {
        private double volume;
        private double money;

        void add(double price, double amount) {
            if (amount > 0) {
                volume += amount;
                money += price * amount;
            }
        }

        double price() {
            return volume > 0 ? money / volume : Double.NaN;
        }
    }
}
