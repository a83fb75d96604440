package org.haulberg.model.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bad file is refused with its place and cause. */
class BadFilesTest {
    private static final String HEAD = "<scenario xmlns=\"urn:haulberg:freight:1\">\n"
            + "<horizon start=\"0\" end=\"1\" step=\"1\" discount_rate=\"0\"/>\n";

    @Test
    void allErrorsComeAtOnceInTheOrderOfTheirLines() {
        assertEquals("""
				test.freight, line 4, column 14: error: <node> has no attribute "colour". It takes id, name, x, y, through, latitude, longitude.
				test.freight, line 5, column 7: error: There is already a node "A". Give one of them another id, or delete it.
				test.freight, line 5, column 14: error: "x" is "1,5", but must be a finite number such as 1250.5.
				test.freight, line 7, column 7: error: <arc> needs a value for "cost".
				test.freight, line 7, column 28: error: There is no node "B". Add it, or correct the id.
				test.freight, line 8, column 1: error: <link> does not belong in <arcs>. It holds only <arc> lines.""", refusal(HEAD + """
						<nodes>
						<node id="A" colour="red"/>
						<node id="A" x="1,5"/> <!-- <not a tag> -->
						</nodes>
						<arcs><arc id="a" from="A" to="B"/>
						<link><deep/></link></arcs></scenario>"""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "<nodes><node id='A' x='NaN'/></nodes> | must be a finite number",
                "<nodes><node id='A' x='1e999'/></nodes> | must be a finite number",
                "<nodes><node id='A' x='1d'/></nodes> | must be a finite number",
                "<nodes><node id='A' through='maybe'/></nodes> | must be yes or no",
                "<nodes><node id=''/></nodes> | needs a value for \"id\"",
                "<nodes><node id='A' id='B'/></nodes> | An attribute is given twice",
                "<nodes><node id='A' xmlns:p='urn:p' p:x='1'/></nodes> | no attribute \"p:x\"",
                "<nodes><node xmlns='urn:other' id='A'/></nodes> | does not belong in <nodes>",
                "<nodes><node id='A'><node id='B'/></node></nodes> | does not belong in <node>",
                "<nodes count='1'/> | no attribute \"count\"",
                "<nodes>A</nodes> | line 3: error: The text \"A\"",
                "<nodes><![CDATA[A]]></nodes> | The text \"A\"",
                "<?run this?> | The text \"<?run?>\"",
                "<nodes><node id='&x;'/></nodes> | The XML is damaged",
                "<nodes> | The XML is damaged",
                "<about/><about/> | already a <about> line",
                "<nodes><node id='A'/></nodes><routes><route stops='A>A'/></routes> | passes node \"A\" twice",
                "<plant_periods><plant_period node='A' period='0'/></plant_periods> | no plant at node \"A\"",
                "<plant_periods><plant_period node='A' period='0.5'/></plant_periods> | must be a whole number"
            })
    void aFaultIsNamed(String body, String expected) {
        assertRefused(HEAD + body + "</scenario>", expected);
    }

    @Test
    void otherFilesAreToldApart() {
        assertRefused("", "The file is empty");
        assertRefused("node,x,y\n1,2,3", "not a .freight file");
        assertRefused("<html/>", "not a .freight file");
        assertRefused("<scenario xmlns=\"urn:haulberg:freight:1\"/>", "There is no horizon");
        assertRefused("<?xml version=\"1.0\" encoding=\"klingon\"?><a/>", "encoding klingon is not known");
    }

    @Test
    void aNewerVersionIsRefusedForThatAlone() {
        assertEquals(
                "test.freight, line 1, column 1: error: The file has format version 99, and this release reads"
                        + " up to version " + FormatVersions.CURRENT + ". Open it with a newer Haulberg.",
                refusal(HEAD.replace(":1\"", ":99\"") + "<new/></scenario>"));
    }

    @Test
    void eachConflictIsReportedAtItsLine() {
        String conflict = "<<<<<<< HEAD\n<about name=\"a\"/>\n=======\n<about name=\"b\"/>\n>>>>>>> other\n";
        var refusal = assertThrows(
                InputException.class, () -> TestScenarios.read(HEAD + conflict + conflict + "</scenario>"));
        assertEquals(
                List.of("line 3, column 1", "line 8, column 1"),
                refusal.problems().stream().map(Problem::place).toList());
        assertRefused(HEAD + "=======\n</scenario>", "line 3, column 1: error: A merge left conflict markers");
    }

    @Test
    void aBadByteIsPlaced() {
        byte[] bytes = (HEAD + "<about name=\"K\u00F6ln\"/></scenario>").getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(
                "test.freight, line 3, column 15: error: The text is not valid UTF-8 here. Save the file as UTF-8.",
                assertThrows(InputException.class, () -> TestScenarios.read(bytes))
                        .getMessage());
    }

    @Test
    void aDoctypeIsRefusedAndNothingItNamesIsRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.dtd"), "not a DTD: reading it would be another error");
        for (String doctype : List.of(
                "<!DOCTYPE scenario SYSTEM \"" + other.toUri() + "\">",
                "<!DOCTYPE scenario [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>",
                "<!DOCTYPE scenario [<!ENTITY % p SYSTEM \"" + other.toUri() + "\"> %p;]>",
                "<!DOCTYPE scenario [<!ENTITY y \"yy\"><!ENTITY x \"&y;&y;\">]>",
                "<!DOCTYPE scenario [<!ENTITY \u0001",
                "<!DOCTYPE scenario [")) {
            assertRefused(
                    "\n" + doctype + HEAD + "<about name=\"&x;\"/></scenario>",
                    "line 2, column 1: error: A .freight file may have no DOCTYPE");
        }
    }

    @Test
    void limitsStopTheReading() {
        assertRefused(HEAD + "<a>".repeat(100_000), Limits.XML_DEPTH.refusal());
        assertRefused(HEAD + "<about name=\"" + "x".repeat(2_000_000) + "\"/></scenario>", "longer than 1,000,000");
        assertRefused(
                HEAD + "<carriers>"
                        + IntStream.rangeClosed(0, (int) Limits.TENDER_CARRIERS.max())
                                .mapToObj(i -> "<carrier id='" + i + "' own_price_sensitivity='1'/>")
                                .collect(Collectors.joining()),
                Limits.TENDER_CARRIERS.refusal());
        assertRefused(HEAD + "<a/>".repeat(1_005) + "</scenario>", "There are 5 more errors.");
        assertRefused(HEAD + "<a>" + "<b/>".repeat(200_000), "too many errors to be read to its end");
    }

    @Test
    void aHugeFileIsRefusedByItsSize(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.freight");
        try (var channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            channel.write(ByteBuffer.allocate(1), Limits.FILE_BYTES.max());
        }
        assertEquals(
                Limits.FILE_BYTES.refusal(),
                assertThrows(InputException.class, () -> FreightFiles.read(file))
                        .problems()
                        .get(0)
                        .cause());
    }

    @Test
    void aMutatedFileEndsInAScenarioOrAClearError() throws Exception {
        byte[] sample = TestScenarios.sample();
        var random = new Random(4);
        int read = 0;
        for (int trial = 0; trial < 3_000; trial++) {
            Scenario scenario;
            try {
                scenario = TestScenarios.read(mutate(sample, random));
            } catch (InputException refusal) {
                assertFalse(refusal.getMessage().contains("Exception"), refusal::getMessage);
                assertTrue(refusal.problems().stream()
                        .allMatch(problem -> problem.file().equals("test.freight")));
                continue;
            }
            read++;
            byte[] written = FreightFiles.toBytes(scenario);
            assertArrayEquals(written, FreightFiles.toBytes(TestScenarios.read(written)));
            if (ScenarioValidator.validate(scenario).stream().noneMatch(Finding::isError)) {
                assertEquals(
                        scenario.getPlants().size(), Games.of(scenario).plants().count());
            }
        }
        assertTrue(read > 100, "only " + read + " mutations were readable");
    }

    private static byte[] mutate(byte[] sample, Random random) {
        var text = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
        List<String> pieces =
                List.of("<", ">", "\"", "&", "-", "0", "e99", "\\", "\n", "<!--", "<![CDATA[", "<?", "<!", ":");
        for (int i = random.nextInt(2); i < 2 && !text.isEmpty(); i++) {
            int at = random.nextInt(text.length());
            int lineEnd = text.indexOf("\n", at) + 1;
            int lineStart = text.lastIndexOf("\n", at - 1) + 1;
            switch (random.nextInt(6)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, at + 1 + random.nextInt(12));
                case 2 -> text.insert(at, pieces.get(random.nextInt(pieces.size())));
                case 3 -> text.delete(lineStart, Math.max(lineStart, lineEnd));
                case 4 -> text.insert(lineStart, text.substring(lineStart, Math.max(lineStart, lineEnd)));
                default -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void assertRefused(String text, String expected) {
        String refusal = refusal(text);
        assertTrue(refusal.contains(expected), refusal);
    }

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> TestScenarios.read(text))
                .getMessage();
    }
}
