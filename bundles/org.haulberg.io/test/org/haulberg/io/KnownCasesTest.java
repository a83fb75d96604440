package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The small cases, from their tables to their proved optima. */
class KnownCasesTest {
    private static final Path CASES = Path.of("test-data/cases");
    private static final Pattern EXPECTED =
            Pattern.compile("\"shipper\": \\{\"npv\": ([^,]+), \"upperBound\": ([^,}]+)");
    /** The gap that the solver closes, once for it and once for the expected figure. */
    private static final double TOLERANCE = 2e-6;

    @TempDir
    private Path temp;

    static List<String> feasibleCases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("expected.json")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void allCasesAreThere() throws IOException {
        assertEquals(11, feasibleCases().size());
    }

    @ParameterizedTest
    @MethodSource("feasibleCases")
    void endsOptimalAtTheExpectedNpv(String name) throws IOException, InputException, SolverException {
        Matcher expected = EXPECTED.matcher(Files.readString(CASES.resolve(name).resolve("expected.json")));
        assertTrue(expected.find());
        double best = Double.parseDouble(expected.group(1));
        double room = TOLERANCE * Math.abs(best);
        Result result = solve(CASES.resolve(name));
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(best, result.accounts().shipper().npv(), room);
        assertTrue(result.accounts().shipper().npv() <= Double.parseDouble(expected.group(2)) + room);
        assertTrue(result.upperBound().orElseThrow() >= best - 1e-9 * Math.abs(best));
    }

    @Test
    void findsNoPlanWhereThereIsNone() {
        InfeasibleException none =
                assertThrows(InfeasibleException.class, () -> solve(CASES.resolve("infeasible-closing-stock")));
        assertTrue(none.getMessage().toLowerCase(Locale.ROOT).contains("plant"), none.getMessage());
    }

    @ParameterizedTest
    @MethodSource("feasibleCases")
    void reorderingRowsChangesNoNpv(String name) throws IOException, InputException, SolverException {
        Random random = new Random(name.hashCode());
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(CASES.resolve(name), "*.csv")) {
            List<Path> files = new ArrayList<>();
            tables.forEach(files::add);
            Collections.sort(files);
            for (Path table : files) {
                List<String> lines = new ArrayList<>(Files.readAllLines(table));
                Collections.shuffle(lines.subList(1, lines.size()), random);
                Files.write(temp.resolve(table.getFileName()), lines);
            }
        }
        Result plain = solve(CASES.resolve(name));
        Result shuffled = solve(temp);
        double npv = plain.accounts().shipper().npv();
        assertEquals(npv, shuffled.accounts().shipper().npv(), TOLERANCE * Math.abs(npv));
        for (int carrier = 0; carrier < plain.game().carriers().count(); carrier++) {
            int same =
                    shuffled.game().carriers().indexOf(plain.game().carriers().id(carrier));
            assertEquals(
                    plain.accounts().carriers().get(carrier).npv(),
                    shuffled.accounts().carriers().get(same).npv(),
                    TOLERANCE * Math.abs(npv));
        }
    }

    private static Result solve(Path tables) throws InputException, SolverException {
        LoadedScenario loaded = Scenarios.load(tables);
        assertEquals(List.of(), loaded.warnings());
        loaded.requireValid();
        return Solving.solve(Games.of(loaded.scenario()));
    }
}
