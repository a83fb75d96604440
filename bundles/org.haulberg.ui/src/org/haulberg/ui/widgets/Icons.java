package org.haulberg.ui.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** Haulberg's icons. Each is drawn to be read on light and dark backgrounds, and comes at 100% and 200%. */
public enum Icons {
    NODE,
    ARC,
    TWO_WAY,
    PLANT,
    MARKET,
    CARRIER,
    ROUTE,
    HORIZON,
    SCENARIO,
    STUDY,
    SOLVE,
    STOP,
    LIVE,
    OPTIONS,
    TABLE,
    CHART,
    SUMMARY,
    EXPLANATION,
    CONVERGENCE,
    COMPARE,
    PIN,
    WHAT_IF,
    REPORT,
    EXPORT,
    IMPORT,
    OPEN,
    NEW,
    SAVE,
    UNDO,
    REDO,
    FIT,
    LAYOUT,
    FIND,
    ZOOM_IN,
    ZOOM_OUT,
    FLOWS,
    ADD,
    REMOVE,
    PREVIOUS,
    NEXT,
    WINDOW;

    /** Returns the icon, for actions and palette entries. */
    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, file)
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** Returns the icon as a shared image, which the caller must not dispose. Call it on the UI thread. */
    public Image image() {
        var registry = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + '.' + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
