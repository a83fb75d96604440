package org.haulberg.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.haulberg.model.internal.Hops;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/** Nodes and arcs need ids of their own, and listed routes must follow arcs. */
final class NetworkRules {
    private NetworkRules() {}

    static void check(Scenario scenario, Findings findings) {
        Network network = scenario.getNetwork();
        findings.uniqueIds(network.getNodes(), NetworkPackage.Literals.NODE__ID);
        findings.uniqueIds(network.getArcs(), NetworkPackage.Literals.ARC__ID);
        for (Node node : network.getNodes()) {
            checkNode(node, findings);
        }
        for (Arc arc : network.getArcs()) {
            checkArc(arc, findings);
        }
        if (!network.getRoutes().isEmpty()) {
            checkRoutes(scenario, findings);
        }
    }

    private static void checkNode(Node node, Findings findings) {
        if (node.isSetLatitude() != node.isSetLongitude()) {
            findings.warning(
                    node,
                    node.isSetLatitude()
                            ? NetworkPackage.Literals.NODE__LONGITUDE
                            : NetworkPackage.Literals.NODE__LATITUDE,
                    "it has only one of latitude and longitude, so it is on no map. Enter the other, or clear both.");
        }
        if (node.isSetX() != node.isSetY()) {
            findings.warning(
                    node,
                    node.isSetX() ? NetworkPackage.Literals.NODE__Y : NetworkPackage.Literals.NODE__X,
                    "it has only one coordinate. Enter the other, or clear both to have it laid out.");
        }
    }

    private static void checkArc(Arc arc, Findings findings) {
        if (arc.getFrom() == arc.getTo() && findings.isMember(arc.getFrom())) {
            findings.warning(
                    arc,
                    NetworkPackage.Literals.ARC__TO,
                    "it ends where it starts, so no route uses it. Correct an end, or delete it.");
        }
    }

    private static void checkRoutes(Scenario scenario, Findings findings) {
        EReference feature = NetworkPackage.Literals.ROUTE__STOPS;
        var hops = new Hops(scenario.getNetwork().getArcs());
        Set<Node> plants = scenario.getPlants().stream().map(Plant::getNode).collect(Collectors.toSet());
        Set<Node> markets = scenario.getMarkets().stream().map(Market::getNode).collect(Collectors.toSet());
        var seen = new HashSet<List<Node>>();
        for (Route route : scenario.getNetwork().getRoutes()) {
            List<Node> stops = new ArrayList<>(route.getStops());
            if (stops.isEmpty()) {
                findings.error(route, feature, "it has no stops. Enter them as plant>node>market, or delete it.");
            } else if (!stops.stream().allMatch(findings::isMember)) {
                findings.error(route, feature, "a stop is no node of this scenario. Correct the stops, or delete it.");
            } else if (!seen.add(stops)) {
                findings.warning(route, feature, "it is listed twice. Delete one.");
            } else {
                checkPath(route, hops, findings);
                if (!plants.contains(stops.get(0)) || !markets.contains(stops.get(stops.size() - 1))) {
                    findings.warning(
                            route,
                            feature,
                            "it does not " + (plants.contains(stops.get(0)) ? "end at a market" : "start at a plant")
                                    + ", so no lane uses it. Correct the stops, or delete it.");
                }
            }
        }
    }

    private static void checkPath(Route route, Hops hops, Findings findings) {
        List<Node> stops = route.getStops();
        for (int i = 1; i < stops.size(); i++) {
            Node from = stops.get(i - 1);
            Node to = stops.get(i);
            if (!hops.has(from, to)) {
                findings.error(
                        route,
                        NetworkPackage.Literals.ROUTE__STOPS,
                        "no arc leads from " + Labels.of(from) + " to "
                                + Labels.of(to) + ". "
                                + (hops.has(to, from) ? "Make the arc between them two-way" : "Add one")
                                + ", or correct the stops.");
            }
            if (i > 1 && !from.isThrough()) {
                findings.warning(
                        route,
                        NetworkPackage.Literals.ROUTE__STOPS,
                        "it passes " + Labels.of(from)
                                + ", which takes no through traffic, and is used all the same. Open the node, or go round it.");
            }
        }
    }
}
