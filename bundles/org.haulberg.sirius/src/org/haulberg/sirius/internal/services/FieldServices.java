package org.haulberg.sirius.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.edit.ElementLabel;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Labels;

/** What the Properties view and the tooltips show. */
public final class FieldServices {
    /** Whether the element is Haulberg's. A project may hold other models, with their own properties. */
    public boolean isInScenario(EObject element) {
        return ScenarioEdits.scenarioOf(element) != null;
    }

    /** Names an element, as in "Plant 3". */
    public String elementTitle(EObject element) {
        return ElementLabel.of(element);
    }

    /** The title for a heading in the Properties view, where a single ampersand would mark a mnemonic. */
    public String groupTitle(EObject element) {
        return elementTitle(element).replace("&", "&&");
    }

    /** The element, with those that have no shape of their own and are edited along with it. */
    public List<EObject> withCompanions(EObject element) {
        var elements = new ArrayList<>(List.of(element));
        if (element instanceof Node node) {
            Referrers.plant(node).ifPresent(elements::add);
            Referrers.market(node).ifPresent(elements::add);
        } else if (element instanceof Arc arc) {
            elements.addAll(Referrers.tariffs(arc));
        } else if (element instanceof Scenario scenario) {
            elements.add(scenario.getHorizon());
            elements.add(scenario.getNetwork());
        }
        return elements;
    }

    /** The titles of the element and its companions, one a line. */
    public String tooltip(EObject element) {
        return withCompanions(element).stream().limit(10).map(ElementLabel::of).collect(Collectors.joining("\n"));
    }

    /** The features that a user can edit in place. */
    public List<EStructuralFeature> fields(EObject element) {
        return element.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .toList();
    }

    /** Whether the feature is a check box. */
    public boolean isFlag(EStructuralFeature feature) {
        return feature.getEType() == EcorePackage.Literals.EBOOLEAN;
    }

    /** Whether the feature is a text of several lines. */
    public boolean isProse(EStructuralFeature feature) {
        return feature == ScenarioPackage.Literals.SCENARIO__NOTES;
    }

    /** Whether the feature is one of a few words. */
    public boolean isChoice(EStructuralFeature feature) {
        return feature.getEType() instanceof EEnum;
    }

    /** Whether the feature is typed on one line: a number, a text or another element's id. */
    public boolean isLine(EStructuralFeature feature) {
        return !isFlag(feature) && !isProse(feature) && !isChoice(feature);
    }

    /** The words that a choice offers. */
    public List<String> choices(EStructuralFeature feature) {
        return ((EEnum) feature.getEType())
                .getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }

    /** The feature's label and unit. */
    public String fieldLabel(EObject element, EStructuralFeature feature) {
        return ElementLabel.withUnit(feature, element);
    }

    /** A line that explains the feature. */
    public String fieldHelp(EStructuralFeature feature) {
        return Labels.help(feature);
    }

    /** The state of a check box. */
    public boolean fieldFlag(EObject element, EStructuralFeature feature) {
        return (Boolean) element.eGet(feature);
    }
}
