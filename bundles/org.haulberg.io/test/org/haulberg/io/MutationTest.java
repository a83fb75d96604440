package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.haulberg.game.Game;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.io.network.Networks;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.io.network.Samples;
import org.haulberg.io.result.ResultJson;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.files.FreightFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is damaged, each reader ends in a result or a clear error. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("haulberg.mutations", 300);
    private static final String[] TOKENS = {
        ",",
        ";",
        "\t",
        "\"",
        "\n",
        "\r",
        "\0",
        "-",
        ".",
        "e9",
        "%",
        ">",
        "<",
        "~",
        "'",
        "\\",
        "{",
        "}",
        "[",
        "]",
        ":",
        "(",
        ")",
        " ",
        "99999999999999999999",
        "1e999",
        "-1",
        "0",
        "NaN",
        "null",
        "closed",
        "\u00FF\u00FE",
        "\u00C3",
        "sep=",
        "period",
        "<NUMBER OF NODES> 5\n"
    };
    private static final Path NETWORKS = Path.of("test-data/samples/networks");

    @TempDir
    private Path temp;

    private final Random random = new Random(Long.getLong("haulberg.seed", 4));

    /** Reads what was damaged. */
    private interface Attempt {
        void run() throws IOException, InputException;
    }

    @Test
    void tables() throws IOException {
        Path folder = new SmallTables()
                .with("scenario.csv", "format_version,name\n1,Small\n")
                .with("plant_periods.csv", "node;parameter;0;p1\n007;capacity;5.000;1,5\n")
                .writeTo(temp);
        mutateFiles(folder, () -> Scenarios.load(folder).requireValid());
    }

    @Test
    void workbookBytes() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("book"));
        Path workbook = Files.copy(Path.of("test-data/samples/workbook-1.xlsx"), folder.resolve("a.xlsx"));
        mutateFiles(folder, () -> Scenarios.load(workbook).requireValid());
    }

    @Test
    void workbookParts() throws IOException {
        Map<String, String> parts = Packages.unpack(Path.of("test-data/samples/workbook-1.xlsx"));
        parts.keySet().removeIf(name -> name.contains("comments") || name.contains("rawing"));
        List<String> names = List.copyOf(parts.keySet());
        int refused = 0;
        for (int round = 0; round < ROUNDS / 3; round++) {
            Map<String, String> changed = new LinkedHashMap<>(parts);
            changed.compute(names.get(random.nextInt(names.size())), (name, xml) -> mutate(xml));
            refused += refusals(() -> Scenarios.load(Packages.pack(changed, temp.resolve("a.xlsx")))
                    .requireValid());
        }
        assertTrue(refused > 0 && refused < ROUNDS / 3, refused + " refused");
    }

    @ParameterizedTest
    @ValueSource(strings = {"town_node.tntp", "town_nodes.geojson"})
    void tntp(String nodes) throws IOException {
        Path folder = Files.createDirectory(temp.resolve("tntp"));
        Path links = Files.copy(NETWORKS.resolve("town_net.tntp"), folder.resolve("town_net.tntp"));
        NetworkOptions options = new NetworkOptions(
                Optional.of(Files.copy(NETWORKS.resolve(nodes), folder.resolve(nodes))),
                "length",
                2,
                OptionalDouble.empty(),
                Optional.empty(),
                List.of(),
                true,
                ReadOptions.DETECT);
        mutateFiles(
                folder, () -> FreightFiles.toBytes(Networks.read(links, options).scenario()));
    }

    @Test
    void gmns() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("gmns"));
        for (Path file : files(NETWORKS.resolve("gmns"))) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        NetworkOptions options = new NetworkOptions(
                Optional.empty(),
                "length",
                1,
                OptionalDouble.of(1),
                Optional.empty(),
                List.of("truck"),
                true,
                ReadOptions.DETECT);
        mutateFiles(folder, () -> Samples.add(Networks.read(folder, options).scenario(), SampleOptions.DEFAULT));
    }

    @Test
    void results() throws IOException, InputException {
        Game game = Games.of(Scenarios.read(Path.of("test-data/samples/expected.freight")));
        Path folder = Files.createDirectory(temp.resolve("result"));
        Path file = Files.copy(Path.of("test-data/samples/result-1.json"), folder.resolve("result.json"));
        mutateFiles(folder, () -> ResultJson.read(file, game));
    }

    private void mutateFiles(Path folder, Attempt attempt) throws IOException {
        assertEquals(0, refusals(attempt), "the files are readable before they are damaged");
        List<Path> files = files(folder);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path file = files.get(random.nextInt(files.size()));
            byte[] original = Files.readAllBytes(file);
            Files.writeString(
                    file, mutate(new String(original, StandardCharsets.ISO_8859_1)), StandardCharsets.ISO_8859_1);
            refused += refusals(attempt);
            Files.write(file, original);
        }
        assertTrue(refused > 0, "no damage was noticed");
    }

    private int refusals(Attempt attempt) throws IOException {
        try {
            attempt.run();
            return 0;
        } catch (InputException refused) {
            for (Problem problem : refused.problems()) {
                assertFalse(
                        problem.cause().isBlank() || problem.cause().matches("(?s).*(Exception|java\\.|\n).*"),
                        problem::toString);
            }
            return 1;
        }
    }

    private String mutate(String original) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
                case 4 -> text.replace(at, at + 1, TOKENS[random.nextInt(TOKENS.length)]);
                default -> text.insert(at, TOKENS[random.nextInt(TOKENS.length)]);
            }
        }
        return text.toString();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
