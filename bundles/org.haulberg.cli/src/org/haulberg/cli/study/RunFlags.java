package org.haulberg.cli.study;

import java.nio.file.Path;
import java.util.Optional;
import org.haulberg.cli.support.CsvFlag;
import org.haulberg.io.Overwrite;
import org.haulberg.study.run.RunExecutor;
import org.haulberg.study.spark.SparkExecutor;
import org.haulberg.study.spark.SparkMaster;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a study is run, and change none of its numbers. */
final class RunFlags {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Writes a report that opens in any browser.")
    Path report;

    @Option(names = "--restart", description = "Makes all runs again, instead of resuming from those in the folder.")
    boolean restart;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use. Default: all.")
    private Integer threads;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Makes the runs on Apache Spark: spark://HOST:PORT, yarn, k8s://URL or local[N].")
    private String master;

    @Option(names = "--force", description = "Replaces files that Haulberg did not write, or that were edited since.")
    private boolean force;

    @Mixin
    CsvFlag csv;

    /** Throws an IllegalArgumentException for the user if the options are wrong. */
    RunExecutor executor() {
        if (threads != null && threads < 1) {
            throw new IllegalArgumentException("--threads must be 1 or more");
        }
        int cores = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
        return spark().orElseGet(() -> RunExecutor.local(Math.min(cores, MOST_THREADS)));
    }

    /** Whether {@code --threads} is given where it has no effect. */
    boolean threadsAreIgnored() {
        return threads != null && spark().isPresent();
    }

    private Optional<RunExecutor> spark() {
        return master == null ? SparkExecutor.submitted() : Optional.of(SparkExecutor.on(new SparkMaster(master)));
    }

    Overwrite overwrite() {
        return force ? Overwrite.ANY : Overwrite.OWN;
    }
}
