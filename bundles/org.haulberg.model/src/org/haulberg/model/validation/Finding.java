package org.haulberg.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Severity;

/**
 * Something wrong in a scenario.
 *
 * @param severity whether the scenario can still be solved
 * @param element the element to mend
 * @param feature its feature to mend, or null if it is the element as a whole
 * @param message names the element, the fault and the cure
 */
public record Finding(Severity severity, EObject element, EStructuralFeature feature, String message) {
    /** Whether the scenario cannot be solved until this is mended. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
