package org.haulberg.io.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.SmallTables;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.ScenarioValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples make a bare network a valid game. */
class SamplesTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 1, 5280})
    void giveAGameWithoutWarningsAtAnyScale(double factor) throws InputException {
        for (int seed = 0; seed < 20; seed++) {
            Scenario town = town(factor);
            Samples.add(town, new SampleOptions(2, 12, 4, seed));
            assertEquals(List.of(), ScenarioValidator.validate(town));
            assertEquals(5, town.getMarkets().size(), "all but the node without links");
            assertTrue(town.getPlants().stream()
                    .allMatch(plant -> plant.isSample() && !plant.getNode().isThrough()));
        }
    }

    @Test
    void dependOnTheSeedAloneAndReplaceEarlierOnes() throws InputException {
        Scenario once = town(1);
        assertEquals("2 sample plants, 5 markets and 3 carriers", Samples.add(once, SampleOptions.DEFAULT));
        Scenario twice = town(1);
        Samples.add(twice, new SampleOptions(3, 12, 3, 2));
        assertNotEquals(SmallTables.freight(once), SmallTables.freight(twice));
        Samples.add(twice, SampleOptions.DEFAULT);
        assertEquals(SmallTables.freight(once), SmallTables.freight(twice));
    }

    @Test
    void leaveRealElementsAlone() throws InputException {
        Scenario town = town(1);
        Plant real = ScenarioEdits.addPlant(town, town.getNetwork().getNodes().get(2));
        Samples.add(town, SampleOptions.missingFrom(town));
        assertEquals(List.of(real), town.getPlants());
        assertEquals(List.of(), ScenarioValidator.validate(town));
    }

    @Test
    void suitTheTenderRule() throws InputException {
        Scenario scenario = town(1);
        scenario.setMarketRule(RuleKind.TENDER);
        Samples.add(scenario, SampleOptions.DEFAULT);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
        assertEquals(
                List.of(true, true, false),
                scenario.getCarriers().stream().map(Carrier::isSetFleet).toList());
    }

    private static Scenario town(double factor) throws InputException {
        return Networks.read(
                        Path.of("test-data/samples/networks/town_net.tntp"),
                        new NetworkOptions(
                                Optional.empty(),
                                "length",
                                factor,
                                OptionalDouble.empty(),
                                Optional.empty(),
                                List.of(),
                                true,
                                ReadOptions.DETECT))
                .scenario();
    }
}
