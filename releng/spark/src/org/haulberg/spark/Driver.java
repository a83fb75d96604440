package org.haulberg.spark;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.logging.log4j.LogManager;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The Spark application of one study. It reads a {@link Request} and answers with {@link Replies}, and knows none of
 * Haulberg's classes, as Haulberg knows none of Spark's. The end of its input stops it, so it does not outlive the
 * program that started it, even a killed one.
 */
public final class Driver {
    private static final int POLL_MILLIS = 100;
    private static final int STOPPING_SECONDS = 10;

    private final Replies replies;
    private Future<Long> endOfInput;
    private JavaSparkContext spark;

    private Driver(Replies replies) {
        this.replies = replies;
    }

    /** Serves the program that started this process through {@code spark-submit}. */
    public static void main(String[] args) {
        System.setOut(System.err);
        serve(System.in, new FileOutputStream(FileDescriptor.out));
        // A context that is still looking for its master could hold up Spark's shutdown hooks.
        inBackground(() -> {
            TimeUnit.SECONDS.sleep(STOPPING_SECONDS);
            Runtime.getRuntime().halt(0);
            return null;
        });
        System.exit(0);
    }

    /** Makes the requested runs, or says why it cannot, and stops Spark. */
    static void serve(InputStream in, OutputStream out) {
        Thread.currentThread().setContextClassLoader(Driver.class.getClassLoader());
        var driver = new Driver(new Replies(out));
        try {
            driver.run(new DataInputStream(new BufferedInputStream(in)));
        } catch (Exception | LinkageError | OutOfMemoryError failure) {
            driver.tell(failure);
        } finally {
            driver.stop();
        }
    }

    private void run(DataInputStream in) throws ClusterException, IOException, InterruptedException {
        Request request = Request.read(in);
        endOfInput = inBackground(() -> in.transferTo(OutputStream.nullOutputStream()));
        DriverLog.appendTo(request.log());
        var conf = new SparkConf().set("spark.ui.showConsoleProgress", "false");
        if (conf.get("spark.app.name", "org.haulberg.").startsWith("org.haulberg.")) {
            conf.setAppName("Haulberg: " + request.title());
        }
        if (!request.master().isEmpty()) {
            conf.setMaster(request.master());
        }
        String master = conf.get("spark.master");
        replies.note("Starting " + FailureMessages.releases() + ", with the master " + master + ".");
        Settings settings = Settings.of(conf);
        Masters.requireReachable(master);
        Future<JavaSparkContext> starting = inBackground(() -> new JavaSparkContext(conf));
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(settings.startSeconds());
        while (spark == null && !endOfInput.isDone()) {
            try {
                spark = starting.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException failed) {
                throw new ClusterException(FailureMessages.ofStart(failed), failed);
            } catch (TimeoutException notYet) {
                if (System.nanoTime() > deadline) {
                    throw new ClusterException(FailureMessages.ofSilentMaster(master, settings));
                }
            }
        }
        if (spark != null) {
            replies.note("The study is Spark's application " + spark.sc().applicationId()
                    + spark.sc().uiWebUrl().map(url -> ", at " + url).getOrElse(() -> "") + ".");
            new StudyJobs(spark, settings, request, replies).run(endOfInput::isDone);
        }
    }

    private void tell(Throwable failure) {
        LogManager.getLogger(Driver.class).error("The study cannot go on", failure);
        try {
            replies.failure(FailureMessages.ofDriver(failure));
        } catch (IOException gone) {
            // Nobody is left to tell.
        }
    }

    private void stop() {
        if (spark == null) {
            return;
        }
        try {
            inBackground(() -> {
                        spark.stop();
                        return null;
                    })
                    .get(STOPPING_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException unfinished) {
            LogManager.getLogger(Driver.class).warn("Spark did not stop cleanly", unfinished);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        var task = new FutureTask<>(work);
        var thread = new Thread(task, "Haulberg driver");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
