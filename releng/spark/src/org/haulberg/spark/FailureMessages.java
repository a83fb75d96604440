package org.haulberg.spark;

import java.lang.reflect.InvocationTargetException;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.package$;

/** Puts what went wrong on Spark into sentences that name the remedy. */
final class FailureMessages {
    private static final int DEEPEST_CAUSE = 10;
    private static final int LONGEST_QUOTE = 400;
    private static final int MEGABYTE = 1 << 20;
    private static final String MORE_MEMORY = "Raise spark.executor.memory in Spark's configuration.";
    private static final String SAME_RELEASES =
            "The workers must run this release of Spark, on a Java that it supports, and be able to reach this machine.";

    /** Spark exits with 52 when its heap is full, and a container that takes too much is killed with 137. */
    private static final Pattern OUT_OF_MEMORY = Pattern.compile("OutOfMemory|OOMKilled|(code|status):? (52|137)\\b");

    private FailureMessages() {}

    /** Such as {@code Spark 4.3.0 on Java 17}. */
    static String releases() {
        return "Spark " + package$.MODULE$.SPARK_VERSION() + " on Java "
                + Runtime.version().feature();
    }

    static String onExecutor(Throwable thrown) {
        Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
        if (root(cause) instanceof OutOfMemoryError) {
            return "An executor ran out of memory: a run needs more than its "
                    + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB. " + MORE_MEMORY;
        }
        return "An executor (" + releases() + ") cannot make the study's runs: " + quote(cause);
    }

    static String ofStart(Throwable thrown) {
        return releases() + " could not start: " + quote(root(thrown));
    }

    static String ofJob(Throwable thrown) {
        String reason = String.valueOf(thrown.getMessage());
        if (OUT_OF_MEMORY.matcher(reason).find()) {
            return "The executors keep ending for want of memory. " + MORE_MEMORY;
        }
        boolean misfit = reason.contains("Master removed our application") || reason.contains("InvalidClassException");
        return releases() + " gave the study up: " + quote(thrown) + (misfit ? " " + SAME_RELEASES : "");
    }

    static String ofSilentMaster(String master, Settings settings) {
        return "The master " + master + " did not take the study within " + settings.startSeconds()
                + " s. Check that this is its own port, not that of its web page, that it too is " + releases()
                + ", and the credentials in Spark's configuration. " + Settings.waitLonger();
    }

    static String ofNoExecutor(SparkConf conf, Settings settings) {
        return "Spark has had no executor for the study for " + settings.waitSeconds()
                + " s. One needs a worker with a free core and " + conf.get("spark.executor.memory", "1g")
                + " of free memory (spark.executor.memory). " + SAME_RELEASES + " " + Settings.waitLonger();
    }

    static String ofDriver(Throwable thrown) {
        if (thrown instanceof ClusterException) {
            return thrown.getMessage();
        }
        if (root(thrown) instanceof OutOfMemoryError) {
            return "Spark's driver ran out of memory. Raise spark.driver.memory in Spark's configuration.";
        }
        return thrown instanceof LinkageError
                ? "This is " + releases() + ", and Haulberg needs Spark 4."
                : "The driver (" + releases() + ") failed: " + quote(thrown);
    }

    private static Throwable root(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; depth < DEEPEST_CAUSE && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        return root;
    }

    /** The first line of the message, as a sentence. */
    private static String quote(Throwable thrown) {
        String line = (thrown.getMessage() == null || thrown instanceof Error ? thrown.toString() : thrown.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .strip();
        String text = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
        return text.endsWith(".") ? text : text + ".";
    }
}
