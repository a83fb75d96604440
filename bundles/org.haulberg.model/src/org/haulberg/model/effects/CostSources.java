package org.haulberg.model.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;

/** Where each carrier's costs come from: the arcs, its tariffs or its lane costs. It indexes them once. */
final class CostSources {
    private final Scenario scenario;
    private final Map<Carrier, List<LaneCost>> lanes = new HashMap<>();
    private final Set<Carrier> routed = new HashSet<>();
    private final Map<Carrier, Set<Arc>> tariffed = new HashMap<>();

    CostSources(Scenario scenario, PeriodValues periods) {
        this.scenario = scenario;
        for (LaneCost row : scenario.getLaneCosts()) {
            lanes.computeIfAbsent(row.getCarrier(), carrier -> new ArrayList<>())
                    .add(row);
        }
        long all = Math.max(
                1, (long) scenario.getPlants().size() * scenario.getMarkets().size());
        for (Carrier carrier : scenario.getCarriers()) {
            if (!scenario.getNetwork().getArcs().isEmpty()
                    && lanesOf(carrier).stream()
                                    .filter(periods::coversHorizon)
                                    .map(PeriodValues::subject)
                                    .distinct()
                                    .count()
                            < all) {
                routed.add(carrier);
            }
            tariffed.put(
                    carrier,
                    carrier.getTariffs().stream()
                            .filter(periods::coversHorizon)
                            .map(Tariff::getArc)
                            .collect(Collectors.toSet()));
        }
    }

    /** Whether some lane of the carrier may take its cost from a route. */
    boolean isRouted(Carrier carrier) {
        return routed.contains(carrier);
    }

    /** Whether lane costs stand in for every route. */
    boolean isAllListed() {
        return routed.isEmpty() && !lanes.isEmpty();
    }

    /** Whether the lane costs are all there is, and none of them opens a lane to the carrier. */
    boolean servesNothing(Carrier carrier) {
        return !lanes.isEmpty()
                && !isRouted(carrier)
                && lanesOf(carrier).stream().allMatch(LaneCost::isClosed);
    }

    boolean hasTariffOnEveryArc(Carrier carrier) {
        return isRouted(carrier)
                && tariffed.get(carrier).size()
                        >= scenario.getNetwork().getArcs().size();
    }

    /** Whether each carrier that could pay the arc's cost has a tariff in its place. */
    boolean isTariffedByAll(Arc arc) {
        return !routed.isEmpty()
                && routed.stream().allMatch(carrier -> tariffed.get(carrier).contains(arc));
    }

    /** Whether each lane of the carrier has a service factor of its own. */
    boolean weighsEveryLane(Carrier carrier) {
        Set<List<Object>> weighed = lanesOf(carrier).stream()
                .filter(row -> !row.isSetPeriod() && row.isSetServiceFactor())
                .map(PeriodValues::subject)
                .collect(Collectors.toSet());
        return !isRouted(carrier)
                && !lanesOf(carrier).isEmpty()
                && lanesOf(carrier).stream()
                        .allMatch(row -> row.isClosed()
                                || row.isSetServiceFactor()
                                || weighed.contains(PeriodValues.subject(row)));
    }

    private List<LaneCost> lanesOf(Carrier carrier) {
        return lanes.getOrDefault(carrier, List.of());
    }
}
