package org.haulberg.ui.editor.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.widgets.Icons;

/** Makes actions from lambdas. */
public final class Actions {
    private Actions() {}

    /** A plain action. */
    public static IAction of(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** An action with an icon, whose tool tip is its text. */
    public static IAction of(String text, Icons icon, Runnable work) {
        IAction action = of(text, work);
        action.setImageDescriptor(icon.descriptor());
        action.setToolTipText(Action.removeMnemonics(text));
        return action;
    }

    /** An action that is on or off. */
    public static IAction toggle(String text, boolean on, Consumer<Boolean> work) {
        IAction action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                work.accept(isChecked());
            }
        };
        action.setChecked(on);
        return action;
    }

    /** One of several choices; the work runs when it is chosen. */
    public static IAction radio(String text, boolean chosen, Runnable work) {
        IAction action = new Action(text, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    work.run();
                }
            }
        };
        action.setChecked(chosen);
        return action;
    }

    /** An action that stands for a workbench command, whose key a menu shows beside it. */
    public static IAction command(String commandId, String text, Runnable work) {
        IAction action = of(text, work);
        action.setActionDefinitionId(commandId);
        return action;
    }

    /** A user's text, made safe for a menu, which would read {@code &} as a mnemonic and {@code @} as a key. */
    public static String literal(String text) {
        String escaped = Labels.brief(text).replace("&", "&&");
        return escaped.contains("@") ? escaped + "@" : escaped;
    }
}
