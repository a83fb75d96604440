package org.haulberg.study.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Examples;
import org.haulberg.study.Hashes;
import org.haulberg.study.design.Uncertainty.Per;
import org.haulberg.study.internal.KeyedRandom;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonteCarloTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform(1, 5) | 3 | 1.1547",
                "normal(10, 2) | 10 | 2",
                "log-normal(2, 0.5) | 2 | 0.5",
                "triangular(0, 1, 5) | 2 | 1.0801",
                "triangular(2, 2, 2) | 2 | 0"
            })
    void drawsHaveTheDistributionsMeanAndDeviation(String text, double mean, double deviation) {
        Distribution distribution = Distribution.parse(text);
        double[] draws = IntStream.range(0, 100_000)
                .mapToDouble(run ->
                        distribution.quantile(new KeyedRandom(1).of(run).of("x").share()))
                .toArray();
        assertEquals(mean, Arrays.stream(draws).average().orElseThrow(), 0.02);
        assertEquals(
                deviation,
                Math.sqrt(Arrays.stream(draws)
                        .map(draw -> Math.pow(draw - mean, 2))
                        .average()
                        .orElseThrow()),
                0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform",
                "uniform(2, 1)",
                "normal(1)",
                "normal(1, -1)",
                "lognormal(0, 1)",
                "triangular(0, 3, 2)",
                "beta(1, 2)"
            })
    void refusesWhatIsNoDistribution(String text) {
        assertThrows(IllegalArgumentException.class, () -> Distribution.parse(text));
    }

    @ParameterizedTest
    @CsvSource({"RUN, 1", "ELEMENT, 8", "PERIOD, 11", "ELEMENT_AND_PERIOD, 88"})
    void drawsAsManyNumbersAsAskedFor(Per per, int numbers) throws InputException {
        Scenario drawn = draw(Examples.first(), new MonteCarlo(5, 1, List.of(demand(per))), 2);
        assertEquals(
                numbers,
                drawn.getMarkets().stream()
                        .flatMap(market -> market.getPeriods().stream())
                        .map(MarketPeriod::getPotentialDemand)
                        .distinct()
                        .count());
    }

    @Test
    void aDrawDependsOnSeedAndNumberButNotOnRowOrderOrTheNumberOfDraws() throws InputException {
        List<Uncertainty> demand = List.of(demand(Per.ELEMENT_AND_PERIOD));
        String third = Hashes.of(draw(Examples.first(), new MonteCarlo(5, 1, demand), 2));
        Scenario reordered = Examples.first();
        ECollections.reverse(reordered.getMarkets());
        assertEquals(third, Hashes.of(draw(reordered, new MonteCarlo(900, 1, demand), 2)));
        assertNotEquals(third, Hashes.of(draw(Examples.first(), new MonteCarlo(5, 2, demand), 2)));
        assertNotEquals(third, Hashes.of(draw(Examples.first(), new MonteCarlo(5, 1, demand), 3)));
    }

    @Test
    void storedStudiesKeepTheirNumbers() throws InputException {
        Scenario drawn = draw(Examples.first(), new MonteCarlo(1, 1, List.of(demand(Per.ELEMENT_AND_PERIOD))), 0);
        assertEquals(
                3669.5839754428525,
                drawn.getMarkets().get(0).getPeriods().get(0).getPotentialDemand());
    }

    private static Uncertainty demand(Per per) {
        return new Uncertainty(
                Parameter.parse("markets.potential_demand"),
                Adjustment.VALUE,
                Distribution.parse("uniform(1000, 5000)"),
                per,
                "");
    }

    private static Scenario draw(Scenario scenario, MonteCarlo design, int trial) {
        design.trials().get(trial).change().accept(scenario);
        return scenario;
    }
}
