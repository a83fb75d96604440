package org.haulberg.ui.editor.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.widgets.Icons;

/** Makes actions from lambdas, and binds them to the workbench's commands. */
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

    /**
     * Lets the actions handle their commands from when the control gets the focus until another control does. A text
     * field in the same part thus keeps its own Copy, Paste and Delete.
     */
    public static void bindWhileFocused(IServiceLocator site, Control control, List<IAction> actions) {
        IHandlerService service = site.getService(IHandlerService.class);
        List<IHandlerActivation> active = new ArrayList<>();
        Runnable release = () -> {
            service.deactivateHandlers(active);
            active.forEach(activation -> activation.getHandler().dispose());
            active.clear();
        };
        Listener onFocus = event -> {
            if (event.widget != control) {
                release.run();
            } else if (active.isEmpty()) {
                actions.forEach(action ->
                        active.add(service.activateHandler(action.getActionDefinitionId(), new ActionHandler(action))));
            }
        };
        control.getDisplay().addFilter(SWT.FocusIn, onFocus);
        control.addDisposeListener(event -> {
            event.display.removeFilter(SWT.FocusIn, onFocus);
            release.run();
        });
    }
}
