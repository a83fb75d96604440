package org.haulberg.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program in docs/solvers.md in a Java of its own, and holds it to the output printed there. */
class PlainJarsTest {
    @TempDir
    Path folder;

    @Test
    void theProgramInTheManualPrintsWhatTheManualSays() throws IOException, InterruptedException {
        String page = Files.readString(Path.of("../../docs/solvers.md"));
        String section = page.substring(page.indexOf("## Use Haulberg from Java"));
        Files.writeString(folder.resolve("Prices.java"), block(section, "java"));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xlog:class+load:file=classes.log",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Prices.java")
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors.log").toFile())
                .start();
        List<String> printed = java.inputReader().lines().toList();
        assertEquals(0, java.waitFor(), Files.readString(folder.resolve("errors.log")));
        assertEquals(block(section, "text").lines().toList(), printed);
        String classes = Files.readString(folder.resolve("classes.log"));
        assertFalse(classes.contains("] org.eclipse.") || classes.contains("] org.osgi."));
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
