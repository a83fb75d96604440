package org.haulberg.study.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.study.whatif.PlanSummary.Haul;

/**
 * Where a carrier's lost volume goes. In each market, what carriers lose goes to those that gain there, in proportion
 * to their gains; what nobody gains is not shipped.
 *
 * @param carrier    the carrier that hauls less
 * @param lost       how much less, over all markets
 * @param shares     the share of its losses that each rival takes, largest first
 * @param notShipped the share that nobody takes
 */
public record Diversion(String carrier, double lost, Map<String, Double> shares, double notShipped) {

    /** One for each carrier that hauls less, the largest loss first. */
    static List<Diversion> all(RowPair<Haul> hauls) {
        List<Map<String, Double>> markets = new ArrayList<>();
        for (RowPair<Haul> market : hauls.by(Haul::market).values()) {
            Map<String, Double> changes = new LinkedHashMap<>();
            market.by(Haul::carrier)
                    .forEach(
                            (id, rows) -> changes.put(id, rows.sum(Haul::volume).change()));
            markets.add(changes);
        }
        List<Diversion> all = new ArrayList<>();
        hauls.by(Haul::carrier).forEach((id, rows) -> {
            Shift volume = rows.sum(Haul::volume);
            if (volume.moves() && volume.change() < 0) {
                all.add(of(id, -volume.change(), markets));
            }
        });
        all.sort(Comparator.comparingDouble(each -> -each.lost()));
        return all;
    }

    private static Diversion of(String carrier, double lost, List<Map<String, Double>> markets) {
        Map<String, Double> taken = new LinkedHashMap<>();
        double gross = 0;
        double dropped = 0;
        for (Map<String, Double> changes : markets) {
            double own = -changes.getOrDefault(carrier, 0.0);
            if (own > 0) {
                double gains = changes.values().stream()
                        .mapToDouble(change -> Math.max(0, change))
                        .sum();
                double losses = changes.values().stream()
                        .mapToDouble(change -> Math.max(0, -change))
                        .sum();
                changes.forEach((rival, change) -> {
                    if (change > 0) {
                        taken.merge(rival, own * change / Math.max(gains, losses), Double::sum);
                    }
                });
                gross += own;
                dropped += own * Math.max(0, 1 - gains / losses);
            }
        }
        double whole = gross;
        Map<String, Double> shares = new LinkedHashMap<>();
        taken.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEachOrdered(rival -> shares.put(rival.getKey(), rival.getValue() / whole));
        return new Diversion(carrier, lost, Collections.unmodifiableMap(shares), dropped / whole);
    }
}
