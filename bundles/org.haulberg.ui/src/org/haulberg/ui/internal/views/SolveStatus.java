package org.haulberg.ui.internal.views;

import org.eclipse.swt.graphics.Color;
import org.haulberg.figures.Numbers;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.ui.internal.solve.SolveState;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Theme;

/**
 * What the views say about a session's result: whether it is proved, stale or missing, and why.
 *
 * @param tone how much attention it needs
 * @param headline a few words
 * @param detail a sentence or two
 */
public record SolveStatus(Tone tone, String headline, String detail) {

    /** How much attention a status needs. */
    public enum Tone {
        PLAIN,
        GOOD,
        WARNING,
        ERROR;

        Color color(Theme theme) {
            return switch (this) {
                case PLAIN -> theme.muted();
                case GOOD -> theme.success();
                case WARNING -> theme.warning();
                case ERROR -> theme.error();
            };
        }
    }

    /** Returns the status of {@code session}, which may be null. */
    public static SolveStatus of(ScenarioSession session) {
        if (session == null) {
            return new SolveStatus(Tone.PLAIN, "No scenario", "Open a scenario to see its results.");
        }
        SolveState state = session.solving().state();
        if (session.stale() && session.whatIfs().state().phase() == SolveState.Phase.RUNNING) {
            state = session.whatIfs().state();
        }
        String older = session.stale() ? " The results shown are stale." : "";
        return switch (state.phase()) {
            case RUNNING ->
                new SolveStatus(session.stale() ? Tone.WARNING : Tone.PLAIN, "Solving…", stage(session) + older);
            case BLOCKED, INFEASIBLE -> of(state).and(older);
            case FAILED ->
                of(state)
                        .and(
                                session.result().isPresent() && older.isEmpty()
                                        ? " The results shown are from the solve before."
                                        : older);
            case CANCELLED -> of(state).and(" F9 solves again." + older);
            case IDLE ->
                session.stale()
                        ? new SolveStatus(
                                Tone.WARNING,
                                "Stale",
                                "The scenario has changed since it was solved. F9 solves it again.")
                        : session.result()
                                .map(SolveStatus::of)
                                .orElse(new SolveStatus(Tone.PLAIN, "Not solved", "Press F9 to solve."));
        };
    }

    /** Returns the status of a solve that has no result, or none yet. */
    static SolveStatus of(SolveState state) {
        return switch (state.phase()) {
            case IDLE, RUNNING -> new SolveStatus(Tone.PLAIN, "Solving…", state.message());
            case BLOCKED -> new SolveStatus(Tone.ERROR, "Cannot be solved yet", state.message());
            case INFEASIBLE -> new SolveStatus(Tone.ERROR, "No feasible plan", state.message());
            case FAILED -> new SolveStatus(Tone.ERROR, "The solver gave no result", state.message());
            case CANCELLED -> new SolveStatus(Tone.WARNING, "Stopped", state.message());
        };
    }

    private SolveStatus and(String more) {
        return new SolveStatus(tone, headline, (detail + more).strip());
    }

    private static String stage(ScenarioSession session) {
        String stage = session.solving().stage();
        return stage.isBlank() ? "Starting." : Character.toUpperCase(stage.charAt(0)) + stage.substring(1) + '.';
    }

    private static SolveStatus of(Result result) {
        String how = "Solver " + result.run().id() + ", "
                + Numbers.significant(result.run().seconds(), 2) + " s.";
        String gap = result.gap().isPresent()
                ? "Gap " + Numbers.significant(result.gap().getAsDouble(), 2) + ". "
                : "No bound is known. ";
        return result.status() == Status.OPTIMAL
                ? new SolveStatus(Tone.GOOD, "Optimal, proved", gap + how)
                : new SolveStatus(Tone.WARNING, "Feasible, not proved optimal", gap + how);
    }

    /** Returns both parts as one text. */
    String text() {
        return headline + (headline.endsWith("…") ? " " : ". ") + detail;
    }
}
