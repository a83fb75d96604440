package org.haulberg.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;

/** Runs the UI thread's events while a test waits. It never blocks on the display, which nothing might wake. */
public final class UiWait {

    /** It only ends a test that would hang. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private UiWait() {}

    /** Runs events until none is due and the condition holds. */
    public static void until(String what, BooleanSupplier condition) {
        until(() -> what, condition);
    }

    /** As {@link #until(String, BooleanSupplier)}, with a text that is made only if the wait fails. */
    public static void until(Supplier<String> what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (true) {
            boolean busy = Display.getCurrent().readAndDispatch();
            if (!busy && condition.getAsBoolean()) {
                return;
            }
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, () -> "Waited in vain for " + what.get());
            if (!busy) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    /** Runs the events that are due. */
    public static void settle() {
        until("the events to end", () -> true);
    }
}
