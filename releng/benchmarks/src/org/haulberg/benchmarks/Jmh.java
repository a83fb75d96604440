package org.haulberg.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link WarmSolve} in a JVM of its own. */
final class Jmh {
    private Jmh() {}

    /** The median of the iterations' mean times, after as many to warm up. Each lasts a second, or one solve. */
    static double seconds(Path scenario, int threads, int iterations) throws RunnerException {
        RunResult run = new Runner(new OptionsBuilder()
                        .include(WarmSolve.class.getName())
                        .param("path", scenario.toString())
                        .param("threads", Integer.toString(threads))
                        .forks(1)
                        .jvmArgs("-XX:+UseSerialGC", "-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch")
                        .warmupIterations(iterations)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(iterations)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return run.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
