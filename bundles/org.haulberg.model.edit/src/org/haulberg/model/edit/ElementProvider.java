package org.haulberg.model.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.haulberg.model.editing.ScenarioEdits;

/** The base of the generated providers. It keeps EMF's generic edits from making a scenario that cannot be saved. */
public class ElementProvider extends ItemProviderAdapter {
    /** A provider made by {@code factory}. */
    public ElementProvider(AdapterFactory factory) {
        super(factory);
    }

    @Override
    protected ItemPropertyDescriptor createItemPropertyDescriptor(
            AdapterFactory factory,
            ResourceLocator locator,
            String name,
            String description,
            EStructuralFeature feature,
            boolean settable,
            boolean multiLine,
            boolean sortChoices,
            Object image,
            String category,
            String[] filterFlags) {
        return new CheckedProperty(factory, feature, image);
    }

    /** Children are removed with their dependants. The network and the horizon stay. */
    @Override
    protected Command factorRemoveCommand(EditingDomain domain, CommandParameter parameter) {
        return deletion(parameter.getEOwner(), parameter.getCollection());
    }

    @Override
    protected Command createRemoveCommand(
            EditingDomain domain, EObject owner, EStructuralFeature feature, Collection<?> elements) {
        return isContainment(feature) ? deletion(owner, elements) : new RemoveCommand(domain, owner, feature, elements);
    }

    /** A pasted or dropped element would repeat an id, or point into another scenario. */
    @Override
    protected Command factorAddCommand(EditingDomain domain, CommandParameter parameter) {
        return UnexecutableCommand.INSTANCE;
    }

    private static boolean isContainment(EStructuralFeature feature) {
        return feature instanceof EReference reference && reference.isContainment();
    }

    private static Command deletion(EObject owner, Collection<?> selected) {
        List<EObject> children = selected.stream()
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .filter(child -> child.eContainer() == owner
                        && child.eContainmentFeature().isMany())
                .toList();
        return children.isEmpty() || children.size() < selected.size()
                ? UnexecutableCommand.INSTANCE
                : new RecordedEdit("Delete", owner, () -> ScenarioEdits.delete(children));
    }
}
