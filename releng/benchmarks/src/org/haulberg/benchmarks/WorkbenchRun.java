package org.haulberg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;

/** Starts the workbench as a user does, with the probe bundle dropped in, and returns what one of its probes measured. */
final class WorkbenchRun {

    private static final String PROBE = "bundles/org.haulberg.tests.probe";

    /** Other bundles name these in build.properties, which Maven's -am does not follow. */
    private static final String UNSEEN = "bundles/org.haulberg.solver.certified,bundles/org.haulberg.solver.testkit";

    private static final int PATIENCE_MINUTES = 20;

    private WorkbenchRun() {}

    /** Opens {@code scenario} on a display of its own. The probe that answers to {@code property} closes the workbench. */
    static Properties probe(Path home, Path scratch, Path scenario, String property)
            throws IOException, InterruptedException, InputException {
        Path folder = Files.createTempDirectory(scratch, "workbench");
        Files.copy(
                probeJar(home, folder),
                Files.createDirectory(folder.resolve("dropins")).resolve("probe.jar"));
        Path file = folder.resolve("scenario.freight");
        Scenarios.write(Scenarios.read(scenario), file, Overwrite.OWN);
        Path report = folder.resolve("report");
        var launcher = new ProcessBuilder(
                "xvfb-run",
                "-a",
                "-s",
                "-screen 0 1600x1000x24 -nolisten tcp",
                home.resolve("haulberg").toString(),
                file.toString());
        launcher.environment()
                .put("HAULBERG_WORKSPACE", folder.resolve("workspace").toString());
        launcher.environment().put("HAULBERG_DROPINS", folder.resolve("dropins").toString());
        // The launcher splits its options at spaces, so the report's name is relative.
        launcher.environment().merge("HAULBERG_OPTS", "-D" + property + "=report", (given, more) -> given + " " + more);
        run(launcher.directory(folder.toFile()), folder);
        var measured = new Properties();
        try (var in = Files.newInputStream(report)) {
            measured.load(in);
        }
        if (measured.containsKey("error")) {
            throw new IOException(scenario + ": " + measured.getProperty("error"));
        }
        return measured;
    }

    /** The launcher's builds leave the probe out, so it is built once in each run. */
    private static Path probeJar(Path home, Path folder) throws IOException, InterruptedException {
        Path jar = folder.resolveSibling("probe.jar");
        if (!Files.exists(jar)) {
            run(
                    new ProcessBuilder(
                                    home.resolve("mvnw").toString(),
                                    "-B",
                                    "-q",
                                    "package",
                                    "-Dquick",
                                    "-pl",
                                    PROBE + "," + UNSEEN,
                                    "-am")
                            .directory(home.toFile()),
                    folder);
            try (var built = Files.newDirectoryStream(home.resolve(PROBE + "/target"), "*-SNAPSHOT.jar")) {
                Files.copy(built.iterator().next(), jar);
            }
        }
        return jar;
    }

    private static void run(ProcessBuilder program, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process process =
                program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroyForcibly().waitFor();
        }
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", program.command()) + " failed: " + Files.readString(log));
        }
    }
}
