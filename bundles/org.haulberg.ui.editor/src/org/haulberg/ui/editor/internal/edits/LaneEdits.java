package org.haulberg.ui.editor.internal.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/** The rows of {@code lane_costs} that make up one lane on the diagram. */
public record LaneEdits(Scenario scenario, Plant plant, Market market) {

    /** The lane's rows. */
    public List<LaneCost> rows() {
        return scenario.getLaneCosts().stream()
                .filter(row -> row.getPlant() == plant && row.getMarket() == market)
                .toList();
    }

    /** The carriers that have no row on the lane, those with most rows elsewhere first. */
    public List<Carrier> unlisted() {
        List<Carrier> listed = rows().stream().map(LaneCost::getCarrier).toList();
        Map<Carrier, Long> counts = scenario.getLaneCosts().stream()
                .filter(row -> row.getCarrier() != null)
                .collect(Collectors.groupingBy(LaneCost::getCarrier, Collectors.counting()));
        return scenario.getCarriers().stream()
                .filter(carrier -> !listed.contains(carrier))
                .sorted(Comparator.comparingLong(carrier -> -counts.getOrDefault(carrier, 0L)))
                .toList();
    }

    /** Lists a carrier, at the median cost of the lane's other rows, or else of its own, or else of all; failing that, at 1. */
    LaneCost add(Carrier carrier) {
        double cost = median(row -> row.getPlant() == plant && row.getMarket() == market)
                .or(() -> median(row -> row.getCarrier() == carrier))
                .or(() -> median(row -> true))
                .orElse(1.0);
        return ScenarioEdits.addLaneCost(plant, market, carrier, cost);
    }

    private Optional<Double> median(Predicate<LaneCost> chosen) {
        double[] costs = scenario.getLaneCosts().stream()
                .filter(chosen.and(row -> !row.isClosed()))
                .mapToDouble(LaneCost::getCost)
                .sorted()
                .toArray();
        return costs.length == 0 ? Optional.empty() : Optional.of(costs[costs.length / 2]);
    }
}
