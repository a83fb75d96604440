package org.haulberg.ui.grid;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.ui.widgets.Icons;

/** A page of tables or fields in the scenario editor. It follows its session's changes and selection by itself. */
public interface GridPage {
    /** The text of the page's tab. */
    String title();

    /** The icon of the page's tab. */
    Icons icon();

    /** Creates the page's widgets, once. Disposing of the control releases everything. */
    Control createControl(Composite parent);

    /** Whether this page edits the element's feature, or the element if that is null. Needs no widgets. */
    boolean shows(EObject element, EStructuralFeature feature);

    /** Scrolls to the element, and selects its feature if that is not null. */
    void reveal(EObject element, EStructuralFeature feature);

    /** Takes the keyboard focus. */
    void setFocus();

    /** The page's handler for a global action such as {@code copy}, or null if it has none. */
    IAction action(String actionId);

    /** Applies what is being typed, as before saving. */
    void commit();
}
