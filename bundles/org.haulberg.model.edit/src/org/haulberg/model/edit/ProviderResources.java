package org.haulberg.model.edit;

import org.eclipse.emf.common.util.DelegatingResourceLocator;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.edit.EMFEditPlugin;

/**
 * The generated providers' icons, which are the workbench's. Their texts come from the metamodels, through
 * {@link CheckedProperty} and {@link ElementLabel}, so there is no file of strings to keep in step.
 */
public final class ProviderResources extends DelegatingResourceLocator {
    /** The instance that generated code asks for. */
    public static final ProviderResources INSTANCE = new ProviderResources();

    private ProviderResources() {}

    /** Takes the generated keys, such as {@code full/obj16/Node}. */
    @Override
    public Object getImage(String key) {
        String icon = switch (key.substring(key.lastIndexOf('/') + 1)) {
            case "Scenario" -> "scenario";
            case "Network" -> "layout";
            case "Node" -> "node";
            case "Arc", "Tariff" -> "arc";
            case "Route" -> "route";
            case "Carrier" -> "carrier";
            case "Rivalry" -> "two-way";
            case "Plant" -> "plant";
            case "Market" -> "market";
            case "Horizon", "PlantPeriod", "MarketPeriod", "CarrierPeriod" -> "horizon";
            case "LaneCost", "SourcingShare" -> "flows";
            default -> null;
        };
        return icon == null
                ? EMFEditPlugin.INSTANCE.getImage(key)
                : URI.createPlatformPluginURI("org.haulberg.ui/icons/" + icon + ".png", true);
    }

    @Override
    public String getString(String key, boolean translate) {
        return key;
    }

    @Override
    protected ResourceLocator getPrimaryResourceLocator() {
        return null;
    }

    @Override
    protected ResourceLocator[] getDelegateResourceLocators() {
        return new ResourceLocator[0];
    }
}
