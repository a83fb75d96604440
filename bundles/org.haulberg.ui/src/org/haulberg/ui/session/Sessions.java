package org.haulberg.ui.session;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.ui.internal.ActiveEditor;

/**
 * Finds the session behind an editor. An editor gives it from {@code getAdapter}; for someone else's editor, register
 * an adapter factory to {@link ScenarioSession}. An editor whose session comes or goes fires any property change.
 */
public final class Sessions {
    private Sessions() {}

    /** Returns the session of {@code editor}, which may be null. */
    public static Optional<ScenarioSession> of(IEditorPart editor) {
        return Optional.ofNullable(Adapters.adapt(editor, ScenarioSession.class, true))
                .filter(session -> !session.isDisposed());
    }

    /** Returns the session of the editor on top of {@code page}, which may be null. */
    public static Optional<ScenarioSession> active(IWorkbenchPage page) {
        return page == null ? Optional.empty() : of(page.getActiveEditor());
    }

    /** Tells {@code listener} the active session now and whenever it changes. Returns what stops the calls. */
    public static Runnable track(IWorkbenchPage page, Consumer<Optional<ScenarioSession>> listener) {
        var told = new AtomicReference<Optional<ScenarioSession>>();
        return ActiveEditor.track(page, editor -> {
            Optional<ScenarioSession> session = of(editor);
            if (!session.equals(told.getAndSet(session))) {
                listener.accept(session);
            }
        });
    }
}
