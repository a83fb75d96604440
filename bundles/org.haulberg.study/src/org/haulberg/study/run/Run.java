package org.haulberg.study.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.study.whatif.PlanSummary;

/**
 * All that a study keeps of one solve.
 *
 * @param status   how it ended
 * @param message  why it has no figures, or empty
 * @param gap      the proved relative gap, or NaN
 * @param outcomes the shipper's and then each carrier's; none unless it was solved
 * @param figures  what variants are compared by; in other studies the baseline's flows, and in a sweep under the
 *     tender rule the players' figures
 * @param detail   what a variant's findings are made from; a log of version 1 has none
 */
public record Run(
        RunStatus status,
        String message,
        double gap,
        List<PlayerOutcome> outcomes,
        Map<Measure.Figure, Double> figures,
        Optional<Detail> detail) {
    static final Run PENDING = unsolved(RunStatus.PENDING, "");

    static Run unsolved(RunStatus status, String message) {
        return new Run(status, message, Double.NaN, List.of(), Map.of(), Optional.empty());
    }

    /** A variant's plan and, if it merges carriers, its {@link CompensatingSaving} against the baseline. */
    public record Detail(PlanSummary plan, OptionalDouble saving) {}

    /** How the player fares. All its figures are NaN if the run was not solved or the player is not in it. */
    public PlayerOutcome outcome(Player player) {
        for (PlayerOutcome outcome : outcomes) {
            if (outcome.player().equals(player.id())) {
                return outcome;
            }
        }
        return new PlayerOutcome(player.id(), Double.NaN, Double.NaN, Double.NaN);
    }

    /** The player's NPV; 0 for a carrier that is not in this run, NaN if the run was not solved. */
    public double earnings(Player player) {
        double npv = outcome(player).npv();
        return status.solved() && Double.isNaN(npv) ? 0 : npv;
    }

    /** A figure's value, or NaN if it has none. */
    public double value(Measure.Figure figure) {
        return figures.getOrDefault(figure, status.solved() && figure.measure().isFlow() ? 0 : Double.NaN);
    }
}
