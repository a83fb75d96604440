package org.haulberg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The bundles fit together inside OSGi, which the plain tests cannot show. */
class BundlesTest {
    @Test
    void everyBundleOfOursIsResolved() {
        Bundle[] installed =
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles();
        List<Bundle> ours = Arrays.stream(installed)
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.haulberg."))
                .toList();
        assertTrue(ours.stream().anyMatch(bundle -> bundle.getSymbolicName().equals("org.haulberg.game")));
        assertEquals(
                List.of(),
                ours.stream()
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .toList());
    }
}
