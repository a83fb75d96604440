package org.haulberg.tests.probe;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;

/** Adds up how long the background jobs of each name run. */
final class JobTimes extends JobChangeAdapter {
    private final Map<Job, Long> starts = new ConcurrentHashMap<>();
    private final Map<String, Long> nanos = new ConcurrentHashMap<>();

    @Override
    public void running(IJobChangeEvent event) {
        starts.put(event.getJob(), System.nanoTime());
    }

    @Override
    public void done(IJobChangeEvent event) {
        Long start = starts.remove(event.getJob());
        if (start != null) {
            nanos.merge(event.getJob().getName(), System.nanoTime() - start, Long::sum);
        }
    }

    /** A line for each name, with its mean time in a round, the longest first. */
    String describe(int rounds) {
        return nanos.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(job -> String.format(Locale.ROOT, "  %.0f ms  %s", job.getValue() / 1e6 / rounds, job.getKey()))
                .collect(Collectors.joining("\n"));
    }
}
