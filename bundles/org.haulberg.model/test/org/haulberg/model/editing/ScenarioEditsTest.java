package org.haulberg.model.editing;

import static org.haulberg.model.TestScenarios.node;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits leave a scenario that can be saved. */
class ScenarioEditsTest {
    private final Scenario scenario = TestScenarios.chain();

    @Test
    void aNodeTakesItsArcsTheirTariffsItsMarketAndItsRoutes() {
        ScenarioEdits.addTariff(
                scenario.getCarriers().get(0), scenario.getNetwork().getArcs().get(1));
        ScenarioEdits.addRoute(scenario, scenario.getNetwork().getNodes());
        assertEquals(
                List.of("arc B-C", "market C", "tariff of c1 on arc B-C", "route A>B>C"),
                ScenarioEdits.dependants(List.of(node(scenario, "C"))).stream()
                        .map(Labels::of)
                        .toList());
    }

    @Test
    void aRouteGoesOnlyWithTheLastArcThatCarriesIt() {
        Route route = ScenarioEdits.addRoute(scenario, scenario.getNetwork().getNodes());
        Arc parallel = ScenarioEdits.connect(scenario, node(scenario, "B"), node(scenario, "C"));
        assertEquals("B-C-2", parallel.getId());
        ScenarioEdits.delete(List.of(scenario.getNetwork().getArcs().get(1)));
        assertEquals(List.of(route), scenario.getNetwork().getRoutes());
        ScenarioEdits.delete(List.of(parallel));
        assertEquals(List.of(), scenario.getNetwork().getRoutes());
    }

    @Test
    void noDeletionLeavesAReferenceDangling() throws InputException {
        for (long seed = 0; seed < 30; seed++) {
            Scenario edited = TestScenarios.random(seed);
            var elements = new ArrayList<EObject>();
            edited.eAllContents().forEachRemaining(elements::add);
            Collections.shuffle(elements, new Random(seed));
            List<EObject> doomed = elements.subList(0, 12).stream()
                    .filter(e -> e.eContainmentFeature().isMany())
                    .toList();
            ScenarioEdits.delete(elements.subList(0, 12));
            assertTrue(doomed.stream().noneMatch(element -> EcoreUtil.isAncestor(edited, element)));
            assertEquals(
                    TestScenarios.text(edited), TestScenarios.text(TestScenarios.read(TestScenarios.text(edited))));
        }
    }

    @Test
    void anIdMustBeFreeAndNotEmpty() {
        Plant plant = scenario.getPlants().get(0);
        assertEquals(Optional.of("Another node has the id \"B\"."), ScenarioEdits.renameProblem(plant, "B"));
        assertEquals(Optional.of("An id cannot be empty."), ScenarioEdits.renameProblem(plant, " "));
        assertEquals(Optional.empty(), ScenarioEdits.renameProblem(plant, "A"));
        ScenarioEdits.rename(plant, "100%s");
        assertEquals("100%s", plant.getNode().getId());
    }

    @Test
    void aNodeHasOnePlant() {
        assertSame(scenario.getPlants().get(0), ScenarioEdits.addPlant(scenario, node(scenario, "A")));
        Plant other = ScenarioEdits.addPlant(scenario, node(scenario, "B"));
        assertThrows(
                EditRefusedException.class,
                () -> new TextEdits(scenario).prepare(other, ScenarioPackage.Literals.PLANT__NODE, "A"));
    }

    @Test
    void everyValueCanBeTypedAsItIsShown() throws Exception {
        Scenario edited = TestScenarios.random(3);
        String before = TestScenarios.text(edited);
        var elements = new ArrayList<EObject>(List.of(edited));
        edited.eAllContents().forEachRemaining(elements::add);
        var edits = new TextEdits(edited);
        for (EObject element : elements) {
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (!element.eClass().getEAllContainments().contains(feature)) {
                    edits.prepare(element, feature, FeatureText.of(element, feature))
                            .run();
                }
            }
        }
        assertEquals(before, TestScenarios.text(edited));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1.5|1.5",
                "1,5|1.5",
                "0,125|0.125",
                "1.234|1.234",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1,234,567|1234567",
                "1.234.567|1234567",
                "1 234,5|1234.5",
                "1'234|1234",
                "7%|0.07",
                "2,5 %|0.025",
                "1E+09|1e9",
                "-3|-3"
            })
    void numbersAreTakenAsPeopleWriteThem(String text, double value) throws EditRefusedException {
        assertEquals(value, TypedText.number(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "", "NaN", "1e999", "1,2,3", "12 34", "0x10", "5 t"})
    void doubtfulNumbersAreRefused(String text) {
        assertThrows(EditRefusedException.class, () -> TypedText.number(text));
    }
}
