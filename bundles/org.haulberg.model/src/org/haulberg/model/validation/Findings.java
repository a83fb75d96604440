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
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** Collects findings, and holds the checks that many rules share. Every message starts with its element's name. */
final class Findings {
    /** Past these, the squares and quotients in the model leave the range of a double. */
    private static final double LARGEST = 1e30;

    private static final double LEAST_POSITIVE = 1e-30;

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

    /** Checks a number, and tells whether it passed. So do the next two. */
    boolean finite(EObject element, EStructuralFeature feature) {
        double value = (Double) element.eGet(feature);
        boolean fine = Math.abs(value) <= LARGEST;
        return fine
                || refuse(element, feature, "Enter a finite number, no larger than " + Numbers.format(LARGEST) + ".");
    }

    boolean notNegative(EObject element, EStructuralFeature feature) {
        return finite(element, feature)
                && ((Double) element.eGet(feature) >= 0 || refuse(element, feature, "Enter 0 or more."));
    }

    boolean positive(EObject element, EStructuralFeature feature) {
        double value = (Double) element.eGet(feature);
        return finite(element, feature)
                && (value >= LEAST_POSITIVE
                        || refuse(
                                element,
                                feature,
                                value > 0
                                        ? "Enter at least " + Numbers.format(LEAST_POSITIVE) + "."
                                        : "Enter a number above 0."));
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

    private boolean refuse(EObject element, EStructuralFeature feature, String cure) {
        error(element, feature, "the " + word(feature) + " is " + FeatureText.of(element, feature) + ". " + cure);
        return false;
    }

    private static String word(ENamedElement classOrFeature) {
        return Labels.label(classOrFeature).toLowerCase(Locale.ROOT);
    }
}
