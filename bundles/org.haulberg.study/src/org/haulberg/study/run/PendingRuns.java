package org.haulberg.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/** The runs that a study's log lacks, and the one way by which each enters it, once. Any thread may use it. */
public final class PendingRuns {
    private final StudyPlan plan;
    private final Path folder;
    private final RunLog log;
    private final StudyMonitor monitor;
    private final Run[] runs;
    private final BitSet missing = new BitSet();
    private int finished;

    /** New runs replace those in the array. */
    PendingRuns(StudyPlan plan, Path folder, RunLog log, StudyMonitor monitor, Run[] runs) {
        this.plan = plan;
        this.folder = folder;
        this.log = log;
        this.monitor = monitor;
        this.runs = runs;
        for (int run = 0; run < runs.length; run++) {
            missing.set(run, runs[run].status() == RunStatus.PENDING || runs[run].status() == RunStatus.FAILED);
        }
        finished = runs.length - missing.cardinality();
    }

    /** What the runs belong to. */
    public StudyPlan plan() {
        return plan;
    }

    /** The folder of the study's results. */
    public Path folder() {
        return folder;
    }

    /** Who is told of the work, and may cancel it. */
    public StudyMonitor monitor() {
        return monitor;
    }

    /** The numbers of the runs that are still to be made, in rising order. */
    public synchronized int[] numbers() {
        return missing.stream().toArray();
    }

    /** How many runs are still to be made. */
    public synchronized int count() {
        return runs.length - finished;
    }

    /**
     * Adds a run that {@link RemotePlan#make} made in another process.
     *
     * @return false, with nothing added, if the line is damaged or is not that of this run of this plan
     */
    public boolean add(int run, String line) throws IOException {
        Optional<Map.Entry<String, Run>> made = RunLines.parse(line);
        if (made.isEmpty()
                || run < 0
                || run >= runs.length
                || !made.get().getKey().equals(plan.key(run))) {
            return false;
        }
        add(run, made.get().getKey(), made.get().getValue());
        return true;
    }

    void add(int run, Run made) throws IOException {
        add(run, plan.key(run), made);
    }

    private synchronized void add(int run, String key, Run made) throws IOException {
        if (missing.get(run)) {
            log.add(key, made);
            runs[run] = made;
            missing.clear(run);
            monitor.advanced(++finished, runs.length);
        }
    }
}
