package org.haulberg.ui.transfer.internal;

import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.numbers.Numeral;

/** A field for a number that may be left empty. It reads numbers as the command line does. */
final class NumberField {
    private static final int WIDTH = 90;

    private final Text text;

    /** The hint tells what an empty field means. */
    NumberField(Composite row, String hint, String help, Runnable changed) {
        text = Rows.text(row, hint, WIDTH, changed);
        text.setToolTipText(help);
    }

    /** The number; an {@link IllegalArgumentException} with a sentence for the user if the text is none. */
    OptionalDouble value() {
        String typed = text.getText().strip();
        try {
            return typed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Numeral.alone(typed));
        } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException("'" + typed + "' " + refused.getMessage() + ".", refused);
        }
    }
}
