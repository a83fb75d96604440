package org.haulberg.ui.internal.whatif;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.haulberg.model.numbers.Numeral;

/** Asks for the details of a what-if that a menu cannot list. */
final class WhatIfPrompts {

    private static final String TITLE = "What If";

    private WhatIfPrompts() {}

    /** Asks for a percentage, and returns it as a factor. */
    static OptionalDouble factor(String noun) {
        var dialog = new InputDialog(
                shell(),
                TITLE,
                noun + ": the change in percent, such as 15 or -5",
                "15",
                text -> Double.isFinite(percent(text)) && percent(text) >= -100
                        ? null
                        : "Enter a number from -100 up.");
        if (dialog.open() != Window.OK) {
            return OptionalDouble.empty();
        }
        // In decimals, so that 10% is the 1.1 that the command line reads.
        return OptionalDouble.of(BigDecimal.valueOf(percent(dialog.getValue()))
                .movePointLeft(2)
                .add(BigDecimal.ONE)
                .doubleValue());
    }

    /** Asks with which of the {@code others} a carrier merges. */
    static Optional<List<String>> partners(String carrier, List<String> others) {
        var dialog = new ElementListSelectionDialog(shell(), new LabelProvider());
        dialog.setTitle(TITLE);
        dialog.setMessage(carrier.replace("&", "&&") + " merges with:");
        dialog.setElements(others.toArray());
        dialog.setMultipleSelection(true);
        dialog.setHelpAvailable(false);
        return dialog.open() == Window.OK
                ? Optional.of(
                        Arrays.stream(dialog.getResult()).map(String::valueOf).toList())
                : Optional.empty();
    }

    private static double percent(String text) {
        return Numeral.alone(text.replace("%", "").strip());
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
