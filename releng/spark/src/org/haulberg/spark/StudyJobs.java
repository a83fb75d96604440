package org.haulberg.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Gives Spark a study's runs as a series of jobs, and passes each task's runs on as it ends. Spark places the tasks,
 * repeats those of a lost executor and reports each once.
 *
 * <p>The next job is submitted while the last still has work for every core, so no core waits for a slow run. Only a
 * few batches for each core are ever under way, which bounds the driver's memory whatever the size of the study.
 */
final class StudyJobs {
    private static final int TASKS_PER_CORE = 2;
    private static final int LEAST_TASKS_IN_JOB = 8;
    private static final int POLL_MILLIS = 250;
    private static final int SECONDS_BEFORE_NOTE = 15;

    /** Batches grow with the cluster, so that the driver's scheduling stays far from its limit. */
    private static final double MOST_TASKS_PER_SECOND = 100;

    private final JavaSparkContext spark;
    private final Settings settings;
    private final Replies replies;
    private final String study = UUID.randomUUID().toString();
    private final Broadcast<byte[]> plan;
    private final Batches batches;
    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private int tasksUnderWay;
    private long lastWork = System.nanoTime();
    private boolean toldOfWait;

    private sealed interface Event {}

    private record TaskEnded(int[] batch, BatchResult result) implements Event {}

    private record JobFailed(Throwable cause) implements Event {}

    /** Sends the program and the plan, which each executor then fetches once. */
    StudyJobs(JavaSparkContext spark, Settings settings, Request request, Replies replies) throws IOException {
        this.spark = spark;
        this.settings = settings;
        this.replies = replies;
        // Spark deletes this folder when it stops.
        Path program = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "haulberg")
                .resolve(BatchTask.PROGRAM);
        IsolatedProgram.pack(request.classPath(), program);
        spark.addFile(program.toUri().toString());
        plan = spark.broadcast(request.plan());
        batches = new Batches(request.runs());
    }

    /** Returns when all runs have been passed on, or soon after it is cancelled. */
    void run(BooleanSupplier cancelled) throws ClusterException, IOException, InterruptedException {
        while (!cancelled.getAsBoolean() && (tasksUnderWay > 0 || !batches.isEmpty())) {
            int cores = Math.max(1, spark.defaultParallelism());
            if (!batches.isEmpty() && tasksUnderWay < TASKS_PER_CORE * cores) {
                submit(cores);
            }
            Event event = events.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (event instanceof TaskEnded ended) {
                passOn(ended);
            } else if (event instanceof JobFailed failed) {
                throw new ClusterException(FailureMessages.ofJob(failed.cause()), failed.cause());
            } else {
                requireExecutors();
            }
        }
    }

    private void submit(int cores) {
        double seconds = settings.batchSeconds() * Math.max(1, cores / MOST_TASKS_PER_SECOND);
        List<int[]> job = batches.take(Math.max(LEAST_TASKS_IN_JOB, TASKS_PER_CORE * cores), seconds, cores);
        List<Object> partitions =
                IntStream.range(0, job.size()).<Object>mapToObj(each -> each).toList();
        tasksUnderWay += job.size();
        spark.sc()
                .submitJob(
                        spark.parallelize(job, job.size()).rdd(),
                        new BatchTask(study, plan, settings.threads(), 2 * seconds),
                        CollectionConverters.asScala(partitions).toList(),
                        (index, texts) -> {
                            events.add(new TaskEnded(job.get((Integer) index), BatchResult.of(texts)));
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT)
                .onComplete(
                        outcome -> outcome.isFailure()
                                && events.add(new JobFailed(outcome.failed().get())),
                        ExecutionContext.global());
    }

    private void passOn(TaskEnded ended) throws ClusterException, IOException {
        BatchResult result = ended.result();
        replies.runs(result.runs());
        if (!result.failure().isEmpty()) {
            throw new ClusterException(result.failure());
        }
        batches.finished(ended.batch(), result.runs().size(), result.seconds());
        tasksUnderWay--;
        lastWork = System.nanoTime();
    }

    /** Spark itself would wait for ever. */
    private void requireExecutors() throws ClusterException, IOException {
        if (Arrays.stream(spark.sc().statusTracker().getExecutorInfos()).anyMatch(each -> each.numRunningTasks() > 0)) {
            lastWork = System.nanoTime();
        }
        double idle = (System.nanoTime() - lastWork) / 1e9;
        if (idle > settings.waitSeconds()) {
            throw new ClusterException(FailureMessages.ofNoExecutor(spark.getConf(), settings));
        }
        if (idle > SECONDS_BEFORE_NOTE && !toldOfWait) {
            replies.note("Waiting for an executor, for " + settings.waitSeconds() + " s at most.");
        }
        toldOfWait = idle > SECONDS_BEFORE_NOTE;
    }
}
