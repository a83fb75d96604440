package org.haulberg.model.edit;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.DecoratorAdapterFactory;
import org.eclipse.emf.edit.provider.IItemProviderDecorator;
import org.haulberg.model.carriers.provider.CarriersItemProviderAdapterFactory;
import org.haulberg.model.horizon.provider.HorizonItemProviderAdapterFactory;
import org.haulberg.model.network.provider.NetworkItemProviderAdapterFactory;
import org.haulberg.model.scenario.provider.ScenarioItemProviderAdapterFactory;

/** The item providers of all four metamodels: labels, icons, children and properties for any EMF tool. */
public final class ItemProviders extends DecoratorAdapterFactory {
    /** Made by EMF, from plugin.xml. */
    public ItemProviders() {
        super(null);
        AdapterFactory[] generated = {
            new ScenarioItemProviderAdapterFactory(),
            new NetworkItemProviderAdapterFactory(),
            new CarriersItemProviderAdapterFactory(),
            new HorizonItemProviderAdapterFactory()
        };
        setDecoratedAdapterFactory(new ComposedAdapterFactory(generated) {
            /** So that an element shown as a property's value has the same label as elsewhere. */
            @Override
            public ComposeableAdapterFactory getRootAdapterFactory() {
                return ItemProviders.this.getRootAdapterFactory();
            }
        });
    }

    @Override
    protected IItemProviderDecorator createItemProviderDecorator(Object target, Object type) {
        return new ElementLabel(this);
    }
}
