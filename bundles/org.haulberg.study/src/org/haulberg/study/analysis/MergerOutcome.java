package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.PlayerOutcome;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.whatif.Shift;

/**
 * One merger of a screen. Its figures are NaN where a run was not solved.
 *
 * @param run     the run's number
 * @param shipper the shipper's NPV
 * @param merged  the NPV of both owners' carriers
 * @param rivals  the NPV of all other carriers
 * @param rate    the mean rate that the shipper pays
 */
public record MergerOutcome(
        int run, MergerScreen.OwnerPair pair, Shift shipper, Shift merged, Shift rivals, Shift rate) {
    /** The mergers of a screen, the one that costs the shipper most first, and those without a result last. */
    public static List<MergerOutcome> ranked(StudyResult result) {
        List<MergerOutcome> all = new ArrayList<>();
        Run before = result.baseline();
        for (MergerScreen.OwnerPair pair : ((MergerScreen) result.plan().study().design()).pairs()) {
            Run after = result.trials().get(all.size());
            Predicate<String> party = pair::includes;
            all.add(new MergerOutcome(
                    all.size() + 1,
                    pair,
                    new Shift(before.earnings(Player.SHIPPER), after.earnings(Player.SHIPPER)),
                    new Shift(sum(before, party, PlayerOutcome::npv), sum(after, party, PlayerOutcome::npv)),
                    new Shift(
                            sum(before, party.negate(), PlayerOutcome::npv),
                            sum(after, party.negate(), PlayerOutcome::npv)),
                    new Shift(meanRate(before), meanRate(after))));
        }
        all.sort(Comparator.comparingDouble(merger -> merger.shipper().change()));
        return all;
    }

    /** What the merger costs the shipper. */
    public double loss() {
        return 0 - shipper.change();
    }

    private static double meanRate(Run run) {
        return sum(run, id -> true, each -> each.volume() > 0 ? each.volume() * each.price() : 0)
                / sum(run, id -> true, PlayerOutcome::volume);
    }

    private static double sum(Run run, Predicate<String> carriers, ToDoubleFunction<PlayerOutcome> figure) {
        return run.status().solved()
                ? run.outcomes().stream()
                        .skip(1)
                        .filter(each -> carriers.test(each.player()))
                        .mapToDouble(figure)
                        .sum()
                : Double.NaN;
    }
}
