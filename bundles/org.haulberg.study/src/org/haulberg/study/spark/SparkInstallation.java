package org.haulberg.study.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.haulberg.study.run.StudyMonitor;

/**
 * All on this machine that a study on Spark needs.
 *
 * @param spark     the user's, or in a checkout without one, that made from Maven's jars
 * @param driver    the jar of {@code org.haulberg.spark.Driver}
 * @param classPath Haulberg as plain jars, and the dropped-in solvers: what the executors run
 */
record SparkInstallation(SparkHome spark, Path driver, List<Path> classPath) {
    private static final String PREPARE = "releng/spark/prepare";
    private static final String DRIVER = "haulberg-driver.jar";
    private static final int POLL_MILLIS = 200;

    /**
     * Finds them from the launcher's {@code haulberg.home}. In a checkout it first has them fetched and built.
     *
     * @throws CancellationException if the study is cancelled meanwhile
     */
    static SparkInstallation find(StudyMonitor monitor) throws IOException, InterruptedException {
        String launched = System.getProperty("haulberg.home");
        if (launched == null) {
            throw new SparkException("Spark needs the Haulberg product. Start it with its launcher, or give Java"
                    + " -Dhaulberg.home=FOLDER with the folder of an unpacked product of this release.");
        }
        Path home = Path.of(launched).toAbsolutePath();
        String given = System.getenv().getOrDefault("SPARK_HOME", "");
        boolean checkout = Files.exists(home.resolve(PREPARE));
        if (given.isEmpty() && !checkout) {
            throw new SparkException("SPARK_HOME is not set. Set it to the folder of the Spark 4 that the cluster runs,"
                    + " and start Haulberg again.");
        }
        SparkHome spark =
                given.isEmpty() ? new SparkHome(home.resolve(".build/spark/home")) : SparkHome.checked(Path.of(given));
        boolean osgi =
                SparkInstallation.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");
        if (checkout) {
            var script = new ProcessBuilder("sh", home.resolve(PREPARE).toString());
            script.command().addAll(given.isEmpty() ? List.of("home", "driver") : List.of("driver"));
            script.command().addAll(osgi ? List.of("command") : List.of());
            prepare(script, monitor);
        }
        Path driver = home.resolve(checkout ? ".build/spark/driver" : "spark").resolve(DRIVER);
        if (!Files.exists(driver)) {
            throw new SparkException(driver + " is missing. Unpack the Haulberg product again.");
        }
        return new SparkInstallation(
                spark, driver, osgi ? plainJars(home, checkout ? ".build/command" : "lib") : ownClassPath());
    }

    private static List<Path> ownClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty() && new File(entry).exists())
                .map(Path::of)
                .toList();
    }

    private static List<Path> plainJars(Path home, String lib) throws IOException {
        Path dropins = Path.of(
                System.getProperty("haulberg.dropins", home.resolve("dropins").toString()));
        List<Path> jars = new ArrayList<>();
        for (Path folder : List.of(home.resolve(lib), dropins)) {
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .forEach(jars::add);
                }
            }
        }
        return jars;
    }

    private static void prepare(ProcessBuilder script, StudyMonitor monitor) throws IOException, InterruptedException {
        Process process = script.redirectErrorStream(true).start();
        try (BufferedReader lines = process.inputReader()) {
            String last = "";
            for (boolean ended = false; !ended; ) {
                ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                while (lines.ready()) {
                    last = lines.readLine();
                    monitor.notice(last);
                }
                if (monitor.isCancelled()) {
                    throw new CancellationException();
                }
            }
            if (process.exitValue() != 0) {
                throw new SparkException("This checkout could not be made ready for Spark. " + last);
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
