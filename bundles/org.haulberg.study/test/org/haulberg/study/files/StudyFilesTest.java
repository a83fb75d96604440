package org.haulberg.study.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.design.Variants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFilesTest {
    private static final Path SAMPLES = Path.of("test/org/haulberg/study/files/samples");
    private static final String HEAD = "haulberg_study: 1\nscenario: a.freight\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sweep-1", "tornado-1", "monte-carlo-1", "variants-1", "variants-2", "merger-screen-2"})
    void readsAndWritesEachVersionByteForByte(String name) throws Exception {
        Path sample = SAMPLES.resolve(name + ".study");
        assertEquals(Files.readString(sample), StudyFiles.format(StudyFiles.read(sample)));
    }

    @Test
    void anyTextSurvivesAsANameANoteOrAnId() throws InputException {
        List<String> pieces = List.of(
                "a", " ", "no", "007", ": ", ":", " #", "\"", "'", "\\", "\n", "\t", "- ", "-", "*", "&", "{", "]", ",",
                "é", "北", "😀", "\u2028", "\u0001", "~", "%", "@", "|", "?", "---", "<<<<<<<");
        var random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            var text = new StringBuilder();
            random.ints(1 + random.nextInt(4), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            String word = text.toString().isBlank() ? "x" + text : text.toString();
            var change = new VariantChange(ChangeKind.CLOSE_ARC, word, Map.of("carrier", word));
            var study = new Study(
                    word,
                    word.strip(),
                    "a.freight",
                    SolverChoice.DEFAULT,
                    new Variants(List.of(new Variant(word, List.of(change)))));
            assertEquals(study, parse(StudyFiles.format(study)), word);
        }
    }

    @Test
    void anEditKeepsTheComments() throws InputException {
        String text = "# Ours\n" + HEAD
                + "sweep:\n  # Why this one\n  - parameter: plants.capacity\n    # Wide\n    steps: 1, 2\n";
        assertEquals(
                text.replace("a.freight", "b.freight"),
                StudyFiles.format(StudyFiles.parse(text, "").put(Keys.SCENARIO, "b.freight")));
    }

    @Test
    void takesYamlListsOfStepsAndOfParameters() throws InputException {
        var sweep = (Sweep) parse(HEAD + "sweep: [{parameter: plants.capacity, steps: [1, 2.5]}]")
                .design();
        assertEquals(List.of(1.0, 2.5), sweep.axes().get(0).steps().numbers());
        assertEquals(
                2,
                ((Tornado) parse(HEAD + "tornado:\n  parameters: [plants.capacity, arcs.cost]")
                                .design())
                        .parameters()
                        .size());
        assertEquals(Tornado.SHIPPER, ((Tornado) parse(HEAD + "tornado:").design()).player());
    }

    @Test
    void readsWhatWindowsEditorsSave() throws Exception {
        String text =
                "\uFEFF" + Files.readString(SAMPLES.resolve("variants-1.study")).replace("\n", "\r\n");
        Study expected = StudyFiles.read(SAMPLES.resolve("variants-1.study"));
        assertEquals(expected, StudyFiles.read(Files.writeString(folder.resolve("a.study"), text)));
        assertEquals(
                expected,
                StudyFiles.read(Files.writeString(folder.resolve("b.study"), text, StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "sweep:;  - parameter: plants.capacity;    step: 1 | line 5 | unknown key 'step'",
                "sweep:;  - parameter: plants.capacity;    steps: 1:2 | line 5 | FROM:TO:STEP",
                "sweep:;  - parameter: plants.capacity | line 4 | 'steps' needs a value",
                "sweep: plants.capacity | line 3 | must be a list",
                "tornado:;sweep: | line 3 | exactly one of",
                "tornado:;  low: 1,100 | line 4 | two ways",
                "tornado:;gap: 7 | line 4 | gap",
                "tornado:;name: a;name: b | line 5 | given twice",
                "tornado:;name: a: b | line 4 | not valid YAML",
                "tornado:;name: *a | line 4 | needs quotes",
                "tornado:;name:\u00a0a | line 4 | no-break space",
                "<<<<<<< HEAD;tornado: | line 3 | conflict markers",
                "tornado: {a: {a: {a: {a: {a: {a: {a: {a: 1}}}}}}}} | line 3 | nested",
                "monte_carlo:;  draws: 0 | line 3 | number of draws",
                "variants:;  - name: A;    changes:;      - {close: 1} | line 6 | exactly one of scale",
                "variants:;  - name: A;    changes:;      - {add_plant: x} | line 6 | 'capacity' needs",
                "variants:;  - name: Baseline | line 3 | is taken"
            })
    void refusesWithLineAndCause(String lines, String place, String cause) {
        var problem = assertThrows(InputException.class, () -> parse(HEAD + lines.replace(';', '\n')))
                .problems()
                .get(0);
        assertEquals(place, problem.place());
        assertTrue(problem.cause().contains(cause), problem.cause());
    }

    @Test
    void refusesOtherFilesAndNewerVersions() throws IOException {
        assertTrue(assertThrows(InputException.class, () -> parse("haulberg_study: 3\nfuture: 1"))
                .getMessage()
                .contains("use a newer one"));
        for (String text : List.of("", "just words", "a: 1", "- 1", "<?xml version=\"1.0\"?>", "\0\1")) {
            assertTrue(
                    assertThrows(InputException.class, () -> parse(text))
                            .getMessage()
                            .contains("not a study file"),
                    text);
        }
        Path latin =
                Files.writeString(folder.resolve("a.study"), HEAD + "name: é\ntornado:", StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(InputException.class, () -> StudyFiles.read(latin))
                .getMessage()
                .contains("UTF-8"));
    }

    @Test
    void findsItsScenarioFromAFolderThatIsYetToBeMade() throws Exception {
        Path scenario = Files.createFile(folder.resolve("a.freight"));
        Path study = folder.resolve("x/y/a.study");
        assertEquals("../../a.freight", StudyFiles.reference(study, scenario));
        assertEquals(scenario, StudyFiles.scenarioOf(study, "..\\..\\a.freight"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | tornado: {parameters: [carriers.cost_factor]}",
                "2 | tornado: {parameters: [carriers.fleet]}",
                "2 | merger_screen:",
                "1 | variants: [{name: A, changes: [{add_carrier: x, own_price_sensitivity: 3}]}]",
                "2 | variants: [{name: A, changes: [{add_carrier: x}]}]",
                "2 | variants: [{name: A, changes: [{add_node: x, latitude: 3}]}]",
                "2 | variants: [{name: A, changes: [{set: horizon.convention, value: paper}]}]",
                "2 | variants: [{name: A, changes: [{at_cost: x}]}]"
            })
    void writesTheLowestVersionThatHoldsTheStudy(int version, String design) throws InputException {
        String text = "haulberg_study: " + (3 - version) + "\nscenario: a.freight\n" + design;
        assertTrue(StudyFiles.format(parse(text)).startsWith("haulberg_study: " + version));
        assertTrue(StudyFiles.format(StudyFiles.parse(text, "")).startsWith("haulberg_study: " + version));
    }

    @Test
    void tellsAllProblemsAtOnce() {
        String text = HEAD + "gap: 7\ncolour: red\nsweep:\n  - parameter: plants.size\n    steps: 1:2\n  - by: magic\n";
        assertEquals(
                List.of("line 3", "line 4", "line 6", "line 7", "line 8", "line 8", "line 8"),
                assertThrows(InputException.class, () -> parse(text)).problems().stream()
                        .map(Problem::place)
                        .sorted()
                        .toList());
    }

    @Test
    void aSavedVariantJoinsAStudyAndKeepsItsComments() throws Exception {
        Path scenario = Files.createFile(folder.resolve("a.freight"));
        String before = "# Ours\n" + HEAD + "variants:\n  - name: A\n    changes:\n      - {remove_carrier: x}\n";
        Path file = Files.writeString(folder.resolve("a.study"), before);
        var merger = Variant.of(List.of(VariantChange.merge("x", "y")));
        assertEquals(
                before.replace(": 1", ": 2") + "  - name: x and y merge\n    changes:\n      - {merge: x, with: y}\n",
                StudyFiles.withVariant(file, scenario, merger));
        assertThrows(InputException.class, () -> StudyFiles.withVariant(file, folder.resolve("b.freight"), merger));
        assertThrows(
                InputException.class, () -> StudyFiles.withVariant(file, scenario, new Variant("A", merger.changes())));
    }

    private static Study parse(String text) throws InputException {
        return StudyFiles.study(StudyFiles.parse(text, "a.study"), "a.study");
    }
}
