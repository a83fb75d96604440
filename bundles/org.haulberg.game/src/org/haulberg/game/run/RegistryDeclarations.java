package org.haulberg.game.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Reads the solvers from Eclipse's extension registry. No other class here refers to Eclipse or OSGi. */
final class RegistryDeclarations {
    private RegistryDeclarations() {}

    static List<Declaration> read(List<String> problems) {
        List<Declaration> declarations = new ArrayList<>();
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry == null) {
            problems.add("Solvers cannot be found, because bundle org.eclipse.equinox.registry has not been started.");
            return declarations;
        }
        for (IConfigurationElement element : registry.getConfigurationElementsFor(Declaration.POINT)) {
            if (element.getName().equals("solver")) {
                String bundle = element.getContributor().getName();
                IConfigurationElement[] description = element.getChildren("description");
                declarations.add(new Declaration(
                        bundle,
                        element.getAttribute("id"),
                        element.getAttribute("name"),
                        description.length == 0 ? null : description[0].getValue(),
                        version(bundle),
                        () -> element.createExecutableExtension("class")));
            }
        }
        return declarations;
    }

    private static String version(String symbolicName) {
        BundleContext context = FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
        for (Bundle bundle : context == null ? new Bundle[0] : context.getBundles()) {
            if (symbolicName.equals(bundle.getSymbolicName()) && bundle.getState() != Bundle.INSTALLED) {
                return bundle.getVersion().toString();
            }
        }
        return "";
    }
}
