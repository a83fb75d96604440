package org.haulberg.figures.explain;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;

/** The questions that explanations ask of a result, answered so that a solver's rounding makes no difference. */
record Facts(Result result) {
    private static final double TRACE = 1e-6;
    /** A scarcity premium below this share of a good's value is within the solver's accuracy. */
    private static final double LEAST_PREMIUM = 1e-4;

    Game game() {
        return result.game();
    }

    IntStream plants() {
        return IntStream.range(0, game().plants().count());
    }

    IntStream markets() {
        return IntStream.range(0, game().markets().count());
    }

    IntStream carriers() {
        return IntStream.range(0, game().carriers().count());
    }

    IntStream periods() {
        return IntStream.range(0, game().periods().count());
    }

    boolean sells(int market, int period) {
        return result.equilibrium().demand(market, period)
                > TRACE * game().markets().potentialDemand(market, period);
    }

    boolean reaches(int plant, int market, int carrier, int period) {
        return Double.isFinite(routeCost(plant, market, carrier, period));
    }

    double routeCost(int plant, int market, int carrier, int period) {
        return game().routing().cost(plant, market, carrier, period);
    }

    boolean hauls(int plant, int market, int carrier, int period) {
        return result.equilibrium().volume(plant, market, carrier, period)
                > TRACE * game().markets().potentialDemand(market, period);
    }

    /** A carrier is priced out of a lane if it has a route and hauls nothing, while a rival hauls. */
    boolean pricedOut(int plant, int market, int carrier, int period) {
        return reaches(plant, market, carrier, period)
                && !hauls(plant, market, carrier, period)
                && carriers().anyMatch(rival -> hauls(plant, market, rival, period));
    }

    boolean haulsAtALoss(int plant, int market, int carrier, int period) {
        return hauls(plant, market, carrier, period)
                && result.equilibrium().rate(plant, market, carrier, period)
                        < (1 - TRACE) * routeCost(plant, market, carrier, period);
    }

    double laneVolume(int plant, int market, int period) {
        return carriers()
                .filter(carrier -> hauls(plant, market, carrier, period))
                .mapToDouble(carrier -> result.equilibrium().volume(plant, market, carrier, period))
                .sum();
    }

    boolean atCapacity(int plant, int period) {
        return game().periods().span(period) > 0
                && result.equilibrium().production(plant, period)
                        >= (1 - 1e-5) * game().plants().capacity(plant, period);
    }

    /**
     * Tells whether more capacity in this period would add to the NPV. Without shadow prices, tells whether the plant is
     * at its capacity, which is necessary for that.
     */
    boolean scarce(int plant, int period) {
        return atCapacity(plant, period)
                && result.shadowPrices()
                        .map(prices -> prices.capacityValue(plant, period)
                                > LEAST_PREMIUM * game().periods().span(period) * prices.stockValue(plant, period))
                        .orElse(true);
    }

    /** The present value of one more unit of capacity in a period; 0 if the solver gives no shadow prices. */
    double capacityValue(int plant, int period) {
        return scarce(plant, period)
                ? result.shadowPrices()
                        .map(prices -> prices.capacityValue(plant, period))
                        .orElse(0.0)
                : 0;
    }

    /** The same, for one more unit in every period. */
    double capacityValue(int plant) {
        return periods().mapToDouble(period -> capacityValue(plant, period)).sum();
    }

    /** What a unit that leaves a plant is worth there, in the money of that period. */
    OptionalDouble goodsValue(int plant, int period) {
        return result.shadowPrices()
                .map(prices -> OptionalDouble.of(prices.stockValue(plant, period)
                        * game().periods().span(period)
                        / game().periods().weight(period)))
                .orElse(OptionalDouble.empty());
    }
}
