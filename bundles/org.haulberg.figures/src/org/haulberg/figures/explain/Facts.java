package org.haulberg.figures.explain;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;

/** The questions that explanations ask of a result, answered so that a solver's rounding makes no difference. */
record Facts(Totals totals) {
    private static final double TRACE = 1e-6;

    Result result() {
        return totals.result();
    }

    double value(Figure figure, int element) {
        return figure.value(totals, element);
    }

    /** Whether the plan is proved the best, and the values behind it are known. */
    boolean valued() {
        return result().status() == Status.OPTIMAL && result().shadowPrices().isPresent();
    }

    /** Elements from the largest size down. Each size is worked out once, and equals keep their order. */
    static IntStream largestFirst(IntStream elements, IntToDoubleFunction size) {
        return elements.mapToObj(element -> Map.entry(element, size.applyAsDouble(element)))
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .mapToInt(Map.Entry::getKey);
    }

    Game game() {
        return result().game();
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
        return result().equilibrium().demand(market, period)
                > TRACE * game().markets().potentialDemand(market, period);
    }

    boolean reaches(int plant, int market, int carrier, int period) {
        return Double.isFinite(routeCost(plant, market, carrier, period));
    }

    double routeCost(int plant, int market, int carrier, int period) {
        return game().routing().cost(plant, market, carrier, period);
    }

    boolean hauls(int plant, int market, int carrier, int period) {
        return result().equilibrium().volume(plant, market, carrier, period)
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
                && result().equilibrium().rate(plant, market, carrier, period)
                        < (1 - TRACE) * routeCost(plant, market, carrier, period);
    }

    double laneVolume(int plant, int market, int period) {
        return carriers()
                .filter(carrier -> hauls(plant, market, carrier, period))
                .mapToDouble(carrier -> result().equilibrium().volume(plant, market, carrier, period))
                .sum();
    }

    boolean atCapacity(int plant, int period) {
        return PlantFigures.atCapacity(totals, plant, period);
    }

    boolean scarce(int plant, int period) {
        return PlantFigures.scarce(totals, plant, period);
    }

    /** Whether a carrier has a fleet above 0 in a period, and uses all of it. */
    boolean fleetFull(int carrier, int period) {
        return CarrierFigures.FLEET_USE_IN_PERIOD.value(totals, carrier, period) >= 1 - 1e-5;
    }

    /** The present value of one more unit of a full fleet in a period; else 0, as without shadow prices. */
    double fleetValue(int carrier, int period) {
        return fleetFull(carrier, period) && result().shadowPrices().isPresent()
                ? CarrierFigures.FLEET_VALUE.value(totals, carrier, period)
                : 0;
    }

    /** The present value of one more unit of capacity in a period; 0 if the solver gives no shadow prices. */
    double capacityValue(int plant, int period) {
        return scarce(plant, period)
                ? result().shadowPrices()
                        .map(prices -> prices.capacityValue(plant, period))
                        .orElse(0.0)
                : 0;
    }

    /** What a unit that leaves a plant is worth there, in the money of that period. */
    OptionalDouble goodsValue(int plant, int period) {
        return result().shadowPrices()
                .map(prices -> OptionalDouble.of(prices.stockValue(plant, period)
                        * game().periods().span(period)
                        / game().periods().weight(period)))
                .orElse(OptionalDouble.empty());
    }
}
