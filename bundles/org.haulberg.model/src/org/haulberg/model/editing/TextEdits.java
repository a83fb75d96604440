package org.haulberg.model.editing;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.numbers.CurrencyMark;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.PeriodLabels;
import org.haulberg.model.text.RouteText;

/**
 * Sets features from typed or pasted text, the reverse of {@code FeatureText}. Each change is first prepared, which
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
    private CurrencyMark currency;

    /** Starts a batch of changes to a scenario. */
    public TextEdits(Scenario scenario) {
        this.scenario = scenario;
    }

    /**
     * The change that gives a feature the value in the text. Empty text clears an optional value, and a changed
     * value loses its mark as {@link Assumed}. As in
     * {@code FeatureText.of}, the list that holds a row stands for its owner. The element may be new and not yet added.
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
        }
        ScenarioColumn column = ScenarioColumn.of(feature).orElseThrow();
        if (column.kind() == ScenarioColumn.Kind.COST_IF_OPEN) {
            boolean closed = !text.isBlank() && TypedText.flag(text);
            if (!closed && element instanceof LaneCost row && row.isClosed() && row.getCost() == 0) {
                throw new EditRefusedException("The lane has no cost to open with. Enter its cost instead.");
            }
            return () -> setClosed(element, feature, closed);
        }
        Object value = clears(element, column, text) ? null : value(element, column, text);
        return () -> {
            if (value == null ? column.isSet(element) : !value.equals(column.get(element))) {
                if (element instanceof Carrier carrier && column.isKey()) {
                    keepOwned(carrier, (String) value);
                }
                column.set(element, value);
                Assumed.unmark(element, feature);
            }
        };
    }

    /** Reads a number. A currency with it must be the scenario's, and the same throughout the batch. */
    public double number(String text) throws EditRefusedException {
        double value = TypedText.number(text);
        CurrencyMark mark = Numeral.of(text).currency().orElse(null);
        if (mark == null) {
            return value;
        }
        String cause = "\"" + Labels.brief(text.strip()) + "\" is in " + mark.text() + ", but ";
        if (!CurrencyMark.in(scenario.getMoneyUnit()).map(mark::agreesWith).orElse(true)) {
            throw new EditRefusedException(cause + "the scenario's money is in " + Labels.brief(scenario.getMoneyUnit())
                    + ". Convert the amount, or change the money unit.");
        } else if (currency != null && !currency.agreesWith(mark)) {
            throw new EditRefusedException(
                    cause + "an amount before it is in " + currency.text() + ". Give all amounts in one currency.");
        } else if (currency == null || mark.codes().size() < currency.codes().size()) {
            currency = mark;
        }
        return value;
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

    /** Whether the text stands for no value, or for the default. */
    private boolean clears(EObject element, ScenarioColumn column, String text) {
        if (column.kind() == ScenarioColumn.Kind.PERIOD && "all".equalsIgnoreCase(text.strip())) {
            return !column.isRequired();
        }
        return text.isBlank()
                && (!column.isRequired()
                        || !column.isAlwaysUsed() && !column.isUsedIn(element, scenario.getMarketRule()));
    }

    private Object value(EObject element, ScenarioColumn column, String text) throws EditRefusedException {
        return switch (column.kind()) {
            case REFERENCE -> target(element, column, text);
            case FLAG -> TypedText.flag(text);
            case PERIOD -> TypedText.period(text, PeriodLabels.of(scenario));
            case CHOICE -> TypedText.choice(column, text);
            case DATE -> TypedText.date(text);
            case NUMBER ->
                column.closingFlag().isPresent() && ScenarioColumn.CLOSED.equalsIgnoreCase(text.strip())
                        ? ScenarioColumn.CLOSED
                        : (Object) number(text);
            default -> {
                if (column.isKey()) {
                    claim(
                            element,
                            text,
                            "Another " + word(element.eClass()) + " has the id \"" + Labels.brief(text) + "\".");
                }
                yield text;
            }
        };
    }

    private EObject target(EObject element, ScenarioColumn column, String text) throws EditRefusedException {
        EObject target = find(column.target().type(), text);
        if (element instanceof Plant || element instanceof Market) {
            claim(
                    element,
                    Ids.of(target),
                    "Node \"" + Labels.brief(text) + "\" has a " + word(element.eClass()) + " already.");
        }
        return target;
    }

    /** A carrier without an owner is its own, so those that name it as theirs follow it to its new id. */
    private void keepOwned(Carrier renamed, String id) {
        if (renamed.getId() != null
                && (renamed.getOwner() == null || renamed.getOwner().isEmpty())) {
            for (Carrier other : scenario.getCarriers()) {
                if (renamed.getId().equals(other.getOwner())) {
                    other.setOwner(id);
                }
            }
        }
    }

    /** An arc that was closed without a cost must not become free by opening. */
    private static void setClosed(EObject row, EStructuralFeature flag, boolean closed) {
        if (row instanceof Tariff tariff && tariff.isClosed() && !closed && tariff.getCost() == 0) {
            tariff.setCost(ScenarioEdits.usualCost((Carrier) tariff.eContainer(), tariff.getArc()));
        }
        row.eSet(flag, closed);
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
