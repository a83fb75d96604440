package org.haulberg.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.model.Limits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/**
 * Warns of a market that no carrier can reach, and of a plant from which none can reach a market. It searches from all
 * plants at once and back from all markets at once: for the open network, and again for each carrier only if every
 * carrier is barred from some arc. An arc that is open in any period counts as open, so a warning is never wrong.
 */
final class ReachRules {
    private ReachRules() {}

    static void check(Scenario scenario, Findings findings) {
        List<Node> plants = scenario.getPlants().stream()
                .map(Plant::getNode)
                .filter(findings::isMember)
                .toList();
        List<Node> markets = scenario.getMarkets().stream()
                .map(Market::getNode)
                .filter(findings::isMember)
                .toList();
        if (plants.isEmpty()
                || markets.isEmpty()
                || Limits.TENDER_CARRIERS.exceededBy(scenario.getCarriers().size())) {
            return;
        }
        Set<Set<Arc>> groups = ArcSearch.byBarredArcs(scenario.getCarriers()).keySet();
        Set<Set<Arc>> bars = groups.isEmpty() || groups.contains(Set.of()) ? Set.of(Set.of()) : groups;
        Set<Node> served = reach(scenario.getNetwork(), plants, bars, true);
        Set<Node> serving = reach(scenario.getNetwork(), markets, bars, false);
        addListedRoutes(scenario.getNetwork(), new HashSet<>(plants), new HashSet<>(markets), serving, served);
        boolean onlyListed = scenario.getNetwork().getArcs().isEmpty()
                && (scenario.getMarketRule() == RuleKind.TENDER
                        || !scenario.getLaneCosts().isEmpty());
        if (onlyListed) {
            served.clear();
            serving.clear();
        }
        for (LaneCost row : scenario.getLaneCosts()) {
            if (!row.isClosed() && row.getPlant() != null && row.getMarket() != null) {
                serving.add(row.getPlant().getNode());
                served.add(row.getMarket().getNode());
            }
        }
        String cure = onlyListed
                ? " List a lane cost for it, or add arcs."
                : scenario.getNetwork().getArcs().isEmpty()
                        ? " Add arcs or lane costs, or connect plants and markets by distance."
                        : " Add arcs, or check for one-way arcs, closed arcs and nodes without through traffic.";
        for (Market market : scenario.getMarkets()) {
            if (findings.isMember(market.getNode()) && !served.contains(market.getNode())) {
                findings.warning(
                        market,
                        ScenarioPackage.Literals.MARKET__NODE,
                        "no carrier can reach it from any plant, so it buys nothing." + cure);
            }
        }
        for (Plant plant : scenario.getPlants()) {
            if (findings.isMember(plant.getNode()) && !serving.contains(plant.getNode())) {
                findings.warning(
                        plant,
                        ScenarioPackage.Literals.PLANT__NODE,
                        "no carrier can reach any market from it, so it ships nothing." + cure);
            }
        }
    }

    private static Set<Node> reach(Network network, List<Node> sources, Set<Set<Arc>> bars, boolean forwards) {
        var search = new ArcSearch(network, forwards);
        var byAnyone = new HashSet<Node>();
        for (Set<Arc> barred : bars) {
            byAnyone.addAll(search.from(sources, barred));
        }
        return byAnyone;
    }

    /** A listed route may pass nodes that the search may not. */
    private static void addListedRoutes(
            Network network, Set<Node> plants, Set<Node> markets, Set<Node> serving, Set<Node> served) {
        for (Route route : network.getRoutes()) {
            List<Node> stops = route.getStops();
            if (stops.size() > 2
                    && plants.contains(stops.get(0))
                    && markets.contains(stops.get(stops.size() - 1))
                    && !stops.subList(1, stops.size() - 1).stream().allMatch(Node::isThrough)) {
                serving.add(stops.get(0));
                served.add(stops.get(stops.size() - 1));
            }
        }
    }
}
