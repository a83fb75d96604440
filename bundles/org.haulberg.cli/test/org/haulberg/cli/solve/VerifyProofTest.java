package org.haulberg.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks proofs in files. The tender result comes from a linear program on HiGHS, which shares no code with Haulberg. */
class VerifyProofTest {
    private static final Path MIXED = Path.of("test-data/highs/mixed");
    private static final Path BY_HIGHS = Path.of("test-data/highs/mixed.json");

    @TempDir
    Path folder;

    @Test
    void provesAnotherProgramsTenderResult() {
        assertHas(0, "That proves the plan optimal", Run.of("verify", MIXED, BY_HIGHS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"stockValue\": \\[|\"stockValue\": [1|prove only a bound of",
                "\"fleetValue\"|\"other\"|prove only a bound of",
                "\"stockValue\"|\"other\"|gives no values of stock and fleets",
                "\"tenders\"|\"other\"|\"shares\" fails",
                "\"shipper\": \\{|\"shipper\": {\"upperBound\": 7e6, |\"upper bound\" fails"
            })
    void refusesATamperedProof(String pattern, String replacement, String message) throws IOException {
        assertHas(1, message, verify(Files.readString(BY_HIGHS), pattern, replacement));
    }

    @Test
    void aPlanThatClaimsNoProofNeedsNone() throws IOException {
        String modest = Files.readString(BY_HIGHS).replace("\"optimal\"", "\"feasible\"");

        assertHas(0, "may have a better plan", verify(modest, "\"stockValue\"", "\"other\""));
        assertHas(0, "That much is proved", verify(modest, "\"fleetValue\"", "\"other\""));
    }

    @ParameterizedTest
    @CsvSource({"paper-example-1, That proves the plan optimal", "scarce-capacity-a, rests on the solver's branching"})
    void saysHowMuchOfThePapersProofItChecked(String name, String words) throws IOException {
        Path tables = Path.of("../org.haulberg.io/test-data/cases", name);
        Path json = Files.writeString(
                folder.resolve("r.json"), Run.of("solve", tables, "--json", "-").out());

        assertHas(0, words, Run.of("verify", tables, json));
    }

    private Run verify(String json, String pattern, String replacement) throws IOException {
        String changed = json.replaceAll(pattern, replacement);
        assertNotEquals(json, changed);
        return Run.of("verify", MIXED, Files.writeString(folder.resolve("changed.json"), changed));
    }

    private static void assertHas(int status, String text, Run run) {
        assertTrue((run.out() + run.err()).contains(text), run.toString());
        assertEquals(status, run.status(), run.toString());
    }
}
