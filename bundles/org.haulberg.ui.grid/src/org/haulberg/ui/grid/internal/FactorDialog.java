package org.haulberg.ui.grid.internal;

import java.util.OptionalDouble;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.TypedText;

/** Asks for a number to multiply by. */
public final class FactorDialog {
    private FactorDialog() {}

    /** The factor, unless the user cancels. */
    public static OptionalDouble ask(Shell shell, String title, String request) {
        var dialog = new InputDialog(
                shell,
                title,
                request,
                "1.1",
                text -> factor(text).isPresent() ? null : "Enter a number, such as 1.1 or 90%.");
        return dialog.open() == Window.OK ? factor(dialog.getValue()) : OptionalDouble.empty();
    }

    private static OptionalDouble factor(String text) {
        try {
            return OptionalDouble.of(TypedText.number(text));
        } catch (EditRefusedException notANumber) {
            return OptionalDouble.empty();
        }
    }
}
