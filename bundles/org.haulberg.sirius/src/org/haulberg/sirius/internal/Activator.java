package org.haulberg.sirius.internal;

import org.eclipse.emf.ecore.EValidator;
import org.haulberg.model.scenario.ScenarioPackage;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint and its validation. It calls Sirius by reflection, since the build has no Sirius. */
public final class Activator implements BundleActivator {
    /** The viewpoint's file. Users' .aird files store this path, so it must never change. */
    static final String DESCRIPTION = "org.haulberg.sirius/description/haulberg.odesign";

    @Override
    public void start(BundleContext context) throws ReflectiveOperationException {
        EValidator.Registry.INSTANCE.put(ScenarioPackage.eINSTANCE, new ScenarioDiagnostics());
        Class<?> registry = Class.forName("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
        registry.getMethod("registerFromPlugin", String.class)
                .invoke(registry.getMethod("getInstance").invoke(null), DESCRIPTION);
    }

    @Override
    public void stop(BundleContext context) {
        EValidator.Registry.INSTANCE.remove(ScenarioPackage.eINSTANCE);
    }
}
