package org.haulberg.ui.internal.whatif;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.haulberg.game.solver.Progress;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Snapshot;
import org.haulberg.ui.internal.solve.JobProgress;
import org.haulberg.ui.internal.solve.SolveControl;
import org.haulberg.ui.internal.solve.SolveOutcome;
import org.haulberg.ui.internal.solve.SolveState;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.session.ScenarioSession;

/**
 * Tries changes on a copy of one session's scenario, and asks again whenever the scenario has a new result. Both sides
 * are solved cold, so the answer is the command line's. It lives on the UI thread.
 */
public final class WhatIfControl {

    /** The scenario as it stands, and its copy with the changes, both solved. */
    public record Answer(Variant variant, Baseline baseline, Solved changed, Comparison comparison) {}

    /** What a job found: an answer, or else why there is none. */
    private record Reply(Answer answer, SolveState state) {}

    private final Supplier<String> name;
    private final SolveControl solving;
    private final Runnable changed;
    private Variant asked;
    private Answer answer;
    private SolveState state = SolveState.IDLE;
    private Job job;
    private long askedOfGame;

    /** Makes a control that runs {@code changed} whenever there is something else to show. */
    public WhatIfControl(Supplier<String> name, SolveControl solving, Runnable changed) {
        this.name = name;
        this.solving = solving;
        this.changed = changed;
    }

    /** Returns the question, answered or not. */
    public Optional<Variant> asked() {
        return Optional.ofNullable(asked);
    }

    /** Returns the answer to it. It may be {@link #stale()}. */
    public Optional<Answer> answer() {
        return Optional.ofNullable(answer);
    }

    /** Tells whether the answer is being worked out, or why there is none. */
    public SolveState state() {
        return state;
    }

    /** Tells whether the scenario has changed since the answer. */
    public boolean stale() {
        return answer != null
                && answer.changed().snapshot().revision().game()
                        != solving.revision().game();
    }

    /** Asks a question in place of the one so far. */
    public void ask(List<VariantChange> changes) {
        asked = Variant.of(changes);
        answer = null;
        start();
    }

    /** Drops the question and its answer. */
    public void discard() {
        if (asked != null) {
            asked = null;
            answer = null;
            enter(SolveState.IDLE);
        }
    }

    /** Tells whether there is a current answer, whose changes can be kept. */
    public boolean canKeep() {
        return answer != null && !stale();
    }

    /** Makes the changes in the session's scenario, as one step of undo, if there is a current answer. */
    public void keep(ScenarioSession session) {
        if (canKeep()) {
            Variant kept = asked;
            discard();
            session.edit(kept.name(), () -> kept.applyTo(session.scenario()));
        }
    }

    /** Asks again if the scenario has been solved anew. */
    public void follow() {
        if (asked != null
                && askedOfGame != solving.revision().game()
                && solving.latest().isPresent()
                && !solving.stale()) {
            start();
        }
    }

    private void start() {
        askedOfGame = solving.revision().game();
        var running = new SolveState(Phase.RUNNING, "");
        enter(running);
        solving.withSnapshot(snapshot -> {
            if (state == running) {
                schedule(snapshot, running);
            }
        });
    }

    private void schedule(Snapshot snapshot, SolveState running) {
        askedOfGame = snapshot.revision().game();
        Variant variant = asked;
        String file = name.get();
        Solved known = solving.coldResult().orElse(null);
        var reply = new AtomicReference<>(new Reply(null, new SolveState(Phase.CANCELLED, "")));
        job = Job.create("Solving: " + variant.name(), monitor -> {
            reply.set(solve(variant, file, snapshot, known, new JobProgress(monitor)));
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> {
            if (state == running) {
                answer = reply.get().answer();
                enter(reply.get().state());
            }
        })));
        job.schedule();
    }

    private void enter(SolveState next) {
        if (job != null) {
            job.cancel();
            job = null;
        }
        state = next;
        changed.run();
    }

    private static Reply solve(Variant variant, String file, Snapshot snapshot, Solved known, Progress progress) {
        SolveOutcome before =
                known == null ? SolveOutcome.of(snapshot, null, progress) : new SolveOutcome(known, SolveState.IDLE, 0);
        if (before.solved() == null) {
            return new Reply(
                    null,
                    new SolveState(
                            before.state().phase(),
                            "That is so even without the change. "
                                    + before.state().message()));
        }
        Snapshot copy;
        try {
            copy = Snapshot.of(variant.appliedToCopy(snapshot.scenario()), snapshot.revision());
        } catch (IllegalArgumentException misfit) {
            return new Reply(
                    null,
                    new SolveState(Phase.BLOCKED, "The change does not fit the scenario: " + misfit.getMessage()));
        }
        SolveOutcome after = SolveOutcome.of(copy, null, progress);
        if (after.solved() == null) {
            return new Reply(null, after.state());
        }
        String title = Objects.toString(snapshot.scenario().getName(), "");
        Baseline baseline = before.solved().asBaseline(title.isBlank() ? file : title);
        var comparison = new Comparison(baseline, after.solved().asBaseline(variant.name()), variant.changes());
        return new Reply(new Answer(variant, baseline, after.solved(), comparison), SolveState.IDLE);
    }
}
