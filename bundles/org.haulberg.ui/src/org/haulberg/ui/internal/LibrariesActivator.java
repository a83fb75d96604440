package org.haulberg.ui.internal;

import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.eclipse.jface.util.Util;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Readies Eclipse Collections for NatTable, before any grid of Haulberg's is painted. The library looks its factories up
 * once, through the thread's class loader, which in OSGi does not see them; every grid would then stay blank.
 * <p>
 * On macOS it also makes AWT headless, as the product does everywhere. In a user's own Eclipse, drawing a chart would
 * otherwise start AWT's toolkit, which waits for the main thread that SWT holds.
 */
public final class LibrariesActivator implements BundleActivator {
    private static final String HEADLESS = "java.awt.headless";

    @Override
    public void start(BundleContext context) throws ClassNotFoundException {
        if (Util.isMac() && System.getProperty(HEADLESS) == null) {
            System.setProperty(HEADLESS, "true");
        }
        Thread thread = Thread.currentThread();
        ClassLoader former = thread.getContextClassLoader();
        thread.setContextClassLoader(IntLists.class.getClassLoader());
        try {
            for (Class<?> factory : new Class<?>[] {Lists.class, Maps.class, Sets.class}) {
                Class.forName(factory.getName(), true, factory.getClassLoader());
            }
        } finally {
            thread.setContextClassLoader(former);
        }
    }

    @Override
    public void stop(BundleContext context) {
        // Nothing was started.
    }
}
