package org.haulberg.study.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.scenario.Scenario;

/** Changes to a carrier as a whole, across the tables that describe it. */
public final class CarrierEdits {
    private CarrierEdits() {}

    /** The carrier's owner, which is its own id unless it names one. */
    public static String owner(Carrier carrier) {
        return carrier.getOwner() == null || carrier.getOwner().isBlank() ? carrier.getId() : carrier.getOwner();
    }

    /**
     * The owner of the carrier with this id, or else the owner with this name.
     *
     * @throws IllegalArgumentException if there is neither
     */
    public static String ownerNamed(Scenario scenario, String name) {
        ElementLookup<Carrier> carriers = ElementLookup.carriers(scenario);
        return !carriers.has(name) && !ownedBy(scenario, name).isEmpty() ? name : owner(carriers.get(name));
    }

    /** The owner's carriers. */
    public static List<Carrier> ownedBy(Scenario scenario, String owner) {
        return scenario.getCarriers().stream()
                .filter(carrier -> owner(carrier).equals(owner))
                .toList();
    }

    /** The owners in the second scenario whose carriers have several owners in the first. */
    public static Set<String> mergedOwners(Scenario before, Scenario after) {
        Map<String, String> earlier = new HashMap<>();
        before.getCarriers().forEach(carrier -> earlier.put(carrier.getId(), owner(carrier)));
        Map<String, Set<String>> origins = after.getCarriers().stream()
                .filter(carrier -> earlier.containsKey(carrier.getId()))
                .collect(Collectors.groupingBy(
                        CarrierEdits::owner,
                        Collectors.mapping(carrier -> earlier.get(carrier.getId()), Collectors.toSet())));
        return origins.keySet().stream()
                .filter(owner -> origins.get(owner).size() > 1)
                .collect(Collectors.toSet());
    }

    /** Multiplies all that the carriers pay: on arcs with and without a tariff, for handling, and on listed lanes. */
    public static void scaleCosts(Scenario scenario, List<Carrier> carriers, double factor) {
        if (factor < 0) {
            throw new IllegalArgumentException(
                    "the factor must be 0 or more; 1.2 is a rise by a fifth, and 0.8 a fall");
        }
        for (Carrier carrier : carriers) {
            if (!scenario.getNetwork().getArcs().isEmpty()) {
                carrier.setCostFactor(factor * carrier.getCostFactor());
            }
            carrier.setHandlingCost(factor * carrier.getHandlingCost());
            carrier.getTariffs().forEach(tariff -> tariff.setCost(factor * tariff.getCost()));
        }
        Set<Carrier> scaled = Set.copyOf(carriers);
        scenario.getLaneCosts().stream()
                .filter(lane -> scaled.contains(lane.getCarrier()))
                .forEach(lane -> lane.setCost(factor * lane.getCost()));
    }

    /** Gives the second owner's carriers to the first. */
    static void merge(Scenario scenario, String first, String second) {
        String buyer = ownerNamed(scenario, first);
        String seller = ownerNamed(scenario, second);
        if (first.equals(second)) {
            throw new IllegalArgumentException("a merger needs two different carriers");
        }
        ownedBy(scenario, seller).stream()
                .filter(carrier -> !seller.equals(buyer))
                .forEach(carrier -> carrier.setOwner(buyer));
    }
}
