package org.haulberg.model.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Periods;
import org.haulberg.model.Severity;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/** Collects findings, and holds the checks that many rules share. Every message starts with its element's name. */
final class Findings {
    private final Scenario scenario;
    private final int periods;
    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    Findings(Scenario scenario) {
        this.scenario = scenario;
        periods = Periods.count(scenario.getHorizon());
    }

    List<Finding> list() {
        var all = new ArrayList<>(errors);
        all.addAll(warnings);
        return Collections.unmodifiableList(all);
    }

    void error(EObject element, EStructuralFeature feature, String text) {
        errors.add(new Finding(Severity.ERROR, element, feature, Labels.title(element) + ": " + text));
    }

    void warning(EObject element, EStructuralFeature feature, String text) {
        warnings.add(new Finding(Severity.WARNING, element, feature, Labels.title(element) + ": " + text));
    }

    /** Whether a number is one that its column allows. {@link ColumnRules} reports those that are not. */
    static boolean inRange(EObject element, EStructuralFeature feature) {
        return ScenarioColumn.of(feature).orElseThrow().range().contains((Double) element.eGet(feature));
    }

    /** Checks a row's period, unless the horizon is itself at fault. */
    void period(EObject row, EStructuralFeature feature, int period) {
        if (period < 0 || periods > 0 && period >= periods) {
            error(
                    row,
                    feature,
                    "there is no such period; they count from 0" + (periods > 0 ? " to " + (periods - 1) : "")
                            + ". Correct the period, delete the row"
                            + (period < 0 ? "." : ", or lengthen the horizon."));
        }
    }

    /** Checks that a reference names an element of this scenario, and tells whether it does. */
    boolean member(EObject element, EReference feature) {
        if (isMember((EObject) element.eGet(feature))) {
            return true;
        }
        error(
                element,
                feature,
                "\"" + Labels.label(feature) + "\" names no " + word(feature.getEReferenceType())
                        + " of this scenario. Choose one, or delete the " + word(element.eClass()) + ".");
        return false;
    }

    boolean isMember(EObject target) {
        return target != null && ScenarioEdits.scenarioOf(target) == scenario;
    }

    void uniqueIds(List<? extends EObject> elements, EStructuralFeature id) {
        var seen = new HashSet<String>();
        for (EObject element : elements) {
            if (Ids.of(element).isEmpty()) {
                error(element, id, "it has no id. Give it one.");
            } else if (!seen.add(Ids.of(element))) {
                error(
                        element,
                        id,
                        "another " + word(element.eClass()) + " has the same id. Rename or delete one of them.");
            }
        }
    }

    /** Reports a value, with what to enter in its place. */
    void refuse(EObject element, EStructuralFeature feature, String cure) {
        error(element, feature, "the " + word(feature) + " is " + FeatureText.of(element, feature) + ". " + cure);
    }

    private static String word(ENamedElement classOrFeature) {
        return Labels.label(classOrFeature).toLowerCase(Locale.ROOT);
    }
}
