package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.RouteText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conversion between the three forms loses nothing. */
class RoundTripTest {
    @TempDir
    private Path temp;

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tablesToFreightToWorkbookToTablesToFreightKeepsEveryValue(int seed) throws IOException, InputException {
        Scenario original = RandomScenarios.of(seed);
        Scenarios.write(original, temp.resolve("first"), Overwrite.OWN);
        List<String> forms = List.of("first", "first.freight", "middle.xlsx", "second", "second.freight");
        for (int i = 1; i < forms.size(); i++) {
            LoadedScenario loaded = Scenarios.load(temp.resolve(forms.get(i - 1)));
            assertEquals(List.of(), loaded.warnings());
            assertEquals(values(original), values(loaded.scenario()), forms.get(i - 1));
            Scenarios.write(loaded.scenario(), temp.resolve(forms.get(i)), Overwrite.OWN);
        }
        assertEquals(SmallTables.freight(original), Files.readString(temp.resolve("first.freight")));
        assertEquals(SmallTables.freight(original), Files.readString(temp.resolve("second.freight")));
    }

    @Test
    void theGeneratedScenariosUseEveryColumn() {
        List<Scenario> scenarios = seeds().mapToObj(RandomScenarios::of).toList();
        for (ScenarioTable table : ScenarioTable.all()) {
            for (ScenarioColumn column : table.columns()) {
                assertTrue(
                        scenarios.stream()
                                .flatMap(scenario -> table.rows(scenario).stream())
                                .anyMatch(column::isSet),
                        column::toString);
            }
        }
    }

    /** Every value of every element, read by plain EMF, so that no writer's omission can hide a loss. */
    private static List<String> values(Scenario scenario) {
        List<EObject> elements = new ArrayList<>(List.of(scenario));
        scenario.eAllContents().forEachRemaining(elements::add);
        List<String> lines = new ArrayList<>();
        for (EObject element : elements) {
            var line = new StringJoiner(
                    " | ", element.eClass().getName() + " of " + Ids.of(element.eContainer()) + ": ", "");
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (!element.eClass().getEAllContainments().contains(feature)) {
                    Object value = feature.isUnsettable() && !element.eIsSet(feature) ? "unset" : element.eGet(feature);
                    line.add(feature.getName() + "="
                            + (value instanceof List<?> stops
                                    ? stops.stream()
                                            .map(stop -> Ids.of((EObject) stop))
                                            .toList()
                                    : value instanceof EObject named ? Ids.of(named) : value));
                }
            }
            lines.add(line.toString());
        }
        Collections.sort(lines);
        return lines;
    }

    @Test
    void writesIdsSoThatASpreadsheetKeepsThemAsText() throws IOException, InputException {
        Scenario scenario = ScenarioEdits.newScenario("Ids");
        for (String id : List.of("=SUM(A1)", "007", "a>b", "<b>&", "12", "-5", "-a", "1e5", "'s-Hertogenbosch", " x")) {
            ScenarioEdits.addNode(scenario).setId(id);
        }
        Scenarios.write(scenario, temp.resolve("ids"), Overwrite.OWN);
        assertEquals(
                List.of(
                        "node",
                        "'=SUM(A1)",
                        "'007",
                        "a>b",
                        "<b>&",
                        "12",
                        "-5",
                        "'-a",
                        "'1e5",
                        "'s-Hertogenbosch",
                        "' x'"),
                Files.readAllLines(temp.resolve("ids/nodes.csv")).stream()
                        .map(line -> line.split(",")[0])
                        .toList());
    }

    @Test
    void readsARouteThroughAnIdWithAnUnescapedSign() throws IOException, InputException {
        Path folder = new SmallTables()
                .each(text -> text.replace("K\u00f6ln", "a>b"), StandardCharsets.UTF_8)
                .writeTo(temp);
        assertEquals(
                "007>a\\>b>3",
                RouteText.format(Scenarios.read(folder).getNetwork().getRoutes().get(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables-1", "workbook-1.xlsx", "libreoffice.xlsx"})
    void readsFrozenSamples(String sample) throws IOException, InputException {
        Path samples = Path.of("test-data/samples");
        LoadedScenario loaded = Scenarios.load(samples.resolve(sample));
        assertEquals(
                SmallTables.freight(Scenarios.read(samples.resolve("expected.freight"))),
                SmallTables.freight(loaded.scenario()));
        assertEquals(List.of(), loaded.problems());
    }
}
