package org.haulberg.cli.study;

import java.nio.file.Path;
import org.haulberg.cli.support.CsvFlag;
import org.haulberg.io.Overwrite;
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
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--force", description = "Replaces files that Haulberg did not write, or that were edited since.")
    private boolean force;

    @Mixin
    CsvFlag csv;

    int threads() {
        if (threads < 1) {
            throw new IllegalArgumentException("--threads must be 1 or more");
        }
        return Math.min(threads, MOST_THREADS);
    }

    Overwrite overwrite() {
        return force ? Overwrite.ANY : Overwrite.OWN;
    }
}
