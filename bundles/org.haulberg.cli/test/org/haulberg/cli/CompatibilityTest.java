package org.haulberg.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that a release offered to programs may disappear. The lists were made from each release's own jars. */
class CompatibilityTest {
    static List<Path> releases() throws IOException {
        return children(Path.of("test-data/released"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedSignatureIsStillExported(Path release) throws IOException, ReflectiveOperationException {
        Set<String> exported = exportedPackages();
        List<String> lost = new ArrayList<>();
        String name = "";
        Set<String> present = null;
        for (String line : lines(release, "api.txt")) {
            if (!line.startsWith("\t")) {
                name = line;
                present = signatures(name, exported);
                if (present == null) {
                    lost.add(name + " is gone, or no longer exported to all");
                }
            } else if (present != null && !present.contains(line.substring(1))) {
                lost.add(name + ": " + line.substring(1));
            }
        }
        assertEquals("", String.join("\n", lost));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedCommandAndFlagIsStillThere(Path release) throws IOException {
        assertKept(lines(release, "commands.txt"), ReleaseLists.commands());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedResultKeyIsStillWritten(Path release) throws IOException {
        assertKept(
                lines(release, "result-keys.txt"), ReleaseLists.resultKeys(Path.of("../../examples/cement.freight")));
    }

    private static void assertKept(List<String> released, Set<String> present) {
        assertEquals(
                List.of(),
                released.stream().filter(line -> !present.contains(line)).toList());
    }

    private static List<String> lines(Path release, String file) throws IOException {
        List<String> lines = Files.readAllLines(release.resolve(file));
        assertFalse(lines.isEmpty(), file);
        return lines;
    }

    /** Null if a program can no longer see the class. */
    private static Set<String> signatures(String name, Set<String> exported) throws ReflectiveOperationException {
        try {
            Class<?> type = ReleaseLists.load(name);
            return ReleaseLists.isVisible(type) && exported.contains(type.getPackageName())
                    ? ApiSignatures.of(type)
                    : null;
        } catch (ClassNotFoundException gone) {
            return null;
        }
    }

    private static Set<String> exportedPackages() throws IOException {
        Set<String> packages = new HashSet<>();
        for (Path bundle : children(Path.of(".."))) {
            Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
            if (Files.exists(manifest)) {
                try (InputStream in = Files.newInputStream(manifest)) {
                    packages.addAll(ReleaseLists.apiPackages(
                            new Manifest(in).getMainAttributes().getValue("Export-Package")));
                }
            }
        }
        return packages;
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }
}
