package org.haulberg.study.whatif;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.study.whatif.PlanDifference.CarrierShift;

/**
 * Where a carrier's lost volume goes. What carriers lose goes to those that gain, in proportion to their gains; what
 * nobody gains is not shipped. All are net changes, so with one loser the shares are the usual diversion ratios.
 *
 * @param carrier    the carrier that hauls less
 * @param lost       how much less
 * @param shares     the share of its loss that each rival takes, largest first
 * @param notShipped the share that nobody takes
 */
public record Diversion(String carrier, double lost, Map<String, Double> shares, double notShipped) {
    /** One for each carrier that hauls less, the largest loss first. */
    static List<Diversion> all(List<CarrierShift> carriers) {
        List<CarrierShift> byGain = carriers.stream()
                .sorted(Comparator.comparingDouble(carrier -> -gain(carrier)))
                .toList();
        double gains = byGain.stream()
                .mapToDouble(carrier -> Math.max(0, gain(carrier)))
                .sum();
        double losses = byGain.stream()
                .mapToDouble(carrier -> Math.max(0, -gain(carrier)))
                .sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        byGain.stream()
                .filter(rival -> gain(rival) > 0)
                .forEachOrdered(rival -> shares.put(rival.id(), gain(rival) / Math.max(gains, losses)));
        return carriers.stream()
                .filter(carrier -> gain(carrier) < 0)
                .sorted(Comparator.comparingDouble(Diversion::gain))
                .map(carrier -> new Diversion(
                        carrier.id(),
                        -gain(carrier),
                        Collections.unmodifiableMap(shares),
                        Math.max(0, 1 - gains / losses)))
                .toList();
    }

    private static double gain(CarrierShift carrier) {
        Shift volume = carrier.volume().fromNothing();
        return volume.moves() ? volume.change() : 0;
    }
}
