package org.haulberg.model.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;
import org.haulberg.model.validation.ScenarioValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written reads back the same, and has one form. */
class FreightFilesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theFrozenSampleIsWrittenBackByteForByte(int version) throws Exception {
        assertArrayEquals(
                TestScenarios.sample(version), FreightFiles.toBytes(TestScenarios.read(TestScenarios.sample(version))));
    }

    @Test
    void theFrozenSampleMeansWhatItSays() throws Exception {
        Scenario scenario = TestScenarios.read(TestScenarios.sample());
        assertEquals("First line\nsecond, with a bell \u0007", scenario.getNotes());
        assertEquals(Convention.PAPER, scenario.getHorizon().getConvention());
        assertEquals(
                List.of("007", "a>b", "<b>&"),
                scenario.getNetwork().getRoutes().get(0).getStops().stream()
                        .map(Node::getId)
                        .toList());
        assertFalse(TestScenarios.node(scenario, "a>b").isSetX());
        assertFalse(TestScenarios.node(scenario, "007").isThrough());
        List<Tariff> tariffs = scenario.getCarriers().get(1).getTariffs();
        assertFalse(tariffs.get(0).isSetPeriod());
        assertTrue(tariffs.get(1).isClosed());
        PlantPeriod row = scenario.getPlants().get(0).getPeriods().get(0);
        assertTrue(row.isSetCapacity());
        assertFalse(row.isSetHoldingCost());
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
    }

    @Test
    void theFrozenSamplesSetEveryColumn() throws Exception {
        List<Scenario> samples = new ArrayList<>();
        for (int version = 1; version <= FormatVersions.CURRENT; version++) {
            samples.add(TestScenarios.read(TestScenarios.sample(version)));
        }
        for (ScenarioTable table : ScenarioTable.all()) {
            for (ScenarioColumn column : table.columns()) {
                assertTrue(
                        table.rows(samples.get(column.attributeSince() - 1)).stream()
                                .anyMatch(column::isSet),
                        column + " is not in the frozen sample of the version that brought it");
                assertFalse(Labels.help(column.feature()).isEmpty(), column::toString);
            }
        }
    }

    @Test
    void anyScenarioReadsBackEqual() throws Exception {
        for (long seed = 0; seed < 40; seed++) {
            Scenario scenario = TestScenarios.random(seed);
            Scenario back = TestScenarios.read(FreightFiles.toBytes(scenario));
            ScenarioOrder.sort(scenario);
            assertTrue(EcoreUtil.equals(scenario, back), "seed " + seed);
        }
    }

    @Test
    void theBytesDependOnNeitherOrderNorLocale() throws Exception {
        Scenario scenario = TestScenarios.random(1);
        byte[] first = FreightFiles.toBytes(scenario);
        ECollections.reverse(scenario.getNetwork().getNodes());
        ECollections.reverse(scenario.getCarriers());
        ECollections.reverse(scenario.getCarriers().get(0).getTariffs());
        Locale locale = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertArrayEquals(first, FreightFiles.toBytes(scenario));
        } finally {
            Locale.setDefault(locale);
        }
    }

    @Test
    void oneChangedValueChangesOneLine() throws Exception {
        Scenario scenario = TestScenarios.read(TestScenarios.sample(2));
        var elements = new ArrayList<EObject>(List.of(scenario));
        scenario.eAllContents().forEachRemaining(elements::add);
        for (EObject element : elements) {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                Object value = element.eGet(attribute);
                boolean isKey = attribute.isRequired() || value instanceof Integer;
                // The market rule decides which attributes other lines need.
                if (isKey || value instanceof RuleKind) {
                    continue;
                }
                List<String> before = TestScenarios.text(scenario).lines().toList();
                element.eSet(attribute, other(attribute, value));
                List<String> after = TestScenarios.text(scenario).lines().toList();
                assertEquals(before.size(), after.size());
                assertEquals(
                        1,
                        IntStream.range(0, after.size())
                                .filter(i -> !after.get(i).equals(before.get(i)))
                                .count(),
                        attribute::toString);
            }
        }
    }

    @Test
    void aFileAsEditorsSaveItReadsTheSame() throws Exception {
        String text = new String(TestScenarios.sample(), StandardCharsets.UTF_8);
        for (byte[] saved : List.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16),
                text.replace("UTF-8", "windows-1252").getBytes(Charset.forName("windows-1252")),
                text.replace("\n\n", "\n").replace('"', '\'').getBytes(StandardCharsets.UTF_8))) {
            assertArrayEquals(TestScenarios.sample(), FreightFiles.toBytes(TestScenarios.read(saved)));
        }
    }

    @Test
    void anElementMayBeNamedBeforeItsLine() throws Exception {
        Scenario scenario = TestScenarios.read("""
				<scenario xmlns="urn:haulberg:freight:1">
				<market_periods><market_period node="A" period="0" potential_demand="5"/></market_periods>
				<markets><market node="A" price_sensitivity="1" potential_demand="2"/></markets>
				<nodes><node id="A"/></nodes><horizon start="0" end="1" step="1" discount_rate="0"/></scenario>""");
        assertSame(
                TestScenarios.node(scenario, "A"), scenario.getMarkets().get(0).getNode());
        assertEquals(5, scenario.getMarkets().get(0).getPeriods().get(0).getPotentialDemand());
    }

    @Test
    void aCommentStaysWithItsElement() throws Exception {
        Scenario scenario = TestScenarios.read(TestScenarios.text(TestScenarios.chain())
                .replace("<node id=\"B\"", "<!-- ask <Ann> --><node id=\"B\""));
        TestScenarios.node(scenario, "B").setId("Z");
        assertTrue(TestScenarios.text(scenario).contains("    <!-- ask <Ann> -->\n    <node id=\"Z\"/>"));
    }

    @Test
    void whatCouldNotBeReadBackIsNotWritten(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.freight"), "old");
        Scenario scenario = TestScenarios.chain();
        TestScenarios.node(scenario, "B").setId("A");
        scenario.getPlants().get(0).setCapacity(Double.NaN);
        scenario.getMarkets().get(0).setNode(null);
        scenario.getCarriers().get(0).setId("");
        var refusal = assertThrows(InputException.class, () -> FreightFiles.write(scenario, file));
        assertEquals(4, refusal.problems().size(), refusal::getMessage);
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aFindingIsPlacedAtItsValue() throws Exception {
        String text = TestScenarios.text(TestScenarios.chain()).replace("cost=\"3\"", "cost=\"-3\"");
        FreightDocument document =
                FreightFiles.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "a");
        assertEquals(
                "a, line 28, column 49: error: Arc B-C: the cost is -3. Enter 0 or more.",
                document.locate(ScenarioValidator.validate(document.scenario()).get(0))
                        .toString());
        assertTrue(text.lines().toList().get(27).startsWith("cost=", 48));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper-example-1", "paper-example-2", "cement"})
    void theExamplesAreValidAndInTheWrittenForm(String name) throws Exception {
        Path file = Path.of("..", "..", "examples", name + ".freight");
        Scenario scenario = FreightFiles.read(file);
        assertEquals(List.of(), ScenarioValidator.validate(scenario));
        assertArrayEquals(Files.readAllBytes(file), FreightFiles.toBytes(scenario));
    }

    private static Object other(EAttribute attribute, Object value) {
        if (value instanceof Double number) {
            return 2 * number + 1.5;
        } else if (value instanceof Boolean flag) {
            return !flag;
        } else if (value instanceof Enum<?> word) {
            Object[] words = word.getDeclaringClass().getEnumConstants();
            return words[(word.ordinal() + 1) % words.length];
        }
        return attribute.getEType().getInstanceClass() == LocalDate.class ? LocalDate.of(2030, 5, 1) : value + "\nmore";
    }
}
