package org.haulberg.study.whatif;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.study.whatif.PlanSummary.Haul;

/**
 * A lane before and after a change. The rate and the concentration are NaN on a side on which it is idle.
 *
 * @param hhi           the Herfindahl-Hirschman index: the sum of the owners' squared percentages of the volume
 * @param captiveBefore the one owner that can serve the lane in the baseline; empty if it is contested, idle or free
 * @param captiveAfter  the same in the variant
 * @param losesRivalry  whether carriers that bid against each other for its loads in the baseline have one owner in the variant
 */
public record LaneShift(
        String plant,
        String market,
        Shift volume,
        Shift rate,
        Shift hhi,
        String captiveBefore,
        String captiveAfter,
        boolean losesRivalry) {
    private static final double MONOPOLY = 10_000;

    static LaneShift of(RowPair<Haul> lane, Map<String, String> ownersBefore, Map<String, String> ownersAfter) {
        Haul any = (lane.before().isEmpty() ? lane.after() : lane.before()).get(0);
        Shift rate = lane.mean(Haul::rate, Haul::volume);
        Map<String, Double> before = byOwner(lane.before(), ownersBefore);
        Map<String, Double> after = byOwner(lane.after(), ownersAfter);
        return new LaneShift(
                any.plant(),
                any.market(),
                lane.sum(Haul::volume),
                rate,
                new Shift(hhi(before), hhi(after)),
                soleOwner(before, rate.before()),
                soleOwner(after, rate.after()),
                merges(lane.before(), ownersBefore, ownersAfter));
    }

    private static boolean merges(List<Haul> bids, Map<String, String> before, Map<String, String> after) {
        Map<String, String> origins = new HashMap<>();
        for (Haul bid : bids) {
            String owner = before.get(bid.carrier());
            if (after.containsKey(bid.carrier())
                    && !origins.computeIfAbsent(after.get(bid.carrier()), merged -> owner)
                            .equals(owner)) {
                return true;
            }
        }
        return false;
    }

    /** Such as {@code Beckum → Cologne}. */
    public String name() {
        return plant + " → " + market;
    }

    /** Whether its volume or its rate changes by more than a solver's tolerance. */
    public boolean moves() {
        return volume.moves() || rate.moves();
    }

    /** Whether the change leaves the lane captive, which it was not. */
    public boolean becomesCaptive() {
        return captiveBefore.isEmpty() && !captiveAfter.isEmpty();
    }

    /** How far the lane moves, in money for a unit of time: its changes of rate and of volume, whatever their signs. */
    double size() {
        Shift known = rate.fromNothing();
        double byRate = Double.isNaN(rate.change()) ? 0 : Math.abs(rate.change());
        return byRate * Math.min(volume.before(), volume.after())
                + Math.abs(volume.change()) * Math.max(known.before(), known.after());
    }

    private static Map<String, Double> byOwner(List<Haul> hauls, Map<String, String> owners) {
        Map<String, Double> volumes = new LinkedHashMap<>();
        hauls.forEach(haul -> volumes.merge(owners.get(haul.carrier()), haul.volume(), Double::sum));
        return volumes;
    }

    private static double hhi(Map<String, Double> volumes) {
        double total = 0;
        double squares = 0;
        for (double volume : volumes.values()) {
            total += volume;
            squares += volume * volume;
        }
        return MONOPOLY * (squares / (total * total));
    }

    private static String soleOwner(Map<String, Double> volumes, double rate) {
        return volumes.size() == 1 && rate > 0 ? volumes.keySet().iterator().next() : "";
    }
}
