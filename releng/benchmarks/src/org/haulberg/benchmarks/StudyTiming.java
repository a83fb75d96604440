package org.haulberg.benchmarks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The pace of a study's command, read from the growth of its log. What is given for a run is taken from the middle of
 * the runs to the last, when every process has started and compiled its code. All is in seconds.
 *
 * @param startUp      until the first run is in the log
 * @param perRun       on the clock
 * @param driverPerRun the processor time of the command and of its Spark driver
 * @param ending       from the last run to the exit: stopping Spark, and writing the tables
 */
record StudyTiming(double startUp, double perRun, double driverPerRun, double ending) {
    private static final int POLL_MILLIS = 20;

    private record Sample(int runs, double clock, double processor) {}

    /** Runs a command that makes so many runs into a new folder. */
    static StudyTiming of(ProcessBuilder command, Path folder, int runs) throws IOException, InterruptedException {
        Path errors = Files.createDirectories(folder).resolveSibling("errors");
        Path log = Files.createFile(folder.resolve("runs.log"));
        double start = now();
        Process process = command.redirectOutput(Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start();
        try (var lines = new RunCounter(log)) {
            Sample first = await(process, lines, 1);
            Sample middle = await(process, lines, runs / 2);
            Sample last = await(process, lines, runs);
            if (process.waitFor() != 0 || last.runs() != runs || middle.runs() == runs) {
                throw new IOException("A study could not be timed: " + Files.readString(errors));
            }
            int timed = runs - middle.runs();
            return new StudyTiming(
                    first.clock() - start,
                    (last.clock() - middle.clock()) / timed,
                    (last.processor() - middle.processor()) / timed,
                    now() - last.clock());
        } finally {
            process.destroyForcibly();
        }
    }

    private static Sample await(Process process, RunCounter lines, int runs) throws IOException, InterruptedException {
        boolean ended = false;
        while (lines.count() < runs && !ended) {
            ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        }
        double clock = now();
        double processor = Stream.concat(Stream.of(process.toHandle()), process.children())
                .mapToDouble(each ->
                        each.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9)
                .sum();
        return new Sample(lines.count(), clock, processor);
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }

    /** Counts a growing log's runs, which are its lines with a tab. */
    private static final class RunCounter implements AutoCloseable {
        private final InputStream in;
        private boolean tabbed;
        private int count;

        RunCounter(Path log) throws IOException {
            in = new BufferedInputStream(Files.newInputStream(log));
        }

        int count() throws IOException {
            for (int next = in.read(); next >= 0; next = in.read()) {
                count += next == '\n' && tabbed ? 1 : 0;
                tabbed = next != '\n' && (tabbed || next == '\t');
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
