package org.haulberg.ui.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.haulberg.game.solver.Iteration;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.BackgroundValidator;
import org.haulberg.ui.internal.session.Revision;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.session.SessionListener;

/**
 * Starts and stops the solves of one session, and keeps their results. It lives on the UI thread.
 * <p>
 * A solve that the user asks for starts cold, as the command line does, so the two give the same figures. A live solve
 * starts from the result before, and gives way to the next edit.
 */
public final class SolveControl {
    /** A live solve that ends within this time replaces the figures without their turning grey in between. */
    private static final int MOMENT_MILLIS = 400;

    private final Supplier<String> name;
    private final BackgroundValidator validator;
    private final Consumer<Consumer<SessionListener>> events;
    private final LiveMode live = new LiveMode();
    private final Runnable endHush = this::endHush;
    private SolveState state = SolveState.IDLE;
    private SolveJob job;
    private Solved latest;
    private Solved previous;
    private boolean cold;
    private boolean requested;
    private boolean awaiting;
    private boolean toldStale;
    private boolean hushed;
    private double lastSeconds = Double.POSITIVE_INFINITY;
    private long attemptedGame = -1;

    /** Makes the control, which solves as soon as the validator has a first snapshot if live mode allows. */
    public SolveControl(
            Supplier<String> name, BackgroundValidator validator, Consumer<Consumer<SessionListener>> events) {
        this.name = name;
        this.validator = validator;
        this.events = events;
        Ui.later(SolveCommandStates::install);
        awaitSnapshot();
    }

    /** Returns the latest result. */
    public Optional<Solved> latest() {
        return Optional.ofNullable(latest);
    }

    /** Returns the latest result if it is current and was solved from scratch, as the command line would. */
    public Optional<Solved> coldResult() {
        return latest().filter(solved -> cold && !stale());
    }

    /** Returns the result before the latest. */
    public Optional<Solved> previous() {
        return Optional.ofNullable(previous);
    }

    /** Tells whether the game has changed since the latest result. */
    public boolean stale() {
        return latest != null
                && latest.snapshot().revision().game() != validator.revision().game();
    }

    /** Returns how far the editing has come. */
    public Revision revision() {
        return validator.revision();
    }

    /** Returns what is going on. */
    public SolveState state() {
        return state;
    }

    /** Returns what the running solver last said it is doing; may be empty. */
    public String stage() {
        return job == null ? "" : job.stage();
    }

    /** Returns the steps of the running solve so far; none if nothing runs. */
    public List<Iteration> steps() {
        return job == null ? List.of() : job.steps();
    }

    /** Gives {@code user} a validated copy with all edits so far, on the UI thread. */
    public void withSnapshot(Consumer<Snapshot> user) {
        validator.whenCurrent(user);
    }

    /** Tells whether each edit is followed by a solve. */
    public boolean isLive() {
        return live.isOn();
    }

    /** Switches live mode. */
    public void setLive(boolean on) {
        live.choose(on);
        if (job == null && (latest == null || stale())) {
            attemptedGame = -1;
        }
        enter(state);
        awaitSnapshot();
    }

    /** Solves the scenario as it stands, with the chosen solver, in place of any solve that runs. */
    public void solve() {
        stopJob();
        requested = true;
        enter(new SolveState(Phase.RUNNING, ""));
        awaitSnapshot();
    }

    /** Stops the solve that runs. */
    public void cancel() {
        if (state.phase() == Phase.RUNNING) {
            stopJob();
            requested = false;
            attemptedGame = validator.revision().game();
            enter(new SolveState(Phase.CANCELLED, ""));
        }
    }

    /** Learns of an edit. */
    public void scenarioChanged() {
        if (job != null && live.isOn() && attemptedGame != validator.revision().game()) {
            stopJob();
        }
        if (stale() != toldStale && !hushed) {
            if (stale() && live.isOn() && 1000 * lastSeconds < MOMENT_MILLIS) {
                hushed = true;
                Display.getCurrent().timerExec(MOMENT_MILLIS, endHush);
            } else {
                tellResult();
            }
        }
        awaitSnapshot();
    }

    /** Stops for good. */
    public void dispose() {
        stopJob();
        hushed = false;
    }

    private void endHush() {
        if (hushed) {
            tellResult();
            enter(state);
        }
    }

    private void awaitSnapshot() {
        if (!awaiting) {
            awaiting = true;
            validator.whenCurrent(this::decide);
        }
    }

    private void decide(Snapshot snapshot) {
        awaiting = false;
        adoptLooks(snapshot);
        List<Finding> errors = snapshot.errors();
        if (!errors.isEmpty()) {
            stopJob();
            requested = false;
            // The error may lie in what no solver reads, so mending it need not change the game.
            attemptedGame = latest == null ? -1 : latest.snapshot().revision().game();
            enter(new SolveState(Phase.BLOCKED, blocked(errors)));
            return;
        }
        live.consider(snapshot);
        boolean untried = attemptedGame != snapshot.revision().game();
        if (requested || untried && live.isOn()) {
            start(snapshot);
        } else if (job == null && (untried || state.phase() == Phase.BLOCKED)) {
            enter(SolveState.IDLE);
        }
    }

    /** Names, units and coordinates change no figure, but views and reports show them. */
    private void adoptLooks(Snapshot snapshot) {
        if (latest != null && latest.snapshot() != snapshot && !stale()) {
            latest = new Solved(snapshot, latest.totals());
            tellResult();
        }
    }

    private void start(Snapshot snapshot) {
        stopJob();
        attemptedGame = snapshot.revision().game();
        job = new SolveJob(name.get(), snapshot, requested || latest == null ? null : latest.result(), this::finish);
        job.setSystem(!requested && latest != null);
        requested = false;
        job.schedule();
        enter(new SolveState(Phase.RUNNING, ""));
    }

    private void finish(SolveJob finished, SolveOutcome outcome) {
        if (finished != job) {
            return;
        }
        job = null;
        state = outcome.state();
        if (outcome.solved() != null) {
            lastSeconds = outcome.seconds();
            live.timed(lastSeconds);
            cold = finished.isCold();
            previous = latest;
            latest = outcome.solved();
            tellResult();
        }
        enter(state);
        awaitSnapshot();
    }

    private void stopJob() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void tellResult() {
        if (hushed) {
            hushed = false;
            Display.getCurrent().timerExec(-1, endHush);
        }
        toldStale = stale();
        events.accept(SessionListener::resultChanged);
    }

    private void enter(SolveState next) {
        state = next;
        if (hushed && next.phase() == Phase.RUNNING) {
            return;
        }
        if (hushed) {
            tellResult();
        }
        events.accept(SessionListener::solvingChanged);
        SolveCommandStates.refresh();
    }

    private static String blocked(List<Finding> errors) {
        String first = errors.get(0).message();
        return errors.size() == 1 ? first : first + " The Problems view lists all " + errors.size() + " errors.";
    }
}
