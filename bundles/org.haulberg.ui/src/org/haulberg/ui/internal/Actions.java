package org.haulberg.ui.internal;

import org.eclipse.jface.action.Action;
import org.haulberg.ui.widgets.Icons;

/** Makes actions from lambdas. */
public final class Actions {
    private Actions() {}

    /** Returns an action that runs {@code work}; {@code icon} may be null. */
    public static Action of(String label, Icons icon, Runnable work) {
        var action = new Action(label, icon == null ? null : icon.descriptor()) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setToolTipText(label.replace("&", "").replace("...", ""));
        return action;
    }
}
