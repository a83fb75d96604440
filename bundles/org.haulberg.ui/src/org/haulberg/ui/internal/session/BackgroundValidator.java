package org.haulberg.ui.internal.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.session.ChangeFeed;

/**
 * Keeps a validated {@link Snapshot} of a scenario that is being edited.
 * <p>
 * Even the copying runs in the background, without a lock: it only reads, and a copy counts only if the UI thread then
 * finds that no edit came in between. Such an edit has scheduled the next attempt anyway.
 */
public final class BackgroundValidator {
    /** A single edit is checked at once. One that follows within this time, as in typing, waits for the next. */
    private static final long PAUSE_MILLIS = 100;

    private final ChangeRecorder changes;

    private final Runnable findingsChanged;
    private final Job job = Job.createSystem("Validating", (ICoreRunnable) monitor -> check());
    private final List<Consumer<Snapshot>> waiting = new ArrayList<>();
    private volatile Scenario scenario;
    private volatile boolean disposed;
    private long lastEdit;
    private Markers markers;
    private Snapshot snapshot;
    private List<Finding> findings = List.of();
    private Map<EObject, List<Finding>> findingsByElement = Map.of();

    /** Makes a validator that puts its markers on {@code file}, unless that is null. */
    public BackgroundValidator(IFile file, Consumer<List<Notification>> edited, Runnable findingsChanged) {
        this.findingsChanged = findingsChanged;
        markers = new Markers(file);
        changes = new ChangeRecorder(batch -> {
            job.cancel();
            long now = System.currentTimeMillis();
            job.schedule(now - lastEdit < PAUSE_MILLIS ? PAUSE_MILLIS : 0);
            lastEdit = now;
            edited.accept(batch);
        });
        job.setPriority(Job.SHORT);
    }

    /** Watches {@code watched} in place of the scenario so far. */
    public void watch(Scenario watched) {
        if (scenario != null) {
            ChangeFeed.of(scenario).removeListener(changes);
        }
        scenario = watched;
        changes.reset();
        ChangeFeed.of(watched).addListener(changes);
        job.schedule();
    }

    /** Puts the markers on another file, or on none. */
    public void moveTo(IFile file) {
        markers.show(List.of());
        markers = new Markers(file);
        markers.show(snapshot == null ? List.of() : snapshot.findings());
    }

    /** Returns the scenario that is being edited. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the state of the scenario that is being edited. */
    public Revision revision() {
        return changes.revision();
    }

    /** Returns the findings, on the elements that are being edited. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the findings on one element. */
    public List<Finding> findings(EObject element) {
        return findingsByElement.getOrDefault(element, List.of());
    }

    /** Gives {@code user} a snapshot with all edits so far, on the UI thread: at once, if there is one. */
    public void whenCurrent(Consumer<Snapshot> user) {
        if (snapshot != null && snapshot.revision().equals(revision())) {
            user.accept(snapshot);
        } else {
            waiting.add(user);
        }
    }

    /** Stops watching and removes the markers. */
    public void dispose() {
        disposed = true;
        job.cancel();
        waiting.clear();
        ChangeFeed.of(scenario).removeListener(changes);
        changes.reset();
        markers.show(List.of());
    }

    private void check() {
        Revision revision = revision();
        var copier = new EcoreUtil.Copier(false, false);
        copy(copier, revision).ifPresent(copy -> {
            var checked = Snapshot.of(copy, revision);
            List<Finding> onOriginals = onOriginals(checked.findings(), copier);
            Ui.later(() -> publish(checked, onOriginals));
        });
    }

    /** Returns a copy, unless an edit came in between. Only the UI thread can tell for sure, once the edit is over. */
    private Optional<Scenario> copy(EcoreUtil.Copier copier, Revision revision) {
        try {
            var copy = (Scenario) copier.copy(scenario);
            copier.copyReferences();
            return isCurrent(revision) ? Optional.of(copy) : Optional.empty();
        } catch (RuntimeException e) {
            if (isCurrent(revision)) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private boolean isCurrent(Revision revision) {
        return Ui.ask(() -> !disposed && revision.equals(revision())).orElse(false);
    }

    private static List<Finding> onOriginals(List<Finding> found, EcoreUtil.Copier copier) {
        var originals = new HashMap<EObject, EObject>();
        if (!found.isEmpty()) {
            copier.forEach((original, copy) -> originals.put(copy, original));
        }
        return found.stream()
                .map(finding -> new Finding(
                        finding.severity(), originals.get(finding.element()), finding.feature(), finding.message()))
                .toList();
    }

    private void publish(Snapshot checked, List<Finding> onOriginals) {
        if (disposed || !checked.revision().equals(revision())) {
            return;
        }
        snapshot = checked;
        markers.show(checked.findings());
        if (!findings.equals(onOriginals)) {
            findings = onOriginals;
            findingsByElement = findings.stream().collect(Collectors.groupingBy(Finding::element));
            findingsChanged.run();
        }
        List<Consumer<Snapshot>> users = List.copyOf(waiting);
        waiting.clear();
        users.forEach(user -> user.accept(checked));
    }
}
