package org.haulberg.spark;

import org.apache.spark.SparkConf;

/**
 * What Haulberg reads from Spark's configuration.
 *
 * @param waitSeconds  how long the study may be without an executor
 * @param batchSeconds how long a task should take
 * @param threads      the cores of a task, which its solver may use
 */
record Settings(long waitSeconds, double batchSeconds, int threads) {
    static final String WAIT = "spark.haulberg.wait";
    static final String BATCH = "spark.haulberg.batch";

    private static final long LEAST_START_SECONDS = 60;

    static Settings of(SparkConf conf) {
        // YARN and Kubernetes queue an application, and may first start machines for it.
        boolean queued = conf.get("spark.master", "").matches("yarn|k8s:.*");
        int threads = (int) Math.max(1, conf.getDouble("spark.task.cpus", 1));
        return new Settings(
                conf.getTimeAsSeconds(WAIT, queued ? "10min" : "60s"), conf.getTimeAsMs(BATCH, "1s") / 1e3, threads);
    }

    /** How long the master may take to accept the study. That includes Spark's own start, on a busy machine. */
    long startSeconds() {
        return Math.max(LEAST_START_SECONDS, waitSeconds);
    }

    /** How to be more patient. */
    static String waitLonger() {
        return "To wait longer, set " + WAIT + " in Spark's configuration.";
    }
}
