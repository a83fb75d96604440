package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.widgets.Theme;

/** A view of the active scenario's result. It refreshes once a turn, and not at all while it is hidden. */
public abstract class ResultView extends ViewPart implements SessionListener {
    private static final int POLL_MILLIS = 400;

    private final Runnable poll = this::invalidate;
    private final IPartListener2 visibility = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == ResultView.this) {
                borrowUndo();
            }
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == ResultView.this) {
                invalidate();
            }
        }
    };
    private Composite root;
    private ScenarioSession session;
    private Runnable stopTracking;
    private boolean pending;

    @Override
    public final void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        create(root);
        Theme.onChange(root, this::invalidate);
        getSite().getPage().addPartListener(visibility);
        stopTracking = Sessions.track(getSite().getPage(), active -> {
            follow(active.orElse(null));
            if (getSite().getPage().getActivePart() == this) {
                borrowUndo();
            }
        });
    }

    @Override
    public void dispose() {
        if (stopTracking != null) {
            stopTracking.run();
        }
        getSite().getPage().removePartListener(visibility);
        follow(null);
        super.dispose();
    }

    @Override
    public void resultChanged() {
        invalidate();
    }

    @Override
    public void solvingChanged() {
        invalidate();
    }

    @Override
    public void focusChanged() {
        invalidate();
    }

    @Override
    public void selectionChanged(Object source) {
        invalidate();
    }

    /** Fills {@code parent}, a grid of one column. */
    abstract void create(Composite parent);

    /** Shows the session as it stands. It is called often, so it skips what has not changed. */
    abstract void refresh();

    /** Returns the active session, or null. */
    final ScenarioSession session() {
        return session;
    }

    final Optional<Solved> solved() {
        return session == null ? Optional.empty() : session.shown();
    }

    final Optional<Baseline> baseline() {
        return session == null ? Optional.empty() : session.baseline();
    }

    final boolean stale() {
        return session != null && session.stale();
    }

    /** Asks for a refresh. */
    final void invalidate() {
        if (pending || root == null) {
            return;
        }
        pending = true;
        Ui.later(() -> {
            pending = false;
            if (!root.isDisposed() && Ui.isRunning() && getSite().getPage().isPartVisible(this)) {
                refresh();
            }
        });
    }

    /** Tells whether a solver is at work and, if so, asks for another refresh in a moment. */
    final boolean watchSolver() {
        boolean running = session != null && session.solving().state().phase() == Phase.RUNNING;
        if (running) {
            root.getDisplay().timerExec(POLL_MILLIS, poll);
        }
        return running;
    }

    /** Undo and Redo go on acting on the scenario while the user looks at its results. */
    private void borrowUndo() {
        IEditorPart editor = getSite().getPage().getActiveEditor();
        IActionBars bars = getViewSite().getActionBars();
        for (String id : List.of(ActionFactory.UNDO.getId(), ActionFactory.REDO.getId())) {
            bars.setGlobalActionHandler(
                    id,
                    editor == null
                            ? null
                            : editor.getEditorSite().getActionBars().getGlobalActionHandler(id));
        }
        bars.updateActionBars();
    }

    private void follow(ScenarioSession active) {
        if (session != null) {
            session.removeListener(this);
        }
        session = active;
        if (session != null) {
            session.addListener(this);
        }
        invalidate();
    }
}
