package org.haulberg.model.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.scenario.SourcingShare;

/** Finds the elements of one class in a scenario, without walking the rest. */
public final class Elements {
    private Elements() {}

    /** All elements of a class that comes in lists, such as arcs or tariffs, in the order of the model. A copy. */
    public static List<EObject> all(Scenario scenario, EClass type) {
        EReference list = containment(type);
        var elements = new ArrayList<EObject>();
        for (EObject owner : owners(scenario, list.getEContainingClass())) {
            elements.addAll(list(owner, list));
        }
        return elements;
    }

    /** The list feature that holds elements of the class. */
    public static EReference containment(EClass type) {
        for (EClass owner : List.of(
                ScenarioPackage.Literals.SCENARIO,
                NetworkPackage.Literals.NETWORK,
                CarriersPackage.Literals.CARRIER,
                ScenarioPackage.Literals.PLANT,
                ScenarioPackage.Literals.MARKET)) {
            for (EReference reference : owner.getEAllContainments()) {
                if (reference.isMany() && reference.getEReferenceType() == type) {
                    return reference;
                }
            }
        }
        throw new IllegalArgumentException(type.getName() + " does not come in lists");
    }

    /** Appends an element to the list of its class in the owner, taking it from any other owner. */
    public static void add(EObject owner, EObject element) {
        if (element instanceof MarketPeriod row) {
            ((Market) owner).getPeriods().add(row);
        } else if (element instanceof PlantPeriod row) {
            ((Plant) owner).getPeriods().add(row);
        } else if (element instanceof CarrierPeriod row) {
            ((Carrier) owner).getPeriods().add(row);
        } else if (element instanceof Tariff tariff) {
            ((Carrier) owner).getTariffs().add(tariff);
        } else if (element instanceof Rivalry rivalry) {
            ((Carrier) owner).getRivalries().add(rivalry);
        } else {
            addTo(ScenarioEdits.scenarioOf(owner), element);
        }
    }

    private static void addTo(Scenario scenario, EObject element) {
        if (element instanceof Node node) {
            scenario.getNetwork().getNodes().add(node);
        } else if (element instanceof Arc arc) {
            scenario.getNetwork().getArcs().add(arc);
        } else if (element instanceof Route route) {
            scenario.getNetwork().getRoutes().add(route);
        } else if (element instanceof Carrier carrier) {
            scenario.getCarriers().add(carrier);
        } else if (element instanceof Plant plant) {
            scenario.getPlants().add(plant);
        } else if (element instanceof LaneCost row) {
            scenario.getLaneCosts().add(row);
        } else if (element instanceof SourcingShare row) {
            scenario.getSourcingShares().add(row);
        } else {
            scenario.getMarkets().add((Market) element);
        }
    }

    private static List<EObject> owners(Scenario scenario, EClass type) {
        if (type == ScenarioPackage.Literals.SCENARIO) {
            return List.of(scenario);
        }
        return type == NetworkPackage.Literals.NETWORK ? List.of(scenario.getNetwork()) : all(scenario, type);
    }

    private static List<EObject> list(EObject owner, EReference feature) {
        return Arrays.asList(((List<?>) owner.eGet(feature)).toArray(new EObject[0]));
    }
}
