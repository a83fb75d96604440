package org.haulberg.ui.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;

/** This bundle's id, log and preferences, and the way back to the UI thread. */
public final class Ui {
    /** The bundle's id. */
    public static final String ID = "org.haulberg.ui";
    /** The id of Haulberg's category of views and wizards. */
    public static final String CATEGORY = ID + ".category";

    /** The id of the view that answers what-ifs. */
    public static final String WHAT_IF_VIEW = ID + ".whatIf";

    private Ui() {}

    /** Brings a view to the front, and returns it unless it cannot be made. It takes the focus only from a view that it covers. */
    public static Optional<IViewPart> reveal(IWorkbenchPage page, String view) {
        try {
            IViewPart shown = page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
            if (shown != null && !page.isPartVisible(shown)) {
                page.activate(shown);
            }
            return Optional.ofNullable(shown);
        } catch (PartInitException e) {
            log().log(e.getStatus());
            return Optional.empty();
        }
    }

    /** Returns the bundle's log. */
    public static ILog log() {
        return Platform.getLog(Ui.class);
    }

    /** Returns the preferences that are kept with the workspace. */
    public static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(ID);
    }

    /** Stores a preference at once, so that it outlives a crash. */
    public static void remember(String key, String value) {
        preferences().put(key, value);
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            log().warn("Could not store the preference " + key, e);
        }
    }

    /** Tells whether the workbench is up, and not closing. */
    public static boolean isRunning() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }

    /** Runs {@code action} on the UI thread in a later turn, unless the workbench has closed by then. */
    public static void later(Runnable action) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        var display = PlatformUI.getWorkbench().getDisplay();
        try {
            display.asyncExec(action);
        } catch (SWTException e) {
            if (!display.isDisposed()) {
                throw e;
            }
        }
    }

    /** Waits for the UI thread to answer {@code question}. There is no answer once the workbench has closed. */
    public static <T> Optional<T> ask(Supplier<T> question) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return Optional.empty();
        }
        var display = PlatformUI.getWorkbench().getDisplay();
        var answer = new AtomicReference<T>();
        try {
            display.syncExec(() -> answer.set(question.get()));
        } catch (SWTException e) {
            if (!display.isDisposed()) {
                throw e;
            }
        }
        return Optional.ofNullable(answer.get());
    }
}
