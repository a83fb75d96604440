package org.haulberg.ui.session;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.internal.session.BackgroundValidator;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.session.Markers;
import org.haulberg.ui.internal.session.SelectionFocus;
import org.haulberg.ui.internal.solve.SolveCommandStates;
import org.haulberg.ui.internal.solve.SolveControl;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.internal.whatif.WhatIfControl;

/**
 * An open scenario, as its editor and the views share it: its findings, its latest result, the selection and the
 * focus. The session watches the scenario, and validates and solves copies of it in the background. Use it on the UI
 * thread only.
 */
public final class ScenarioSession {

    private final EditStrategy editing;
    private final ListenerList<SessionListener> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private final BackgroundValidator validator;
    private final SolveControl solving;
    private final WhatIfControl whatIfs;
    private final SelectionFocus focus = new SelectionFocus();
    private IFile file;
    private String name;
    private List<EObject> selection = List.of();
    private int period;
    private Lane lane;
    private Baseline pinned;
    private boolean disposed;

    /**
     * Opens a session, which its editor must {@link #dispose()}.
     *
     * @param file the file that carries the markers, or null
     * @param name what the user calls the scenario: its file's name
     */
    public ScenarioSession(Scenario scenario, IFile file, String name, EditStrategy editing) {
        this.file = file;
        this.name = name;
        this.editing = editing;
        validator = new BackgroundValidator(file, this::changed, () -> fire(SessionListener::findingsChanged));
        solving = new SolveControl(this::name, validator, this::fire);
        whatIfs = new WhatIfControl(this::name, solving, this::showOther);
        addListener(new SessionListener() {
            @Override
            public void resultChanged() {
                whatIfs.follow();
            }
        });
        validator.watch(scenario);
    }

    /** Returns the scenario. Change it only within {@link #edit}. */
    public Scenario scenario() {
        return validator.scenario();
    }

    /** Gives {@code user}, on the UI thread, a copy with all edits so far. Any thread may read it; none may change it. */
    public void withCopy(Consumer<Scenario> user) {
        validator.whenCurrent(snapshot -> user.accept(snapshot.scenario()));
    }

    /** Returns the scenario's file, if it is in the workspace. */
    public Optional<IFile> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the name of the scenario's file. */
    public String name() {
        return name;
    }

    /** Follows the scenario to another file, which may be null, as after Save As. The markers move and the result stays. */
    public void moveTo(IFile newFile, String newName) {
        file = newFile;
        name = newName;
        validator.moveTo(newFile);
    }

    /** Runs {@code change} as one step of the editor's undo. */
    public void edit(String label, Runnable change) {
        editing.edit(label, change);
    }

    /** Swaps in the scenario of a reloaded file. The result stays, as a stale one. */
    public void replace(Scenario scenario) {
        validator.watch(scenario);
        selection = List.of();
        fire(SessionListener::scenarioReplaced);
        fire(listener -> listener.selectionChanged(this));
        solving.scenarioChanged();
    }

    /** Returns the errors and warnings of the latest validation, which follows each edit after a moment. */
    public List<Finding> findings() {
        return validator.findings();
    }

    /** Returns the findings on {@code element} itself, in constant time. */
    public List<Finding> findings(EObject element) {
        return validator.findings(element);
    }

    /** Returns the finding that one of this session's markers stands for, unless its element is gone. */
    public Optional<Finding> locate(IMarker marker) {
        return Markers.locate(marker, scenario());
    }

    /**
     * Returns the verified result to show: the what-if's while one is being tried, else the scenario's latest. It may be
     * {@link #stale()}: look elements up in it by id.
     */
    public Optional<Result> result() {
        return shown().map(Solved::result);
    }

    /**
     * Returns the {@link #result()} with the scenario that it belongs to.
     *
     * @noreference It serves this bundle's views.
     */
    public Optional<Solved> shown() {
        return whatIfs.answer().map(WhatIfControl.Answer::changed).or(solving::latest);
    }

    /** Returns the what-if that the {@link #result()} belongs to, in words such as "Rail and Road merge". */
    public Optional<String> whatIf() {
        return whatIfs.answer().map(answer -> answer.variant().name());
    }

    /** Returns the result before the latest. */
    public Optional<Result> previousResult() {
        return solving.previous().map(Solved::result);
    }

    /** Returns what to show the {@link #result()}'s differences from: for a what-if the unchanged scenario, else the pinned one. */
    public Optional<Baseline> baseline() {
        return whatIfs.answer().map(WhatIfControl.Answer::baseline).or(this::pinned);
    }

    /** Returns the baseline that the user has pinned. */
    public Optional<Baseline> pinned() {
        return Optional.ofNullable(pinned);
    }

    /** Pins the result on show as the baseline, if there is one. It stays until the editor closes. */
    public void pinBaseline() {
        String time = LocalTime.now().truncatedTo(ChronoUnit.MINUTES).toString();
        shown().ifPresent(solved -> pin(solved.asBaseline(whatIf().orElse(name) + " as pinned at " + time)));
    }

    /** Pins any solved scenario as the baseline; null for none. */
    public void pin(Baseline baseline) {
        pinned = baseline;
        showOther();
    }

    /** Tells whether the scenario has changed, in a way that matters, since its result was computed. */
    public boolean stale() {
        return whatIfs.answer().isPresent() ? whatIfs.stale() : solving.stale();
    }

    /** Returns the period in focus, counted from 0. It is always one of the result's periods. */
    public int period() {
        return result().map(result -> Math.min(period, result.game().periods().count() - 1))
                .orElse(period);
    }

    /** Puts a period in focus. */
    public void setPeriod(int focused) {
        if (period != Math.max(0, focused)) {
            period = Math.max(0, focused);
            fire(SessionListener::focusChanged);
        }
    }

    /** Returns the lane in focus, whose routes the diagram highlights. */
    public Optional<Lane> lane() {
        return Optional.ofNullable(lane);
    }

    /** Puts a lane in focus; null for none. */
    public void setLane(Lane focused) {
        if (!Objects.equals(lane, focused)) {
            lane = focused;
            fire(SessionListener::focusChanged);
        }
    }

    /** Returns the selected elements of the scenario. */
    public List<EObject> selection() {
        return selection;
    }

    /**
     * Returns what the selection, or else the lane, singles out of a game.
     *
     * @noreference It serves this bundle's views.
     */
    public Focus focus(Game game) {
        return focus.of(selection, lane, validator.revision(), game);
    }

    /** Selects {@code elements} in every part. The part that calls gives itself as the {@code source}. */
    public void select(List<? extends EObject> elements, Object source) {
        if (!selection.equals(elements)) {
            selection = List.copyOf(elements);
            fire(listener -> listener.selectionChanged(source));
        }
    }

    /** Adds a listener, once. */
    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    /** Removes a listener. */
    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    /**
     * Returns what starts and cancels this session's solves.
     *
     * @noreference It serves this bundle's commands and views, and its tests.
     */
    public SolveControl solving() {
        return solving;
    }

    /**
     * Returns what tries changes on a copy of the scenario.
     *
     * @noreference Other bundles offer a {@link WhatIfMenu}.
     */
    public WhatIfControl whatIfs() {
        return whatIfs;
    }

    /** Cancels the session's work, and removes its markers and listeners. */
    public void dispose() {
        disposed = true;
        listeners.clear();
        whatIfs.discard();
        solving.dispose();
        validator.dispose();
    }

    /** Tells whether the session's editor has closed it. */
    public boolean isDisposed() {
        return disposed;
    }

    private void showOther() {
        fire(SessionListener::resultChanged);
        SolveCommandStates.refresh();
    }

    private void changed(List<Notification> batch) {
        fire(listener -> listener.scenarioChanged(batch));
        select(
                selection.stream()
                        .filter(element -> EcoreUtil.isAncestor(scenario(), element))
                        .toList(),
                this);
        solving.scenarioChanged();
    }

    private void fire(Consumer<SessionListener> event) {
        for (SessionListener listener : listeners) {
            SafeRunner.run(() -> event.accept(listener));
        }
    }
}
