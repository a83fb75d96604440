package org.haulberg.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link WarmSolve} in a JVM of its own. */
final class Jmh {
    /**
     * One warm figure.
     *
     * @param seconds the median of the iterations' mean times
     * @param bytes all that one solve and its game allocate, which bounds the memory that they need
     */
    record Figure(double seconds, double bytes) {}

    private Jmh() {}

    /** Warms up for the given number of iterations and measures as many. Each lasts a second, or one solve. */
    static Figure measure(Path scenario, int threads, int iterations) throws RunnerException {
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
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return new Figure(
                run.getPrimaryResult().getStatistics().getPercentile(50),
                run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
}
