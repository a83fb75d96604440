package org.haulberg.fit.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.haulberg.fit.Imported;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.run.Solving;
import org.haulberg.model.Games;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solves fitted scenarios. The expected volumes and spends are summed from the text of the history. */
class GivingBackTest extends HistoryCase {
    private static final String TWO_PLANTS = "date,origin,destination,carrier,quantity,freight,revenue\n"
            + "2026-01-05,Near,M,a,10,100,1000\n2026-01-06,Far,M,a,30,900,3000\n2026-02-05,Near,M,a,25,250,2500\n";

    private static void add(Map<List<String>, double[]> sums, List<String> key, double volume, double spend) {
        sums.merge(key, new double[] {volume, spend}, (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
    }

    private static Map<List<String>, double[]> solved(Scenario scenario) throws Exception {
        Game game = Games.of(scenario);
        Equilibrium plan = Solving.solve(game).equilibrium();
        Lanes lanes = game.lanes();
        Map<List<String>, double[]> sums = new HashMap<>();
        for (int bid = 0; bid < lanes.bidCount(); bid++) {
            List<String> key = List.of(
                    Ids.of(scenario.getPlants().get(lanes.plant(lanes.lane(bid)))),
                    Ids.of(scenario.getMarkets().get(lanes.market(lanes.lane(bid)))),
                    Ids.of(scenario.getCarriers().get(lanes.carrier(bid))));
            for (int z = 0; z < game.periods().count(); z++) {
                double volume = plan.volume(bid, z);
                add(sums, key, volume, volume > 0 ? volume * plan.rate(bid, z) : 0);
            }
        }
        return sums;
    }

    private static double total(Scenario scenario, int figure) throws Exception {
        return solved(scenario).values().stream()
                .mapToDouble(sum -> sum[figure])
                .sum();
    }

    /** The rows follow no rule: their quantities and rates span several orders of size. */
    @ParameterizedTest
    @CsvSource({"0.001,0.8,WEEK", "0.1,0.8,MONTH", "0.3,0,QUARTER", "2.4,5,YEAR"})
    void solvingGivesBackAnyHistory(double spread, double maxMarkup, CalendarUnit period) throws Exception {
        Random random = new Random(4);
        StringBuilder csv = new StringBuilder(PlayedHistory.HEADER);
        Map<List<String>, double[]> expected = new HashMap<>();
        for (int row = 0; row < 300; row++) {
            List<String> key =
                    List.of("S" + random.nextInt(5), "S" + (3 + random.nextInt(12)), "c" + random.nextInt(4));
            double quantity = Math.exp(2 * random.nextGaussian());
            double freight = quantity * Math.exp(random.nextGaussian());
            add(expected, key, quantity, freight);
            csv.append((2025 + random.nextInt(2)) + "-0" + (1 + random.nextInt(9)) + "-15," + String.join(",", key)
                    + "," + quantity + "," + freight + "\n");
        }
        FitOptions options = new FitOptions(
                Optional.of(period),
                OptionalDouble.of(spread),
                NONE,
                OptionalDouble.of(maxMarkup),
                NONE,
                Optional.empty());
        Map<List<String>, double[]> actual =
                solved(read(csv.toString()).fit(options).scenario());
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((key, sums) -> {
            assertEquals(sums[0], actual.get(key)[0], 1e-6 * sums[0], key::toString);
            assertEquals(sums[1], actual.get(key)[1], 1e-6 * sums[1], key::toString);
        });
    }

    @Test
    void aMergerCostsWhatItWouldHaveCostLoadByLoad() throws Exception {
        PlayedHistory played = new PlayedHistory(5, 0.15, 20_000);
        Scenario scenario = fit(played.csv()).scenario();
        double before = total(scenario, 1);
        scenario.getCarriers().get(1).setOwner("c0");
        assertEquals(played.costOfMerger(), total(scenario, 1) - before, 0.1 * played.costOfMerger());
    }

    /** Near has shown that it can make 25, so it takes 15 of January's from Far, at 10 in place of 30. */
    @Test
    void freeSourcingSavesWithinEachPlantsHighestOutput() throws Exception {
        Scenario scenario = fit(TWO_PLANTS).scenario();
        scenario.setSourcing(SourcingMode.FREE);
        assertEquals(1250 - 15 * 20, total(scenario, 1), 1e-2);
    }

    /** With an elasticity of 2, a price of 100 is best at a delivered cost of 50. */
    @Test
    void elasticDemandPassesThroughTheHistory() throws Exception {
        Imported fit = read(TWO_PLANTS)
                .fit(new FitOptions(Optional.empty(), NONE, NONE, NONE, OptionalDouble.of(2), Optional.empty()));
        Scenario scenario = fit.scenario();
        assertEquals(
                List.of(20.0, 40.0),
                scenario.getPlants().stream()
                        .map(plant -> plant.getProductionCost())
                        .toList());
        assertEquals(65, total(scenario, 0), 0.1);
        scenario.getLaneCosts().forEach(row -> row.setCost(2 * row.getCost()));
        assertTrue(total(scenario, 0) < 50);
    }
}
