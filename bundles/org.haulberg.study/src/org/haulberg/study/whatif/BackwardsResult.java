package org.haulberg.study.whatif;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.haulberg.study.whatif.PlanSummary.CarrierTotal;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Output;

/** Ways in which the shipper's NPV can move against the change that caused it. */
public enum BackwardsResult {
    /** It gains from fewer carriers, or loses from more. */
    CARRIERS,
    /** It gains from fewer plants, or loses from more. */
    PLANTS,
    /** It gains from dearer transport, or loses from cheaper. */
    COSTS;

    /** A change of the NPV below this share is within the proved gap of a usual solve. */
    private static final double LEAST_MOVE = 2e-6;

    /** Those that apply: none unless every change is of one of these kinds, and points against the result. */
    static List<BackwardsResult> find(PlanSummary before, PlanSummary after, List<RowPair<Haul>> lanes) {
        double moved = new Shift(before.shipper().npv(), after.shipper().npv()).share();
        if (!(Math.abs(moved) > LEAST_MOVE) || !InputTerms.agree(before, after)) {
            return List.of();
        }
        // For each kind of change, how much each instance of it should help the shipper; only the signs count.
        Map<BackwardsResult, DoubleSummaryStatistics> help = new EnumMap<>(BackwardsResult.class);
        Arrays.stream(values()).forEach(kind -> help.put(kind, new DoubleSummaryStatistics()));
        var others = new DoubleSummaryStatistics();
        var carriers = new RowPair<>(before.carriers(), after.carriers()).by(CarrierTotal::id);
        carriers.values().forEach(carrier -> help.get(CARRIERS).accept(entry(carrier)));
        for (RowPair<Output> plant :
                new RowPair<>(before.plants(), after.plants()).by(Output::plant).values()) {
            help.get(PLANTS).accept(entry(plant));
            if (entry(plant) == 0) {
                others.accept(plant.single(Output::capacity).change());
                others.accept(-plant.single(Output::unitCost).change());
            }
        }
        for (RowPair<Haul> lane : lanes) {
            if (!lane.before().isEmpty() && !lane.after().isEmpty()) {
                lane.by(Haul::carrier).forEach((id, haul) -> {
                    if (entry(carriers.get(id)) == 0) {
                        help.get(COSTS)
                                .accept(
                                        entry(haul) == 0
                                                ? -haul.single(Haul::laneCost).change()
                                                : entry(haul));
                    }
                });
            }
        }
        if (points(others, moved) || help.values().stream().anyMatch(kind -> points(kind, moved))) {
            return List.of();
        }
        return Arrays.stream(values())
                .filter(kind -> points(help.get(kind), -moved))
                .toList();
    }

    private static int entry(RowPair<?> element) {
        return element.after().size() - element.before().size();
    }

    private static boolean points(DoubleSummaryStatistics help, double direction) {
        return direction > 0 ? help.getMax() > 0 : help.getMin() < 0;
    }
}
