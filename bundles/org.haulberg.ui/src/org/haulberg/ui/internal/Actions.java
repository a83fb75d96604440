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

    /** Returns a menu item with a tick, which runs {@code work} when it is switched. */
    public static Action toggle(String label, boolean checked, Runnable work) {
        Action action = of(label, null, work);
        action.setChecked(checked);
        return action;
    }

    /** Returns a label that shows the user's own text as it is: a menu reads {@code &} as a mnemonic, and {@code @} and tab as a key. */
    public static String literal(String text) {
        return text.replace("&", "&&").replaceAll("\\s", " ") + (text.contains("@") ? "@" : "");
    }
}
