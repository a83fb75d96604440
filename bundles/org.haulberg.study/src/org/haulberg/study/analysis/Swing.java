package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.StudyResult;

/**
 * One bar of a tornado. An NPV is NaN where its run was not solved.
 *
 * @param parameter what was changed
 * @param baseline  the player's NPV with no change
 * @param low       its NPV at the low factor
 * @param high      its NPV at the high factor
 */
public record Swing(Parameter parameter, double baseline, double low, double high) {
    /** The bars of a tornado study for one player, widest first. */
    public static List<Swing> ranked(StudyResult result, Player player) {
        List<Swing> swings = new ArrayList<>();
        for (Parameter parameter : ((Tornado) result.plan().study().design()).parameters()) {
            int low = 2 * swings.size();
            swings.add(new Swing(
                    parameter,
                    result.baseline().earnings(player),
                    result.trials().get(low).earnings(player),
                    result.trials().get(low + 1).earnings(player)));
        }
        swings.sort(Comparator.comparingDouble(swing -> -swing.width()));
        return swings;
    }

    /** The player that a tornado study asks about; the shipper for any other study. */
    public static Player chosenPlayer(StudyResult result) {
        String id = result.plan().study().design() instanceof Tornado tornado ? tornado.player() : Tornado.SHIPPER;
        return result.players().stream()
                .filter(player -> player.isShipper()
                        ? id.equals(Tornado.SHIPPER)
                        : player.id().equals(id))
                .findFirst()
                .orElse(Player.SHIPPER);
    }

    /** The distance from the least to the greatest of the three NPVs. */
    public double width() {
        DoubleSummaryStatistics known =
                DoubleStream.of(baseline, low, high).filter(Double::isFinite).summaryStatistics();
        return known.getCount() == 0 ? 0 : known.getMax() - known.getMin();
    }
}
