package org.haulberg.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Limits;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/**
 * The tender rule's limits, which follow the lanes that exist. The lanes are counted, plant by plant, only where the
 * numbers of carriers and sites alone could pass a limit.
 */
final class LaneRules {
    private final Scenario scenario;
    private final Findings findings;
    private final Set<Carrier> limited = new HashSet<>();
    private long bids;
    private boolean crowded;

    private LaneRules(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
        scenario.getCarriers().stream().filter(LaneRules::isLimited).forEach(limited::add);
    }

    static void check(Scenario scenario, Findings findings) {
        int periods = Periods.count(scenario.getHorizon());
        double mostBids = scenario.getNetwork().getArcs().isEmpty()
                ? scenario.getLaneCosts().size()
                : (double) scenario.getPlants().size()
                        * scenario.getMarkets().size()
                        * scenario.getCarriers().size();
        var rules = new LaneRules(scenario, findings);
        if (Limits.TENDER_VALUES.exceededBy((long) (mostBids * periods)) || rules.mayBeCrowded()) {
            rules.count(periods);
        }
    }

    /** On a rate card, a lane has no more carriers with a fleet limit than it has rows of such carriers. */
    private boolean mayBeCrowded() {
        if (!Limits.LIMITED_CARRIERS.exceededBy(limited.size())) {
            return false;
        } else if (!scenario.getNetwork().getArcs().isEmpty()) {
            return true;
        }
        var rows = new HashMap<List<EObject>, Integer>();
        for (LaneCost row : scenario.getLaneCosts()) {
            if (limited.contains(row.getCarrier())
                    && Limits.LIMITED_CARRIERS.exceededBy(
                            rows.merge(Arrays.asList(row.getPlant(), row.getMarket()), 1, Integer::sum))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLimited(Carrier carrier) {
        return carrier.isSetFleet() || carrier.getPeriods().stream().anyMatch(CarrierPeriod::isSetFleet);
    }

    private void count(int periods) {
        Map<Set<Arc>, List<Carrier>> routed =
                scenario.getNetwork().getArcs().isEmpty() ? Map.of() : ArcSearch.byBarredArcs(scenario.getCarriers());
        var search = new ArcSearch(scenario.getNetwork(), true);
        var listed = new HashMap<Plant, Map<Market, List<LaneCost>>>();
        for (LaneCost row : scenario.getLaneCosts()) {
            listed.computeIfAbsent(row.getPlant(), plant -> new LinkedHashMap<>())
                    .computeIfAbsent(row.getMarket(), market -> new ArrayList<>())
                    .add(row);
        }
        for (Plant plant : scenario.getPlants()) {
            var reached = new IdentityHashMap<List<Carrier>, Set<Node>>();
            if (plant.getNode() != null) {
                routed.forEach((barred, group) -> reached.put(group, search.from(List.of(plant.getNode()), barred)));
            }
            Map<Market, List<LaneCost>> rows = listed.getOrDefault(plant, Map.of());
            for (Market market : routed.isEmpty() ? rows.keySet() : scenario.getMarkets()) {
                if (market != null) {
                    countLane(plant, market, reached, rows.getOrDefault(market, List.of()));
                }
                if (Limits.TENDER_VALUES.exceededBy(bids * periods)) {
                    findings.error(
                            scenario,
                            null,
                            "it is too large. " + Limits.TENDER_VALUES.refusal()
                                    + " Take a longer step, merge markets, or close lanes that are never used.");
                    return;
                }
            }
        }
    }

    private void countLane(Plant plant, Market market, Map<List<Carrier>, Set<Node>> reached, List<LaneCost> rows) {
        var bidders = new HashSet<Carrier>();
        reached.forEach((group, nodes) -> bidders.addAll(nodes.contains(market.getNode()) ? group : List.of()));
        rows.stream()
                .filter(row -> row.isClosed() && !row.isSetPeriod())
                .forEach(row -> bidders.remove(row.getCarrier()));
        rows.stream().filter(row -> !row.isClosed()).forEach(row -> bidders.add(row.getCarrier()));
        bids += bidders.size();
        bidders.retainAll(limited);
        if (!crowded && Limits.LIMITED_CARRIERS.exceededBy(bidders.size())) {
            crowded = true;
            findings.error(
                    rows.isEmpty() ? market : rows.get(0),
                    null,
                    "the lane from " + Labels.brief(Ids.of(plant)) + " to " + Labels.brief(Ids.of(market)) + " has "
                            + bidders.size() + " carriers with a fleet limit, and " + Limits.LIMITED_CARRIERS.max()
                            + " is the most. Clear the fleets that are never full, or close the lane to some of them.");
        }
    }
}
