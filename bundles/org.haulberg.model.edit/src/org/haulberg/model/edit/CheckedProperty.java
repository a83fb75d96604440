package org.haulberg.model.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/**
 * A row of EMF's property sheet, with the metamodel's label, unit and help. A value that could not be saved, such as
 * a repeated id, leaves the old one in place: the sheet has no means of saying why.
 */
final class CheckedProperty extends ItemPropertyDescriptor {
    CheckedProperty(AdapterFactory factory, EStructuralFeature feature, Object image) {
        super(
                factory,
                ProviderResources.INSTANCE,
                Labels.label(feature),
                Labels.help(feature),
                feature,
                true,
                feature == ScenarioPackage.Literals.SCENARIO__NOTES,
                false,
                image,
                null,
                null);
    }

    @Override
    public String getDisplayName(Object element) {
        return ElementLabel.withUnit(feature, (EObject) element);
    }

    /** An optional value that is not set shows as nothing, not as 0. */
    @Override
    public Object getPropertyValue(Object element) {
        return feature.isUnsettable() && !((EObject) element).eIsSet(feature) ? null : super.getPropertyValue(element);
    }

    /** Only elements of the same scenario, though a modeling project holds many. */
    @Override
    public Collection<?> getChoiceOfValues(Object element) {
        return feature instanceof EReference reference
                ? Elements.all(ScenarioEdits.scenarioOf((EObject) element), reference.getEReferenceType())
                : super.getChoiceOfValues(element);
    }

    @Override
    public void resetPropertyValue(Object element) {
        setPropertyValue(
                element, feature.isMany() ? List.of() : feature.isUnsettable() ? null : feature.getDefaultValue());
    }

    @Override
    public void setPropertyValue(Object object, Object value) {
        if (feature.isMany()) {
            super.setPropertyValue(object, value);
            return;
        }
        var element = (EObject) object;
        String text = value instanceof EObject target ? Ids.of(target) : value == null ? "" : value.toString();
        Runnable change;
        try {
            change = new TextEdits(ScenarioEdits.scenarioOf(element)).prepare(element, feature, text);
        } catch (EditRefusedException refusal) {
            return;
        }
        EditingDomain domain = getEditingDomain(element);
        if (domain == null) {
            change.run();
        } else {
            domain.getCommandStack().execute(new RecordedEdit("Set " + Labels.label(feature), element, change));
        }
    }
}
