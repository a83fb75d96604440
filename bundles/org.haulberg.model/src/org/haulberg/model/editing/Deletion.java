package org.haulberg.model.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.internal.Hops;
import org.haulberg.model.network.Network;
import org.haulberg.model.scenario.Scenario;

/** The deletion of some elements of one scenario, with everything that cannot stay without them. */
final class Deletion {
    private final Set<EObject> doomed = new LinkedHashSet<>();
    private final List<EObject> dependants = new ArrayList<>();

    Deletion(Collection<? extends EObject> elements) {
        for (EObject element : elements) {
            if (ScenarioEdits.scenarioOf(element) != null
                    && element.eContainmentFeature() != null
                    && element.eContainmentFeature().isMany()) {
                doomed.add(element);
            }
        }
        if (!doomed.isEmpty()) {
            findDependants(ScenarioEdits.scenarioOf(doomed.iterator().next()));
        }
    }

    List<EObject> dependants() {
        return List.copyOf(dependants);
    }

    /** Removes by position from the back of each list, dependants first, so that many deletions take one pass. */
    void run() {
        var lists = new ArrayList<List<?>>();
        Set<List<?>> known = Collections.newSetFromMap(new IdentityHashMap<>());
        for (EObject element : doomed) {
            List<?> list = (List<?>) element.eContainer().eGet(element.eContainmentFeature());
            if (known.add(list)) {
                lists.add(list);
            }
        }
        Collections.reverse(lists);
        for (List<?> list : lists) {
            for (int i = list.size() - 1; i >= 0; i--) {
                if (doomed.contains(list.get(i))) {
                    list.remove(i);
                }
            }
        }
    }

    private void findDependants(Scenario scenario) {
        Network network = scenario.getNetwork();
        addIf(network.getArcs(), arc -> doomed.contains(arc.getFrom()) || doomed.contains(arc.getTo()));
        addIf(scenario.getPlants(), plant -> doomed.contains(plant.getNode()));
        addIf(scenario.getMarkets(), market -> doomed.contains(market.getNode()));
        addIf(
                scenario.getLaneCosts(),
                row -> doomed.contains(row.getPlant())
                        || doomed.contains(row.getMarket())
                        || doomed.contains(row.getCarrier()));
        addIf(scenario.getSourcingShares(), row -> doomed.contains(row.getPlant()) || doomed.contains(row.getMarket()));
        for (Carrier carrier : scenario.getCarriers()) {
            if (!doomed.contains(carrier)) {
                addIf(carrier.getRivalries(), rivalry -> doomed.contains(rivalry.getRival()));
                addIf(carrier.getTariffs(), tariff -> doomed.contains(tariff.getArc()));
            }
        }
        if (!network.getRoutes().isEmpty()) {
            var before = new Hops(network.getArcs());
            var after = new Hops(network.getArcs().stream()
                    .filter(arc -> !doomed.contains(arc))
                    .toList());
            addIf(
                    network.getRoutes(),
                    route -> route.getStops().stream().anyMatch(doomed::contains)
                            || before.allow(route) && !after.allow(route));
        }
    }

    private <T extends EObject> void addIf(List<T> candidates, Predicate<T> depends) {
        for (T candidate : candidates) {
            if (depends.test(candidate) && doomed.add(candidate)) {
                dependants.add(candidate);
            }
        }
    }
}
