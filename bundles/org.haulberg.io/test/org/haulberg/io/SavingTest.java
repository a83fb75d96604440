package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No save loses what was there. */
class SavingTest {
    @TempDir
    private Path temp;

    private Scenario scenario;

    @BeforeEach
    void readScenario() throws IOException, InputException {
        scenario = Scenarios.read(new SmallTables().writeTo(temp));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine.freight", "mine.xlsx"})
    void refusesAForeignFileUnlessForced(String name) throws IOException, InputException {
        Path file = Files.writeString(temp.resolve(name), "my notes");
        assertThrows(OverwriteException.class, () -> Scenarios.write(scenario, file, Overwrite.OWN));
        assertEquals("my notes", Files.readString(file));
        Scenarios.write(scenario, file, Overwrite.ANY);
        assertEquals(SmallTables.freight(scenario), SmallTables.freight(Scenarios.read(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep/down/own.freight", "deep/own.xlsx", "deep/down/own"})
    void replacesItsOwnOutput(String name) throws InputException {
        Scenarios.write(scenario, temp.resolve(name), Overwrite.OWN);
        scenario.getNetwork().getRoutes().clear();
        Scenarios.write(scenario, temp.resolve(name), Overwrite.OWN);
        assertEquals(SmallTables.freight(scenario), SmallTables.freight(Scenarios.read(temp.resolve(name))));
    }

    @Test
    void keepsACopyOfAScenarioFileThatItChanges() throws IOException, InputException {
        Path file = temp.resolve("plan.freight");
        assertEquals(Optional.empty(), Scenarios.write(scenario, file, Overwrite.OWN));
        assertEquals(Optional.empty(), Scenarios.write(scenario, file, Overwrite.OWN));
        String old = Files.readString(file);
        scenario.setName("Changed");
        assertEquals(
                old,
                Files.readString(Scenarios.write(scenario, file, Overwrite.OWN).orElseThrow()));
    }

    @Test
    void refusesAFolderOfOthersTablesAndLeavesItAsItWas() throws IOException, InputException {
        Path folder = new SmallTables()
                .edit("arcs.csv", "7.25", "8")
                .with("README.md", "mine")
                .with("Rivalry.tsv", "")
                .without("rivalry.csv")
                .writeTo(temp);
        Map<String, String> before = contents(folder);
        assertThrows(OverwriteException.class, () -> Scenarios.write(scenario, folder, Overwrite.OWN));
        assertEquals(before, contents(folder));
        Scenarios.write(scenario, folder, Overwrite.ANY);
        assertEquals("mine", Files.readString(folder.resolve("README.md")));
        assertEquals(SmallTables.freight(scenario), SmallTables.freight(Scenarios.read(folder)));
    }

    @Test
    void refusesToReplaceATableThatWasEditedSince() throws IOException, InputException {
        Path folder = temp.resolve("out");
        Scenarios.write(scenario, folder, Overwrite.OWN);
        Files.writeString(
                folder.resolve("nodes.csv"),
                Files.readString(folder.resolve("nodes.csv")).replace("\n", "\r\n"));
        Files.writeString(folder.resolve("routes.csv"), "007\n", StandardOpenOption.APPEND);
        OverwriteException refused =
                assertThrows(OverwriteException.class, () -> Scenarios.write(scenario, folder, Overwrite.OWN));
        assertEquals(
                List.of(folder.resolve("routes.csv").toString()),
                refused.problems().stream().map(Problem::file).toList());
    }

    @Test
    void neverTouchesANewerFormat() throws IOException, InputException {
        Path file = Files.writeString(
                temp.resolve("new.freight"),
                SmallTables.freight(scenario).replace("urn:haulberg:freight:1", "urn:haulberg:freight:99"));
        Path folder =
                new SmallTables().with("scenario.csv", "format_version\n99\n").writeTo(temp);
        Map<String, String> before = contents(temp);
        for (Path target : List.of(file, folder)) {
            assertTrue(assertThrows(InputException.class, () -> Scenarios.write(scenario, target, Overwrite.ANY))
                    .getMessage()
                    .contains("newer"));
        }
        assertEquals(before, contents(temp));
    }

    @Test
    void aFullDiskLeavesTheOldFolderWhole() throws IOException, InputException {
        Path folder = temp.resolve("out");
        Outputs.writeFolder(
                folder, "test", Overwrite.OWN, staging -> Files.writeString(staging.resolve("a.csv"), "old"));
        Map<String, String> before = contents(temp);
        for (Path target : List.of(folder, temp.resolve("new"))) {
            InputException failure = assertThrows(
                    InputException.class,
                    () -> Outputs.writeFolder(target, "test", Overwrite.OWN, staging -> {
                        Files.writeString(staging.resolve("a.csv"), "new");
                        throw new IOException("No space left on device");
                    }));
            assertTrue(failure.getMessage().contains("No space left"));
        }
        assertEquals(before, contents(temp));
    }

    @Test
    void aKillAfterTheCommitLeavesTheNewFolderWhole() throws IOException, InputException {
        SmallTables changed = new SmallTables()
                .edit("arcs.csv", "7.25", "8")
                .edit("plants.csv", "6000", "6500")
                .without("routes.csv");
        Path folder =
                new SmallTables().with("arcs.csv", changed.text("arcs.csv")).writeTo(temp);
        Path pending = Files.createDirectory(folder.resolve(".haulberg-commit"));
        Files.writeString(pending.resolve("plants.csv"), changed.text("plants.csv"));
        Files.writeString(pending.resolve(".removed"), "routes.csv\n");
        String expected = SmallTables.freight(Scenarios.read(changed.writeTo(temp)));
        assertEquals(expected, SmallTables.freight(Scenarios.read(folder)));
        Outputs.writeFolder(folder, "test", Overwrite.OWN, staging -> Files.writeString(staging.resolve("a.md"), ""));
        assertFalse(Files.exists(pending));
        assertEquals(expected, SmallTables.freight(Scenarios.read(folder)));
    }

    @Test
    void refusesAnUnknownEndingAndAFileInPlaceOfAFolder() throws IOException {
        assertTrue(assertThrows(
                        InputException.class, () -> Scenarios.write(scenario, temp.resolve("a.xls"), Overwrite.ANY))
                .getMessage()
                .contains(".xlsx"));
        Path file = Files.writeString(temp.resolve("plain"), "mine");
        assertThrows(InputException.class, () -> Scenarios.write(scenario, file, Overwrite.ANY));
        assertEquals("mine", Files.readString(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFolderKeepsItsLinksAndModes() throws IOException, InputException {
        Path folder = temp.resolve("out");
        Scenarios.write(scenario, folder, Overwrite.OWN);
        Path shared = Files.move(folder.resolve("arcs.csv"), temp.resolve("shared.csv"));
        Files.createSymbolicLink(folder.resolve("arcs.csv"), Path.of("../shared.csv"));
        Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rw-r-----"));
        Files.setPosixFilePermissions(folder.resolve("plants.csv"), PosixFilePermissions.fromString("rw-------"));
        scenario.getNetwork().getArcs().get(0).setCost(88.5);
        Scenarios.write(scenario, folder, Overwrite.OWN);
        assertTrue(Files.isSymbolicLink(folder.resolve("arcs.csv")));
        assertTrue(Files.readString(shared).contains("88.5"));
        assertEquals(List.of("rw-r-----", "rw-------"), List.of(mode(shared), mode(folder.resolve("plants.csv"))));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCopyOfAPrivateFileIsPrivate() throws IOException, InputException {
        Path file = temp.resolve("plan.freight");
        for (String mode : List.of("rw-r--r--", "rw-------")) {
            Scenarios.write(scenario, file, Overwrite.OWN);
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
            scenario.setName(mode);
            assertEquals(
                    mode, mode(Scenarios.write(scenario, file, Overwrite.OWN).orElseThrow()));
        }
    }

    @ParameterizedTest
    @CsvSource({"out,out/plants.csv", "out,out/routes.csv", "plan.freight,plan.freight"})
    void aFileHeldOpenFailsTheSaveBeforeAnythingChanges(String target, String held) throws IOException, InputException {
        Scenarios.write(scenario, temp.resolve(target), Overwrite.OWN);
        Map<String, String> before = contents(temp);
        scenario.getNetwork().getRoutes().clear();
        scenario.getNetwork().getArcs().get(0).setCost(88.5);
        try (FileChannel other = FileChannel.open(temp.resolve(held), StandardOpenOption.WRITE)) {
            other.lock();
            Problem refusal = assertThrows(
                            InputException.class, () -> Scenarios.write(scenario, temp.resolve(target), Overwrite.ANY))
                    .problems()
                    .get(0);
            assertEquals(temp.resolve(held).toString(), refusal.file());
            assertTrue(refusal.cause().contains("program has it open"), refusal.cause());
        }
        assertEquals(before, contents(temp));
    }

    @Test
    void tablesWithAByteOrderMarkReadBack() throws IOException, InputException {
        Path folder = temp.resolve("out");
        Scenarios.write(scenario, folder, Overwrite.OWN, CsvEncoding.UTF_8_WITH_MARK);
        assertTrue(Files.readString(folder.resolve("nodes.csv")).startsWith("\uFEFFnode,"));
        assertEquals(SmallTables.freight(scenario), SmallTables.freight(Scenarios.read(folder)));
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.toString(), Files.isDirectory(file) ? "" : Files.readString(file));
            }
        }
        return contents;
    }
}
