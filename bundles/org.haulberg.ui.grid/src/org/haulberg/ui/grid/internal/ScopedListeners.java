package org.haulberg.ui.grid.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;

/** Ties listeners to the life of a control. */
public final class ScopedListeners {
    private ScopedListeners() {}

    /** Passes the session's events to the listener until the control is disposed. */
    public static void session(Control control, ScenarioSession session, SessionListener listener) {
        session.addListener(listener);
        control.addDisposeListener(event -> session.removeListener(listener));
    }

    /** Runs {@code commit} before any command but the Edit menu's, so that Save and Solve see what is being typed. */
    public static void commands(Control control, Runnable commit) {
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        IExecutionListener listener = new IExecutionListener() {
            @Override
            public void preExecute(String id, ExecutionEvent event) {
                if (!id.startsWith("org.eclipse.ui.edit.")) {
                    commit.run();
                }
            }

            @Override
            public void notHandled(String id, NotHandledException exception) {
                // Nothing is going to read the scenario.
            }

            @Override
            public void postExecuteFailure(String id, ExecutionException exception) {
                // Too late to matter.
            }

            @Override
            public void postExecuteSuccess(String id, Object result) {
                // Too late to matter.
            }
        };
        commands.addExecutionListener(listener);
        control.addDisposeListener(event -> commands.removeExecutionListener(listener));
    }
}
