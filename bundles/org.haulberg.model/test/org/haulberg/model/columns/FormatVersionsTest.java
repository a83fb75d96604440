package org.haulberg.model.columns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** A file has the lowest version that holds it, and versions meet in a merge. The expected bytes are frozen samples. */
class FormatVersionsTest {
    @Test
    void eachLaterColumnRaisesTheVersionForAsLongAsItIsSet() throws Exception {
        Scenario later = sample(2);
        for (ScenarioTable table : ScenarioTable.all()) {
            for (ScenarioColumn column : table.since() == 1 ? table.columns() : List.<ScenarioColumn>of()) {
                if (column.since() == 2) {
                    Scenario scenario = sample(1);
                    EObject row = table.rows(scenario).get(0);
                    column.set(
                            row,
                            column.get(table.rows(later).stream()
                                    .filter(column::isSet)
                                    .findFirst()
                                    .orElseThrow()));
                    assertEquals(2, FormatVersions.ofTables(scenario), column::toString);
                    assertTrue(TestScenarios.text(scenario).contains("urn:haulberg:freight:2"), column::toString);
                    column.set(row, null);
                    assertArrayEquals(TestScenarios.sample(1), FreightFiles.toBytes(scenario), column::toString);
                }
            }
        }
    }

    @Test
    void aClosedArcsCostNeedsVersionTwoOfTheFileButNotOfTheTables() throws Exception {
        Scenario scenario = sample(1);
        scenario.getCarriers().get(1).getTariffs().get(1).setCost(6.5);
        assertEquals(1, FormatVersions.ofTables(scenario));
        assertEquals(2, FormatVersions.ofFreight(scenario));
        Tariff back = TestScenarios.read(FreightFiles.toBytes(scenario))
                .getCarriers()
                .get(1)
                .getTariffs()
                .get(1);
        assertTrue(back.isClosed());
        assertEquals(6.5, back.getCost());
    }

    @Test
    void aValueTypedIntoAFileOfVersionOneIsRead() throws Exception {
        String text = new String(TestScenarios.sample(1), StandardCharsets.UTF_8)
                .replace("cost_factor=", "handling_cost=\"2\" cost_factor=");
        assertEquals(
                2,
                TestScenarios.read(text.getBytes(StandardCharsets.UTF_8))
                        .getCarriers()
                        .get(1)
                        .getHandlingCost());
    }

    @Test
    void aMergeTakesEditsAcrossVersions() throws Exception {
        Scenario ours = sample(1);
        ours.getCarriers().get(0).setFleet(50);
        Scenario theirs = sample(1);
        theirs.getPlants().get(0).setCapacity(7);
        Scenario merged = TestScenarios.read(FreightFiles.merge(sample(1), ours, theirs));
        assertEquals(50, merged.getCarriers().get(0).getFleet());
        assertEquals(7, merged.getPlants().get(0).getCapacity());
    }

    @Test
    void aMergeThatRemovesTheLastLaterValuesIsVersionOneAgain() throws Exception {
        Scenario ours = sample(1);
        ours.getCarriers().get(0).setFleet(50);
        Scenario theirs = sample(1);
        theirs.getCarriers().get(1).setOwner("Group");
        Scenario base = TestScenarios.read(FreightFiles.merge(sample(1), ours, theirs));
        assertArrayEquals(TestScenarios.sample(1), FreightFiles.merge(base, ours, theirs));
    }

    @Test
    void twoPeoplesLaneCostsMerge() throws Exception {
        List<Scenario> sides = List.of(sample(2), sample(2));
        for (int side = 0; side < 2; side++) {
            Scenario scenario = sides.get(side);
            ScenarioEdits.addLaneCost(
                    scenario.getPlants().get(0),
                    scenario.getMarkets().get(0),
                    scenario.getCarriers().get(side),
                    side + 1);
        }
        Scenario merged = TestScenarios.read(FreightFiles.merge(sample(2), sides.get(0), sides.get(1)));
        assertEquals(
                List.of(1.0, 2.0, 9.5, 11.0),
                merged.getLaneCosts().stream().map(LaneCost::getCost).toList());
    }

    private static Scenario sample(int version) throws Exception {
        return TestScenarios.read(TestScenarios.sample(version));
    }
}
