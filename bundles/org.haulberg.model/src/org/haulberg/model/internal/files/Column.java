package org.haulberg.model.internal.files;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One attribute of a line in the file.
 *
 * @param name the attribute's name
 * @param feature what it holds; a containment means that the attribute names the element's owner
 * @param required whether it is always written; if not, it is left out at its default
 */
record Column(String name, EStructuralFeature feature, boolean required) {
    static Column required(String name, EStructuralFeature feature) {
        return new Column(name, feature, true);
    }

    static Column optional(String name, EStructuralFeature feature) {
        return new Column(name, feature, false);
    }

    boolean namesOwner() {
        return feature instanceof EReference reference && reference.isContainment();
    }
}
