package org.haulberg.study.whatif;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.game.Carriers;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Markets;
import org.haulberg.game.Plants;
import org.haulberg.game.Sourcing;

/**
 * Hashes the inputs that a {@link PlanSummary} does not list, by subject. A finding that blames a change in costs must
 * know that nothing else has changed. Subjects are named so that one which has to change when a carrier or a plant
 * comes or goes exists on one side only.
 */
final class InputTerms {
    private InputTerms() {}

    static Map<String, Integer> of(Game game) {
        Map<String, Integer> terms = new LinkedHashMap<>();
        Carriers carriers = game.carriers();
        Plants plants = game.plants();
        boolean tender = game.rule() == MarketRule.TENDER;
        terms.put(
                "markets",
                Objects.hash(
                        tender,
                        game.costSpread(),
                        periods(game, game.periods()::weight),
                        hash(game.markets().count(), market -> market(game, market))));
        for (int index = 0; index < carriers.count(); index++) {
            int carrier = index;
            terms.put(
                    "carrier " + carriers.id(carrier),
                    tender
                            ? Objects.hash(
                                    carriers.ownerId(carriers.owner(carrier)),
                                    carriers.ceiling(carrier),
                                    carriers.serviceFactor(carrier),
                                    periods(game, period -> carriers.fleet(carrier, period)))
                            : Double.hashCode(carriers.ownPriceSensitivity(carrier)));
        }
        for (int index = 0; index < plants.count(); index++) {
            int plant = index;
            terms.put(
                    "plant " + plants.id(plant),
                    Objects.hash(
                            plants.initialStock(plant),
                            plants.closingStock(plant),
                            periods(game, period -> plants.holdingCost(plant, period))));
        }
        if (tender) {
            Lanes lanes = game.lanes();
            terms.put(
                    "sourcing " + hash(plants.count(), plants::id),
                    hash(game.markets().count(), market -> sourcing(game, market)));
            terms.put(
                    "service " + lanes.bidCount(),
                    hash(lanes.bidCount(), bid -> periods(game, period -> lanes.serviceFactor(bid, period))));
        } else {
            terms.put(
                    "rivalry " + hash(carriers.count(), carriers::id),
                    hash(
                            carriers.count(),
                            carrier ->
                                    hash(carriers.count(), rival -> carriers.crossPriceSensitivity(carrier, rival))));
        }
        return Collections.unmodifiableMap(terms);
    }

    /** Whether every subject that both sides have is the same. */
    static boolean agree(PlanSummary before, PlanSummary after) {
        return before.terms().entrySet().stream()
                .allMatch(term -> after.terms()
                        .getOrDefault(term.getKey(), term.getValue())
                        .equals(term.getValue()));
    }

    private static int market(Game game, int market) {
        Markets markets = game.markets();
        DemandCurve curve = markets.curve(market);
        return Objects.hash(
                markets.id(market),
                curve.name(),
                periods(game, period -> markets.potentialDemand(market, period)),
                curve == DemandCurve.CONSTANT_ELASTICITY ? markets.elasticity(market) : 0,
                curve == DemandCurve.LINEAR
                        ? Double.hashCode(markets.priceSensitivity(market))
                        : periods(game, period -> markets.price(market, period)));
    }

    private static int sourcing(Game game, int market) {
        Sourcing sourcing = game.sourcing();
        return periods(
                game,
                period -> sourcing.isFixed(market, period)
                        ? hash(game.plants().count(), plant -> sourcing.share(plant, market, period))
                        : 0);
    }

    private static int periods(Game game, IntToDoubleFunction value) {
        int hash = 1;
        for (int period = 0; period < game.periods().count(); period++) {
            hash = 31 * hash + Double.hashCode(value.applyAsDouble(period));
        }
        return hash;
    }

    private static int hash(int count, IntFunction<Object> value) {
        return IntStream.range(0, count).mapToObj(value).toList().hashCode();
    }
}
