package org.haulberg.ui.widgets;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Moves work between the UI thread and the background. */
public final class Background {
    private Background() {}

    /** Runs the work on the UI thread soon, unless its widget is gone by then. Any thread may call this. */
    public static void later(Display display, Widget owner, Runnable work) {
        try {
            display.asyncExec(() -> {
                if (!owner.isDisposed()) {
                    work.run();
                }
            });
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    /**
     * Runs the work in the background while the workbench keeps painting but takes no edit. If it takes long, a dialog
     * offers to cancel.
     *
     * @return the work's answer, or empty if it was cancelled
     */
    public static <T> Optional<T> await(String task, Function<BooleanSupplier, T> work) {
        var answer = new AtomicReference<T>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                T result = work.apply(monitor::isCanceled);
                answer.set(monitor.isCanceled() ? null : result);
            });
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(task + " failed", e.getCause());
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(answer.get());
    }
}
