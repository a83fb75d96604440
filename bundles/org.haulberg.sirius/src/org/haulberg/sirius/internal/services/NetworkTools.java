package org.haulberg.sirius.internal.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/** The network diagram's tools. They make the same edits as Haulberg's own editor, through {@link ScenarioEdits}. */
public final class NetworkTools {
    /** Adds a node. It has no coordinates: where it was dropped is layout. */
    public Node addNode(Scenario scenario) {
        return ScenarioEdits.addNode(scenario);
    }

    /** Whether a plant can go where the user points: on the background, or on a node without one. */
    public boolean canAddPlant(EObject place) {
        return !(place instanceof Node node) || Referrers.plant(node).isEmpty();
    }

    /** Whether a market can go where the user points. */
    public boolean canAddMarket(EObject place) {
        return !(place instanceof Node node) || Referrers.market(node).isEmpty();
    }

    /** Adds a plant to a node, or to a new node of a scenario. */
    public Plant addPlant(EObject place) {
        return ScenarioEdits.addPlant(ScenarioEdits.scenarioOf(place), site(place));
    }

    /** Adds a market to a node, or to a new node of a scenario. */
    public Market addMarket(EObject place) {
        return ScenarioEdits.addMarket(ScenarioEdits.scenarioOf(place), site(place));
    }

    /** Whether the element is a node with a plant. */
    public boolean canRemovePlant(EObject element) {
        return !canAddPlant(element);
    }

    /** Whether the element is a node with a market. */
    public boolean canRemoveMarket(EObject element) {
        return !canAddMarket(element);
    }

    /** Removes a node's plant, and keeps the node. */
    public Node removePlant(Node node) {
        ScenarioEdits.delete(Referrers.plant(node).stream().toList());
        return node;
    }

    /** Removes a node's market, and keeps the node. */
    public Node removeMarket(Node node) {
        ScenarioEdits.delete(Referrers.market(node).stream().toList());
        return node;
    }

    /** An arc joins two different nodes. */
    public boolean canConnect(Node from, Node to) {
        return from != to;
    }

    /** Adds a two-way arc. */
    public Arc connect(Node from, Node to) {
        return ScenarioEdits.connect(ScenarioEdits.scenarioOf(from), from, to);
    }

    /** Adds a one-way arc. */
    public Arc connectOneWay(Node from, Node to) {
        Arc arc = connect(from, to);
        arc.setTwoWay(false);
        return arc;
    }

    /** Whether the arc's end at {@code old} can move to {@code next} without making a loop. */
    public boolean canMoveEnd(Arc arc, Node old, Node next) {
        return next != (old == arc.getFrom() ? arc.getTo() : arc.getFrom());
    }

    /** Moves the arc's start. */
    public Arc moveFrom(Arc arc, Node next) {
        ScenarioEdits.reconnect(arc, next, arc.getTo());
        return arc;
    }

    /** Moves the arc's end. */
    public Arc moveTo(Arc arc, Node next) {
        ScenarioEdits.reconnect(arc, arc.getFrom(), next);
        return arc;
    }

    /** Whether the element is an arc, and there is a carrier to give it a tariff. */
    public boolean canAddTariffOn(EObject element) {
        return element instanceof Arc && !carriers(element).isEmpty();
    }

    /** The carriers of the element's scenario. */
    public List<Carrier> carriers(EObject element) {
        return ScenarioEdits.scenarioOf(element).getCarriers();
    }

    /** Gives a carrier a tariff on an arc. */
    public Tariff addTariffOn(Arc arc, Carrier carrier) {
        return ScenarioEdits.addTariff(carrier, arc);
    }

    /** Deletes an element with all that depends on it, and returns its former container. */
    public EObject deleteWithDependants(EObject element) {
        EObject container = element.eContainer();
        ScenarioEdits.delete(List.of(element));
        return container;
    }

    private static Node site(EObject place) {
        return place instanceof Node node ? node : ScenarioEdits.addNode(ScenarioEdits.scenarioOf(place));
    }
}
