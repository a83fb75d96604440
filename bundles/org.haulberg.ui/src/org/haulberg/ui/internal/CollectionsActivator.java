package org.haulberg.ui.internal;

import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Readies Eclipse Collections for NatTable, before any grid of Haulberg's is painted. The library looks its factories up
 * once, through the thread's class loader, which in OSGi does not see them; every grid would then stay blank.
 */
public final class CollectionsActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) throws ClassNotFoundException {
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
