package org.haulberg.study.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.haulberg.study.run.PendingRuns;
import org.haulberg.study.run.RunExecutor;

/**
 * Has a study's runs made on Apache Spark, as one application. No class of Spark's is ever loaded here: the driver, in
 * {@code releng/spark}, is another process, or under {@code spark-submit} has another class loader.
 */
public final class SparkExecutor implements RunExecutor {
    /** The file in the results' folder that takes Spark's own logging. */
    public static final String LOG = "spark.log";

    private final Optional<SparkMaster> master;

    private SparkExecutor(Optional<SparkMaster> master) {
        this.master = master;
    }

    /** On this master. */
    public static RunExecutor on(SparkMaster master) {
        return new SparkExecutor(Optional.of(master));
    }

    /** On the master that {@code spark-submit} was given, if that started this program. */
    public static Optional<RunExecutor> submitted() {
        return SubmittedDriver.installed().map(driver -> new SparkExecutor(Optional.empty()));
    }

    @Override
    public void make(PendingRuns runs) throws IOException {
        Path log = runs.folder().resolve(LOG);
        Files.deleteIfExists(log);
        try {
            new SparkRuns(runs, log, start(runs, log))
                    .make(master.map(SparkMaster::url).orElse(""));
        } catch (SparkException failure) {
            throw new SparkException(failure.getMessage() + " No finished run is lost."
                    + (Files.exists(log) ? " Spark's log is " + log : ""));
        } catch (CancellationException stopped) {
            // The runs not made stay pending.
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private DriverConnection start(PendingRuns runs, Path log) throws IOException, InterruptedException {
        Optional<SubmittedDriver> submitted = SubmittedDriver.installed();
        if (submitted.isPresent()) {
            return submitted.get().start();
        }
        SparkInstallation found = SparkInstallation.find(runs.monitor());
        ProcessBuilder submit =
                found.spark().submit(master.orElseThrow(), found.driver(), "org.haulberg.spark.Driver", log);
        try {
            return DriverConnection.to(submit.start(), found.classPath());
        } catch (IOException unstarted) {
            throw new SparkException("Spark's driver did not start: " + unstarted.getMessage() + ". Check JAVA_HOME.");
        }
    }
}
