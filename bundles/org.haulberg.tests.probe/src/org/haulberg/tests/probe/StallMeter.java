package org.haulberg.tests.probe;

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
 * an answer is late it samples that thread's stack, so that a stall comes with its profile.
 */
final class StallMeter {
    private static final long STEP_MILLIS = 2;
    private static final int FRAMES = 3;
    private static final int PROFILE_LINES = 12;

    private final Display display;
    private volatile boolean stopped;
    private long longest;
    private Map<String, Integer> profile = Map.of();

    /** What is done while the meter runs. */
    interface Activity {
        void run() throws Exception;
    }

    private StallMeter(Display display) {
        this.display = display;
    }

    /** Notes the longest stall during an activity, in seconds, under its name, and its samples under {@code NAME.profile}. */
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
        long start = System.nanoTime();
        display.asyncExec(answered::countDown);
        while (!answered.await(5 * STEP_MILLIS, TimeUnit.MILLISECONDS)) {
            samples.merge(describe(display.getThread().getStackTrace()), 1, Integer::sum);
        }
        long waited = System.nanoTime() - start;
        if (waited > longest) {
            longest = waited;
            profile = samples;
        }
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
