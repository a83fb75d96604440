package org.haulberg.model.edit;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderDecorator;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/** A generated provider that names its element as the rest of Haulberg does: "Plant 3", not "Plant 5000.0". */
public final class ElementLabel extends ItemProviderDecorator
        implements Adapter,
                IEditingDomainItemProvider,
                IStructuredItemContentProvider,
                ITreeItemContentProvider,
                IItemLabelProvider,
                IItemPropertySource {
    ElementLabel(AdapterFactory factory) {
        super(factory);
    }

    /** The element's kind and id, with its name if it has one. */
    public static String of(EObject element) {
        String name = null;
        if (element instanceof Node node) {
            name = node.getName();
        } else if (element instanceof Scenario scenario) {
            name = scenario.getName();
        }
        return Labels.title(element) + (name == null || name.isBlank() ? "" : " (" + Labels.brief(name) + ")");
    }

    /** A feature's label, with its unit in the words of the element's scenario. */
    public static String withUnit(EStructuralFeature feature, EObject element) {
        String unit = Labels.unit(feature, ScenarioEdits.scenarioOf(element));
        return Labels.label(feature) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    @Override
    public String getText(Object element) {
        return of((EObject) element);
    }

    @Override
    public Notifier getTarget() {
        return null;
    }

    @Override
    public void setTarget(Notifier target) {
        // One instance serves all elements of a class, and is attached to none.
    }
}
