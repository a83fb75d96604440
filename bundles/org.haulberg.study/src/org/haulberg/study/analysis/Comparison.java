package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.Shift;

/**
 * Some runs of a study of variants, side by side.
 *
 * @param result the study's runs
 * @param runs   the numbers of those compared; the others are measured against the first
 */
public record Comparison(StudyResult result, List<Integer> runs) {

    /** Refuses fewer than two runs. */
    public Comparison {
        runs = List.copyOf(runs);
        if (runs.size() < 2 || runs.stream().distinct().count() < runs.size()) {
            throw new IllegalArgumentException("a comparison needs two or more different variants");
        }
    }

    /** All variants against the baseline. */
    public static Comparison ofAll(StudyResult result) {
        return new Comparison(
                result, IntStream.range(0, result.runs().size()).boxed().toList());
    }

    /** The run that the others are measured against. */
    public int reference() {
        return runs.get(0);
    }

    /** The other runs. */
    public List<Integer> others() {
        return runs.subList(1, runs.size());
    }

    /** A run's name. */
    public String name(int run) {
        return result.plan().label(run);
    }

    /** The players that take part in any of the runs. */
    public List<Player> players() {
        return result.players().stream()
                .filter(player -> player.isShipper()
                        || runs.stream()
                                .anyMatch(run ->
                                        !Double.isNaN(run(run).outcome(player).npv())))
                .toList();
    }

    /** What the player earns more in the run than in the reference; NaN unless both were solved. */
    public double gain(int run, Player player) {
        return new Shift(run(reference()).earnings(player), run(run).earnings(player)).change();
    }

    /** How much higher the figure is in the run than in the reference; NaN unless both have it. */
    public double change(int run, Measure.Figure figure) {
        return new Shift(run(reference()).value(figure), run(run).value(figure)).change();
    }

    /** The measure's figures in any of the runs, those that move most first unless their units differ. */
    public List<Measure.Figure> figures(Measure measure) {
        Map<Measure.Figure, Double> moves = new LinkedHashMap<>();
        for (int run : runs) {
            run(run).figures().keySet().stream()
                    .filter(figure -> figure.measure() == measure)
                    .forEach(figure -> moves.computeIfAbsent(figure, this::largestMove));
        }
        List<Measure.Figure> figures = new ArrayList<>(moves.keySet());
        if (measure.subject().isEmpty()) {
            figures.sort(Comparator.comparingDouble(figure -> -moves.get(figure)));
        }
        return figures;
    }

    /** How the run's plan differs from the reference's; empty unless both have kept theirs. */
    public Optional<PlanDifference> difference(int run) {
        return run(reference())
                .detail()
                .flatMap(before -> run(run).detail().map(after -> new PlanDifference(before.plan(), after.plan())));
    }

    /** The compensating saving of a run that merges carriers, if it is measured against the baseline. */
    public OptionalDouble saving(int run) {
        return run(run).detail()
                .filter(detail -> reference() == 0)
                .map(Run.Detail::saving)
                .orElse(OptionalDouble.empty());
    }

    /** The run with this number. */
    public Run run(int number) {
        return result.runs().get(number);
    }

    private double largestMove(Measure.Figure figure) {
        return others().stream()
                .mapToDouble(run -> Math.abs(change(run, figure)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
