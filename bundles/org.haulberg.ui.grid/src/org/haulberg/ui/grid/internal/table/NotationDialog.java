package org.haulberg.ui.grid.internal.table;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.numbers.Numeral;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** Asks which of its two values a pasted number has. */
final class NotationDialog {
    private NotationDialog() {}

    static Optional<Notation> ask(Shell parent, String example, Notation likeliest) throws EditRefusedException {
        Numeral numeral = Numeral.of(example);
        Notation[] choices = Notation.values();
        int answer = new MessageDialog(
                        parent,
                        "Paste",
                        null,
                        "Which number is \"" + Labels.brief(example) + "\"?\n\nIts point or comma can mark decimals or"
                                + " separate thousands. Your answer holds for all that you are pasting.",
                        MessageDialog.QUESTION,
                        likeliest.ordinal(),
                        label(numeral, choices[0]),
                        label(numeral, choices[1]),
                        IDialogConstants.CANCEL_LABEL)
                .open();
        if (answer < 0 || answer >= choices.length) {
            throw new EditRefusedException("Nothing was pasted.");
        }
        return Optional.of(choices[answer]);
    }

    private static String label(Numeral numeral, Notation notation) {
        return Numbers.format(numeral.value(notation))
                + (notation == Notation.DECIMAL_POINT ? " (decimal &point)" : " (decimal &comma)");
    }
}
