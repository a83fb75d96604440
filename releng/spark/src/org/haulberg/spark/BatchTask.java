package org.haulberg.spark;

import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * Makes a batch of runs on an executor. The executor's first task loads Haulberg and the study, and the others share
 * them. What would fail again on any executor is returned as a failure, so that Spark does not retry it.
 */
final class BatchTask extends AbstractFunction1<Iterator<int[]>, String[]> implements Serializable {
    /** The file, added to the application, that holds Haulberg's class path. */
    static final String PROGRAM = "haulberg-program.zip";

    private static final long serialVersionUID = 1L;
    private static LoadedPlan loaded;

    private final String study;
    private final Broadcast<byte[]> plan;
    private final int threads;
    private final double mostSeconds;

    /** Haulberg's {@code RemotePlan}, in its own class loader. */
    private record LoadedPlan(String study, IsolatedProgram program, Object plan, Method make) {}

    /** The study's id tells it from an earlier one in this process. No run begins after {@code mostSeconds}. */
    BatchTask(String study, Broadcast<byte[]> plan, int threads, double mostSeconds) {
        this.study = study;
        this.plan = plan;
        this.threads = threads;
        this.mostSeconds = mostSeconds;
    }

    @Override
    public String[] apply(Iterator<int[]> partition) {
        TaskContext task = TaskContext.get();
        BooleanSupplier cancelled = task::isInterrupted;
        List<String> runs = new ArrayList<>();
        double seconds = 0;
        String failure = "";
        try {
            LoadedPlan here = load();
            long start = System.nanoTime();
            for (int run : partition.next()) {
                runs.add(run + " "
                        + here.program().call(() -> here.make().invoke(here.plan(), run, threads, cancelled)));
                seconds = (System.nanoTime() - start) / 1e9;
                if (seconds > mostSeconds) {
                    break;
                }
            }
        } catch (InvocationTargetException | OutOfMemoryError | LinkageError thrown) {
            task.killTaskIfInterrupted();
            failure = FailureMessages.onExecutor(thrown);
        } catch (Exception passing) {
            throw new IllegalStateException(passing);
        }
        return new BatchResult(seconds, failure, runs).toTexts();
    }

    private LoadedPlan load() throws Exception {
        synchronized (BatchTask.class) {
            if (loaded == null || !loaded.study().equals(study)) {
                loaded = null;
                var program = new IsolatedProgram(IsolatedProgram.unpack(
                        Path.of(SparkFiles.get(PROGRAM)), Path.of(SparkFiles.getRootDirectory())));
                Class<?> type = program.type("org.haulberg.study.run.RemotePlan");
                byte[] packed = plan.value();
                loaded = new LoadedPlan(
                        study,
                        program,
                        program.call(() -> type.getConstructor(byte[].class).newInstance(packed)),
                        type.getMethod("make", int.class, int.class, BooleanSupplier.class));
            }
            return loaded;
        }
    }
}
