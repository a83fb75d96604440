package org.haulberg.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times random draws on two local threads and on a Spark cluster of two one-core workers on this machine. */
final class SparkStudies {
    private static final int CORES = 2;
    private static final double LEAST_SHARE = 0.8;
    private static final int LARGE_DRAWS = 1200;
    private static final int SMALL_DRAWS = 40_000;
    private static final int SINGLE_DRAWS = 4000;
    private static final int ESTIMATED_DRAWS = 1_000_000;
    private static final int ESTIMATED_CORES = 1000;

    /** What the driver aims at on so many cores. */
    private static final int ESTIMATED_TASK_SECONDS = 10;

    private static final String LOCAL = "--threads " + CORES;
    private static final String SPARK = "--spark \"$MASTER\"";

    private final Cases cases;
    private final Report report;
    private final Path cluster;

    SparkStudies(Cases cases, Report report) {
        this.cases = cases;
        this.report = report;
        cluster = cases.scratch().resolve("cluster");
    }

    void measure() throws IOException, InterruptedException {
        var stop = new Thread(this::stopCluster);
        Runtime.getRuntime().addShutdownHook(stop);
        try {
            control("start");
            measureOnCluster();
        } finally {
            stopCluster();
            Runtime.getRuntime().removeShutdownHook(stop);
        }
    }

    private void measureOnCluster() throws IOException, InterruptedException {
        Path large = cases.large();
        StudyTiming local = draws("local", large, LARGE_DRAWS, LOCAL, "");
        StudyTiming spark = draws("spark", large, LARGE_DRAWS, SPARK, "");
        if (Files.mismatch(folder("local").resolve("draws.csv"), folder("spark").resolve("draws.csv")) >= 0) {
            throw new IOException("The draws on Spark are not the local ones.");
        }
        double share = local.perRun() / spark.perRun();
        report.row(
                "A draw of " + large.getFileName() + ": two one-core executors against two threads",
                Report.time(spark.perRun()),
                Report.time(local.perRun()),
                Report.figure(100 * share) + "% of the rate",
                "at least " + Report.figure(100 * LEAST_SHARE) + "%",
                Report.met(share, LEAST_SHARE));
        cost("Until its first run", spark.startUp(), local.startUp());

        // With one run in each task, all that a draw costs more than in batches is the task's.
        StudyTiming batched = draws("batched", cases.small(), SMALL_DRAWS, SPARK, "");
        StudyTiming single = draws("single", cases.small(), SINGLE_DRAWS, SPARK, "-Dspark.haulberg.batch=0s");
        double task = CORES * (single.perRun() - batched.perRun());
        double driverPerTask = single.driverPerRun() - batched.driverPerRun();
        double tablesPerRun = batched.ending() / SMALL_DRAWS;
        cost("An executor's time for a task, without its runs", task, Double.NaN);
        cost("The driver's processor time for a task", driverPerTask, Double.NaN);
        cost("The driver's processor time for a run", batched.driverPerRun(), Double.NaN);
        cost("Writing the tables, for a run", tablesPerRun, Double.NaN);

        double solving = ESTIMATED_DRAWS * CORES * local.perRun();
        double tasks = solving / ESTIMATED_TASK_SECONDS;
        double executors = (solving + tasks * task) / ESTIMATED_CORES;
        double driver = tasks * driverPerTask + ESTIMATED_DRAWS * batched.driverPerRun();
        cost("Estimate for a million such draws on 1,000 cores: the executors", executors, Double.NaN);
        cost("Estimate: the driver, meanwhile", driver, Double.NaN);
        cost(
                "Estimate: in all, against two threads",
                spark.startUp() + Math.max(executors, driver) + ESTIMATED_DRAWS * tablesPerRun,
                solving / CORES);
    }

    private void cost(String name, double seconds, double against) {
        report.row(name, Report.time(seconds), Report.time(against), "-", "-", "-");
    }

    private StudyTiming draws(String name, Path scenario, int draws, String place, String settings)
            throws IOException, InterruptedException {
        var command = new ProcessBuilder("sh", "-c", ". \"$0\" && exec \"$@\" " + place);
        command.command()
                .addAll(List.of(
                        cluster.resolve("env").toString(),
                        cases.home().resolve("haulberg").toString(),
                        "monte-carlo",
                        scenario.toString(),
                        "--draw=markets.potential_demand=normal(1,0.1)",
                        "--draws=" + draws,
                        "--out=" + folder(name)));
        command.environment().put("SPARK_SUBMIT_OPTS", settings);
        return StudyTiming.of(command, folder(name), draws + 1);
    }

    private Path folder(String name) {
        return cases.scratch().resolve("draws-" + name);
    }

    private void stopCluster() {
        try {
            control("stop");
        } catch (IOException | InterruptedException failure) {
            System.err.println("The cluster in " + cluster + " may still be running.");
        }
    }

    private void control(String action) throws IOException, InterruptedException {
        Path script = cases.home().resolve("releng/spark/cluster");
        Process process = new ProcessBuilder(script.toString(), action, cluster.toString())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("The Spark cluster did not " + action + ".");
        }
    }
}
