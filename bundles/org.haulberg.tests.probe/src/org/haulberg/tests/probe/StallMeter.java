package org.haulberg.tests.probe;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;

/**
 * Measures the longest time for which the UI thread leaves a request unanswered. It asks every two milliseconds, and while
 * an answer is late it samples that thread's stack, so that a stall comes with its profile. Other programs lengthen a
 * stall, so it also notes the most processor time that the thread spends in one, and the collector's longest pause.
 */
final class StallMeter {
    private static final long STEP_MILLIS = 2;
    private static final int FRAMES = 4;
    private static final int PROFILE_LINES = 12;

    private final Display display;
    private volatile boolean stopped;
    private long longest;
    private long mostWork;
    private long longestPause;
    private Map<String, Integer> profile = Map.of();

    /** What is done while the meter runs. */
    interface Activity {
        void run() throws Exception;
    }

    private StallMeter(Display display) {
        this.display = display;
    }

    /** Notes the longest stall during an activity, in seconds, under its name, and the rest under {@code NAME.work}, {@code NAME.paused} and {@code NAME.profile}. */
    static void measure(String name, Display display, Activity activity, Properties measured) throws Exception {
        var meter = new StallMeter(display);
        var thread = new Thread(meter::watch, "Stall meter");
        thread.start();
        try {
            activity.run();
        } finally {
            meter.stopped = true;
            thread.join();
        }
        measured.setProperty(name, Double.toString(meter.longest / 1e9));
        measured.setProperty(name + ".work", Double.toString(meter.mostWork / 1e9));
        measured.setProperty(name + ".paused", Double.toString(meter.longestPause / 1e9));
        measured.setProperty(
                name + ".profile",
                meter.profile.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .limit(PROFILE_LINES)
                        .map(line -> "  " + line.getValue() + "  " + line.getKey())
                        .collect(Collectors.joining("\n")));
    }

    private void watch() {
        try {
            while (!stopped) {
                ask();
                Thread.sleep(STEP_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void ask() throws InterruptedException {
        var answered = new CountDownLatch(1);
        Map<String, Integer> samples = new HashMap<>();
        long pausedBefore = paused();
        long busyBefore = processorTime();
        long start = System.nanoTime();
        display.asyncExec(answered::countDown);
        while (!answered.await(5 * STEP_MILLIS, TimeUnit.MILLISECONDS)) {
            samples.merge(describe(display.getThread().getStackTrace()), 1, Integer::sum);
        }
        longest = Math.max(longest, System.nanoTime() - start);
        long paused = paused() - pausedBefore;
        long work = processorTime() - busyBefore;
        longestPause = Math.max(longestPause, paused);
        if (work > mostWork) {
            mostWork = work;
            profile = samples;
        }
    }

    /** The nanoseconds for which the UI thread has run. */
    private long processorTime() {
        return ManagementFactory.getThreadMXBean()
                .getThreadCpuTime(display.getThread().getId());
    }

    /** The nanoseconds for which the collector has stopped all threads. Its cycles run beside them. */
    private static long paused() {
        return TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().endsWith("Cycles"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum());
    }

    /** The innermost frames of our own, or where there are none, the innermost of all. */
    private static String describe(StackTraceElement[] stack) {
        List<StackTraceElement> own = Arrays.stream(stack)
                .filter(frame ->
                        frame.getClassName().matches("org\\.haulberg\\.(?!.*(\\.app\\.|\\.probe\\.|\\$\\$Lambda)).*"))
                .toList();
        return (own.isEmpty() ? Arrays.stream(stack) : own.stream())
                .limit(FRAMES)
                .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
                .collect(Collectors.joining(" < "));
    }
}
