package org.haulberg.study.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.MarketFigures;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.whatif.PlanSummarizer;
import org.haulberg.study.whatif.PlanSummary;

/** Reduces a result to what a study keeps, reading each figure from the catalogue. */
final class RunSummarizer {
    private static final String RIVALS = "(other carriers)";

    private final Result result;
    private final Totals totals;
    private final Game game;
    private final int periods;
    private final Map<Measure.Figure, Double> figures = new LinkedHashMap<>();

    private RunSummarizer(Result result) {
        this.result = result;
        totals = new Totals(result);
        game = result.game();
        periods = game.periods().count();
    }

    /** A mapped run keeps its flows at any depth. The saving is kept only at the greatest. */
    static Run of(Result result, RunDepth depth, boolean mapped, OptionalDouble saving) {
        var summarizer = new RunSummarizer(result);
        Optional<PlanSummary> plan =
                depth == RunDepth.ALL ? Optional.of(PlanSummarizer.of(summarizer.totals)) : Optional.empty();
        plan.ifPresent(summarizer::sites);
        if (plan.isPresent() || mapped) {
            summarizer.flows();
            summarizer.lanes(plan);
        }
        if (depth != RunDepth.OUTCOMES) {
            summarizer.catalogue(Measure.SHIPPER_FIGURES);
            summarizer.catalogue(Measure.CARRIER_FIGURES);
        }
        return new Run(
                result.status() == Status.OPTIMAL ? RunStatus.OPTIMAL : RunStatus.FEASIBLE,
                "",
                result.gap().orElse(Double.NaN),
                summarizer.outcomes(),
                summarizer.figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(summarizer.figures),
                plan.map(summary -> new Run.Detail(summary, saving)));
    }

    /** Keeps the carriers that do not merge as one player, since a screen of 200 carriers has 19,900 runs. */
    static Run ofMerger(Result result, MergerScreen.OwnerPair pair) {
        Run whole = of(result, RunDepth.OUTCOMES, false, OptionalDouble.empty());
        List<PlayerOutcome> outcomes = new ArrayList<>();
        double npv = 0;
        double volume = 0;
        double paid = 0;
        for (PlayerOutcome each : whole.outcomes()) {
            if (outcomes.isEmpty() || pair.includes(each.player())) {
                outcomes.add(each);
            } else {
                npv += each.npv();
                volume += each.volume();
                paid += each.volume() > 0 ? each.volume() * each.price() : 0;
            }
        }
        outcomes.add(new PlayerOutcome(RIVALS, npv, volume, paid / volume));
        return new Run(whole.status(), "", whole.gap(), List.copyOf(outcomes), Map.of(), Optional.empty());
    }

    private List<PlayerOutcome> outcomes() {
        double sold = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            sold += mean(MarketFigures.DEMAND, market);
        }
        List<PlayerOutcome> outcomes = new ArrayList<>();
        outcomes.add(new PlayerOutcome(
                Player.SHIPPER.id(),
                ShipperFigures.NPV.value(totals, 0),
                sold,
                ShipperFigures.MEAN_PRICE.value(totals, 0)));
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            outcomes.add(new PlayerOutcome(
                    game.carriers().id(carrier),
                    CarrierFigures.NPV.value(totals, carrier),
                    mean(CarrierFigures.VOLUME, carrier),
                    CarrierFigures.MEAN_RATE.value(totals, carrier)));
        }
        return List.copyOf(outcomes);
    }

    private void sites(PlanSummary plan) {
        for (int market = 0; market < game.markets().count(); market++) {
            double demand = mean(MarketFigures.DEMAND, market);
            if (demand > 0) {
                figures.put(
                        Measure.PRICES.of(game.markets().id(market)), MarketFigures.MEAN_PRICE.value(totals, market));
                figures.put(Measure.DEMAND.of(game.markets().id(market)), demand);
            }
        }
        plan.plants().forEach(plant -> figures.put(Measure.PRODUCTION.of(plant.plant()), plant.volume()));
        catalogue(Measure.PLANT_FIGURES);
        catalogue(Measure.MARKET_FIGURES);
    }

    /** A map draws the lanes that have no route, so it needs them even of a run that has no summary. */
    private void lanes(Optional<PlanSummary> plan) {
        if (plan.isPresent() || game.listedCosts().count() > 0) {
            for (PlanSummary.Haul haul :
                    plan.orElseGet(() -> PlanSummarizer.of(totals)).hauls()) {
                if (haul.volume() > 0) {
                    figures.put(Measure.RATES.of(haul.plant(), haul.market(), haul.carrier()), haul.rate());
                    figures.put(Measure.VOLUMES.of(haul.plant(), haul.market(), haul.carrier()), haul.volume());
                }
            }
        }
    }

    private void catalogue(Measure measure) {
        Subject subject = measure.subject().orElseThrow();
        for (int element = 0; element < subject.count(totals); element++) {
            for (Figure figure : subject.figures(Output.REPORT, game.rule())) {
                double value = figure.value(totals, element);
                if (Double.isFinite(value)) {
                    figures.put(
                            subject.idNames().isEmpty()
                                    ? measure.of(figure.column())
                                    : measure.of(subject.id(totals, element, 0), figure.column()),
                            value);
                }
            }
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

    private double mean(Figure figure, int element) {
        double sum = 0;
        for (int period = 0; period < periods; period++) {
            sum += figure.value(totals, element, period);
        }
        return sum / periods;
    }
}
