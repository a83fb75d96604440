package org.haulberg.model.editing;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.RouteText;

/**
 * Sets features from typed or pasted text, the reverse of {@link FeatureText}. Each change is first prepared, which
 * checks it and changes nothing, so that a batch can be all or nothing. Only what could not be saved is refused; a
 * negative cost is taken, and left to validation.
 * <p>
 * One instance serves one batch: it indexes ids once, and knows the ids that earlier changes of the batch will give.
 */
public final class TextEdits {
    private static final int LONGEST_TEXT = 100_000;
    private static final Runnable NOTHING = () -> {};

    private final Scenario scenario;
    private final Map<EClass, Map<String, EObject>> byId = new HashMap<>();

    /** Starts a batch of changes to a scenario. */
    public TextEdits(Scenario scenario) {
        this.scenario = scenario;
    }

    /**
     * The change that gives a feature the value in the text. Empty text clears an optional value. As in
     * {@link FeatureText#of}, the list that holds a row stands for its owner. The element may be new and not yet added.
     */
    public Runnable prepare(EObject element, EStructuralFeature feature, String text) throws EditRefusedException {
        if (text.length() > LONGEST_TEXT) {
            throw new EditRefusedException("The text is longer than 100,000 characters.");
        } else if (feature instanceof EReference list && list.isContainment()) {
            EObject owner = find(list.getEContainingClass(), text);
            return owner == element.eContainer() ? NOTHING : () -> Elements.add(owner, element);
        } else if (element instanceof Route route) {
            List<Node> stops = stops(text);
            return () -> ECollections.setEList(route.getStops(), stops);
        } else if (element instanceof Tariff tariff && feature == CarriersPackage.Literals.TARIFF__COST) {
            return tariffCost(tariff, text);
        } else if (element instanceof Tariff tariff && feature == CarriersPackage.Literals.TARIFF__CLOSED) {
            boolean closed = !text.isBlank() && TypedText.flag(text);
            return () -> setClosed(tariff, closed);
        } else if (feature == CarriersPackage.Literals.TARIFF__PERIOD && "all".equalsIgnoreCase(text.strip())) {
            return () -> element.eUnset(feature);
        } else if (text.isBlank()
                && (feature.isUnsettable()
                        || feature.getEType() == EcorePackage.Literals.ESTRING && !feature.isRequired())) {
            return element.eIsSet(feature) ? () -> element.eUnset(feature) : NOTHING;
        }
        Object value = value(element, feature, text);
        return () -> {
            if (!value.equals(element.eGet(feature)) || feature.isUnsettable() && !element.eIsSet(feature)) {
                element.eSet(feature, value);
            }
        };
    }

    /** The node, arc, carrier, plant or market with this id. Space around it counts only if some id has it. */
    public EObject find(EClass type, String id) throws EditRefusedException {
        EObject found = index(type).getOrDefault(id, index(type).get(id.strip()));
        if (found == null) {
            throw new EditRefusedException(
                    id.isBlank()
                            ? "Enter the id of the " + word(type) + "."
                            : "There is no " + word(type) + " \"" + Labels.brief(id) + "\".");
        }
        return found;
    }

    private Object value(EObject element, EStructuralFeature feature, String text) throws EditRefusedException {
        EClassifier type = feature.getEType();
        if (feature instanceof EReference reference) {
            EObject target = find(reference.getEReferenceType(), text);
            if (element instanceof Plant || element instanceof Market) {
                claim(
                        element,
                        Ids.of(target),
                        "Node \"" + Labels.brief(text) + "\" has a " + word(element.eClass()) + " already.");
            }
            return target;
        } else if (type == EcorePackage.Literals.ESTRING) {
            if (feature.isRequired()) {
                claim(
                        element,
                        text,
                        "Another " + word(element.eClass()) + " has the id \"" + Labels.brief(text) + "\".");
            }
            return text;
        } else if (type == EcorePackage.Literals.EBOOLEAN) {
            return text.isBlank() ? feature.getDefaultValue() : (Object) TypedText.flag(text);
        } else if (type == EcorePackage.Literals.EINT) {
            return TypedText.period(text);
        } else if (type instanceof EEnum) {
            return TypedText.convention(text);
        }
        return text.isBlank() && hasDefault(feature) ? feature.getDefaultValue() : (Object) TypedText.number(text);
    }

    private static boolean hasDefault(EStructuralFeature feature) {
        return feature == CarriersPackage.Literals.CARRIER__COST_FACTOR
                || feature == ScenarioPackage.Literals.PLANT__INITIAL_STOCK
                || feature == ScenarioPackage.Literals.PLANT__CLOSING_STOCK;
    }

    /** A number opens a closed arc, as it would in a table of arc costs. */
    private static Runnable tariffCost(Tariff tariff, String text) throws EditRefusedException {
        if ("closed".equalsIgnoreCase(text.strip())) {
            return () -> tariff.setClosed(true);
        }
        double cost = TypedText.number(text);
        return () -> {
            tariff.setCost(cost);
            tariff.setClosed(false);
        };
    }

    /** Files keep no cost for a closed arc, and opening it must not make it free. */
    private static void setClosed(Tariff tariff, boolean closed) {
        if (tariff.isClosed() && !closed && tariff.getCost() == 0) {
            tariff.setCost(ScenarioEdits.usualCost((Carrier) tariff.eContainer(), tariff.getArc()));
        }
        tariff.setClosed(closed);
    }

    private List<Node> stops(String text) throws EditRefusedException {
        var stops = new LinkedHashSet<Node>();
        for (String id : RouteText.split(text)) {
            if (!stops.add((Node) find(NetworkPackage.Literals.NODE, id))) {
                throw new EditRefusedException("The route passes node \"" + Labels.brief(id) + "\" twice.");
            }
        }
        return List.copyOf(stops);
    }

    private void claim(EObject element, String id, String refusal) throws EditRefusedException {
        if (id.isBlank()) {
            throw new EditRefusedException("An id cannot be empty.");
        }
        Map<String, EObject> index = index(element.eClass());
        if (index.getOrDefault(id, element) != element) {
            throw new EditRefusedException(refusal);
        }
        index.remove(Ids.of(element), element);
        index.put(id, element);
    }

    private Map<String, EObject> index(EClass type) {
        return byId.computeIfAbsent(type, unindexed -> {
            var index = new HashMap<String, EObject>();
            Elements.all(scenario, type).forEach(element -> index.putIfAbsent(Ids.of(element), element));
            return index;
        });
    }

    private static String word(EClass type) {
        return Labels.label(type).toLowerCase(Locale.ROOT);
    }
}
