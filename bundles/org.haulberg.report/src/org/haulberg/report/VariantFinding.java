package org.haulberg.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.Run;

/** One variant against the reference, in words: who gains, who loses, and what moves most. */
record VariantFinding(Comparison comparison, int run) {
    @Override
    public String toString() {
        String reference = comparison.name(comparison.reference());
        if (!after().status().solved()) {
            return comparison.name(run) + ": no result (" + Keywords.of(after().status()) + ").";
        }
        if (!before().status().solved()) {
            return comparison.name(run) + ": the shipper earns "
                    + StudyFindings.money(comparison.result(), after().earnings(Player.SHIPPER)) + "; " + reference
                    + " has no result to compare with.";
        }
        List<String> players = comparison.players().stream()
                .flatMap(player -> fate(player).stream())
                .toList();
        List<String> moves = new ArrayList<>();
        for (Measure measure : List.of(Measure.PRICES, Measure.RATES, Measure.FLOWS)) {
            largestMove(measure).ifPresent(moves::add);
        }
        return comparison.name(run) + ", against " + reference + ": "
                + (players.isEmpty() ? "nobody gains or loses" : String.join("; ", players)) + "."
                + (moves.isEmpty() ? "" : " Largest moves: " + String.join("; ", moves) + ".");
    }

    private Optional<String> fate(Player player) {
        double gain = comparison.gain(run, player);
        String who = player.isShipper() ? "the shipper" : player.name();
        String amount = StudyFindings.money(comparison.result(), Math.abs(gain));
        boolean was = !Double.isNaN(before().outcome(player).npv());
        boolean is = !Double.isNaN(after().outcome(player).npv());
        if (was != is) {
            return Optional.of(who
                    + (is
                            ? " enters and " + (gain < 0 ? "loses " : "earns ")
                            : " leaves and " + (gain > 0 ? "saves " : "gives up "))
                    + amount);
        }
        double share = gain / Math.abs(before().earnings(player));
        return gain == 0
                ? Optional.empty()
                : Optional.of(who
                        + (gain > 0 ? " gains " : " loses ")
                        + amount
                        + (Double.isFinite(share) ? " (" + Numbers.percentChange(share) + ")" : ""));
    }

    private Optional<String> largestMove(Measure measure) {
        var pair = new Comparison(comparison.result(), List.of(comparison.reference(), run));
        return pair.figures(measure).stream()
                .findFirst()
                .filter(figure -> Math.abs(pair.change(run, figure)) > 0)
                .map(figure -> {
                    List<String> ids = figure.ids();
                    String what = measure == Measure.RATES
                            ? ids.get(2) + "'s rate on lane " + ids.get(0) + " → " + ids.get(1)
                            : "the " + measure.label().toLowerCase(Locale.ROOT)
                                    + (measure == Measure.FLOWS ? " on arc " : " in market ") + ids.get(0);
                    return what + " goes from " + Numbers.amount(before().value(figure)) + " to "
                            + Numbers.amount(after().value(figure));
                });
    }

    private Run before() {
        return comparison.run(comparison.reference());
    }

    private Run after() {
        return comparison.run(run);
    }
}
