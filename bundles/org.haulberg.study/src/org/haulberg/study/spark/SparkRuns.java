package org.haulberg.study.spark;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haulberg.study.run.PendingRuns;
import org.haulberg.study.run.RemotePlan;

/** One study's exchange with its driver: sends the request, takes the runs, and sees that the driver ends. */
final class SparkRuns {
    private static final int POLL_MILLIS = 100;
    private static final int STARTING_SECONDS = 120;
    private static final int ENDING_SECONDS = 15;
    private static final int LONGEST_TITLE = 200;
    private static final Pattern COMPLAINT =
            Pattern.compile("^(Error|Exception in thread \"main\")|: (not found|No such file)");

    private final PendingRuns runs;
    private final Path log;
    private final DriverConnection driver;

    SparkRuns(PendingRuns runs, Path log, DriverConnection driver) {
        this.runs = runs;
        this.log = log;
        this.driver = driver;
    }

    /** An empty master is the one that Spark has been configured with. */
    void make(String master) throws IOException, InterruptedException {
        var replies = new DriverReplies(runs, log);
        Future<Void> reading = inBackground(() -> {
            replies.read(driver.replies());
            return null;
        });
        try {
            byte[] plan = RemotePlan.pack(runs.plan());
            // Writing blocks until the driver reads. If it fails, the driver has ended, which the reading will show.
            inBackground(() -> send(master, plan));
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(STARTING_SECONDS);
            while (!hasEnded(reading)) {
                if (runs.monitor().isCancelled()) {
                    throw new CancellationException();
                }
                if (!replies.hasHeard() && System.nanoTime() > deadline) {
                    throw new SparkException("Spark's driver did not start within " + STARTING_SECONDS + " s.");
                }
            }
        } finally {
            end(reading, replies.hasHeard());
        }
        if (runs.count() > 0) {
            throw new SparkException(
                    replies.hasHeard() ? "Spark's driver ended before the study did." : whyNotStarted());
        }
    }

    /** As {@code org.haulberg.spark.Request} reads it. */
    private Void send(String master, byte[] plan) throws IOException {
        var out = new DataOutputStream(new BufferedOutputStream(driver.requests()));
        String title = runs.plan().study().title();
        out.writeUTF(master);
        out.writeUTF(title.substring(0, Math.min(title.length(), LONGEST_TITLE)));
        out.writeUTF(log.toAbsolutePath().toString());
        out.writeInt(driver.classPath().size());
        for (Path entry : driver.classPath()) {
            out.writeUTF(entry.toAbsolutePath().toString());
        }
        out.writeInt(plan.length);
        out.write(plan);
        int[] numbers = runs.numbers();
        out.writeInt(numbers.length);
        for (int number : numbers) {
            out.writeInt(number);
        }
        out.flush();
        return null;
    }

    private static boolean hasEnded(Future<Void> reading) throws IOException, InterruptedException {
        try {
            reading.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException notYet) {
            return false;
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException told) {
                throw told;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }

    /** Gives a driver that has started the time to release its executors. Runs that still arrive are kept. */
    private void end(Future<Void> reading, boolean started) throws InterruptedException {
        try {
            if (started) {
                inBackground(() -> {
                            driver.requests().close();
                            awaitEnd(reading);
                            return driver.replies().transferTo(OutputStream.nullOutputStream());
                        })
                        .get(ENDING_SECONDS, TimeUnit.SECONDS);
            }
        } catch (ExecutionException | TimeoutException unwilling) {
            // It is killed below.
        } finally {
            driver.kill().run();
        }
    }

    private static void awaitEnd(Future<Void> reading) throws InterruptedException {
        try {
            reading.get();
        } catch (ExecutionException failed) {
            // The failure is on its way to the user already.
        }
    }

    private String whyNotStarted() throws IOException {
        List<String> complaints;
        try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
            complaints = lines.filter(
                            line -> COMPLAINT.matcher(line).find() || line.contains("UnsupportedClassVersion"))
                    .toList();
        }
        if (complaints.stream().anyMatch(line -> line.contains("UnsupportedClassVersion"))) {
            return "Spark was started with a Java older than 17. Check JAVA_HOME, also in Spark's conf/spark-env.sh.";
        }
        if (complaints.isEmpty()) {
            return "Spark's driver did not start.";
        }
        String cause = complaints.get(0).replaceFirst("^Exception in thread \"main\" [\\w.$]+: ", "");
        return "Spark's driver did not start: " + cause.replaceFirst("\\.?$", ".");
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        var task = new FutureTask<>(work);
        var thread = new Thread(task, "Haulberg Spark connection");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
