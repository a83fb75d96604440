package org.haulberg.ui.diff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.haulberg.diff.Change;
import org.haulberg.diff.ScenarioDiff;
import org.haulberg.model.InputException;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.views.ComparisonView;
import org.haulberg.ui.internal.whatif.VersionSolver;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;
import org.haulberg.ui.session.Sessions;

/** Shows what {@code haulberg diff} tells, for any two versions, and follows the edits of one that is open. */
public final class ChangesView extends ViewPart implements SessionListener {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.diff.changes";

    private static final int PAUSE_MILLISECONDS = 300;

    private final Runnable update = this::update;
    private final IResourceChangeListener saves = this::workspaceChanged;
    private Display display;
    private VersionPicker before;
    private VersionPicker after;
    private Label status;
    private ChangesTable table;
    private Runnable stopTracking;
    private volatile ScenarioSession session;
    private int latest;

    @Override
    public void createPartControl(Composite parent) {
        display = parent.getDisplay();
        GridLayoutFactory.swtDefaults().applyTo(parent);
        var sides = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(7).applyTo(sides);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(sides);
        before = new VersionPicker(sides, "Before", this::offered, update);
        after = new VersionPicker(sides, "After", this::offered, update);
        var results = new Button(sides, SWT.PUSH);
        results.setText("Compare Results");
        results.setToolTipText("Solve both, and tell who gains and who loses");
        results.addListener(SWT.Selection, event -> compareResults());
        status = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
        table = new ChangesTable(parent, this::reveal);
        addCopy();
        stopTracking = Sessions.track(getSite().getPage(), active -> follow(active.orElse(null)));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    }

    /** Shows the changes from one version to another. */
    public void compare(ScenarioVersion earlier, ScenarioVersion later) {
        before.choose(earlier);
        after.choose(later);
        update();
    }

    /** Shows the unsaved edits of the open scenario or, if it has none, what its last save changed. */
    public void compareWithHistory() {
        List<ScenarioVersion> versions = offered();
        if (versions.size() < 2) {
            compare(null, versions.isEmpty() ? null : versions.get(0));
        } else {
            boolean saved = !getSite().getPage().getActiveEditor().isDirty();
            compare(versions.get(saved && versions.size() > 2 ? 2 : 1), versions.get(0));
        }
    }

    /** Compares the two versions by their results. Against an open scenario, the other becomes its baseline. */
    public void compareResults() {
        ScenarioVersion earlier = before.chosen().orElse(null);
        ScenarioVersion later = after.chosen().orElse(null);
        if (earlier != null
                && later != null
                && Ui.reveal(getSite().getPage(), ComparisonView.ID).orElse(null) instanceof ComparisonView view) {
            var first = new VersionSolver(earlier.title(), earlier.read());
            if (later instanceof ScenarioVersion.Open open) {
                view.pin(first, open.session());
            } else {
                view.compare(first, new VersionSolver(later.title(), later.read()));
            }
        }
    }

    /** The changes on show. */
    public List<Change> changes() {
        return table.changes();
    }

    /** The line above them: a count, or why there is none. */
    public String status() {
        return status.getText();
    }

    @Override
    public void scenarioChanged(List<Notification> batch) {
        if (showsTheEditor()) {
            display.timerExec(PAUSE_MILLISECONDS, update);
        }
    }

    @Override
    public void scenarioReplaced() {
        scenarioChanged(List.of());
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        if (stopTracking != null) {
            stopTracking.run();
        }
        if (session != null) {
            session.removeListener(this);
        }
        super.dispose();
    }

    private List<ScenarioVersion> offered() {
        return session == null ? List.of() : ScenarioVersion.of(session);
    }

    private boolean showsTheEditor() {
        return Stream.of(before, after).anyMatch(side -> side.chosen().orElse(null) instanceof ScenarioVersion.Open);
    }

    /** A comparison of two files stays when the editor changes. One with the editor moves on to the new editor. */
    private void follow(ScenarioSession active) {
        if (session != null) {
            session.removeListener(this);
        }
        boolean another = session != active;
        session = active;
        if (session != null) {
            session.addListener(this);
        }
        if (after.chosen().isEmpty() || another && showsTheEditor()) {
            compareWithHistory();
        } else {
            refresh();
        }
    }

    /** A save changes the saved file and adds to the history. Markers change neither. */
    private void workspaceChanged(IResourceChangeEvent event) {
        var delta = Optional.ofNullable(session)
                .flatMap(ScenarioSession::file)
                .map(file -> event.getDelta().findMember(file.getFullPath()));
        if (delta.isPresent() && (delta.get().getFlags() & IResourceDelta.CONTENT) != 0 && !display.isDisposed()) {
            display.asyncExec(this::refresh);
        }
    }

    private void refresh() {
        if (!status.isDisposed()) {
            compare(before.chosen().orElse(null), after.chosen().orElse(null));
        }
    }

    private void update() {
        if (status.isDisposed()) {
            return;
        }
        int request = ++latest;
        if (before.chosen().isEmpty() || after.chosen().isEmpty()) {
            show(List.of(), "Choose the two versions to compare.");
            return;
        }
        status.setText("Comparing...");
        before.chosen()
                .get()
                .read()
                .thenCombineAsync(after.chosen().get().read(), ScenarioDiff::between)
                .whenComplete((changes, failure) -> display.asyncExec(() -> {
                    if (request == latest && !status.isDisposed()) {
                        show(
                                failure == null ? changes : List.of(),
                                failure == null ? ScenarioDiff.summary(changes) + "." : explain(failure.getCause()));
                    }
                }));
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InputException bad) {
            return bad.problems().get(0).toString();
        }
        ILog.of(ChangesView.class).error("Cannot compare scenarios", failure);
        return "Cannot compare them: " + failure;
    }

    private void show(List<Change> changes, String line) {
        table.show(changes);
        status.setText(LegacyActionTools.escapeMnemonics(line));
        status.requestLayout();
    }

    /** Selects a change's element in the editor, where it has the same place as in the copy that was compared. */
    private void reveal(Change change) {
        if (after.chosen().orElse(null) instanceof ScenarioVersion.Open && change.kind() != Change.Kind.REMOVED) {
            EObject element = change.element();
            String place = EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element);
            EObject live = place.isEmpty() ? session.scenario() : EcoreUtil.getEObject(session.scenario(), place);
            if (live != null) {
                session.select(List.of(live), this);
            }
        }
    }

    private void addCopy() {
        var icon = PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_TOOL_COPY);
        var copy = new Action("Copy as Text", icon) {
            @Override
            public void run() {
                table.copy();
            }
        };
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        getViewSite().getActionBars().getToolBarManager().add(copy);
    }
}
