package org.haulberg.ui.transfer.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.numbers.Notation;

/** The code page and the decimal mark, for files that do not show them, and a button to read the files again. */
final class TextChoices {
    private static final String DETECT = "As the files show";
    private static final List<String> CODE_PAGES = List.of(
            DETECT,
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-MacRoman",
            "IBM850",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");

    private final Combo codePage;
    private final Combo decimalMark;

    TextChoices(Composite parent, Runnable changed) {
        Composite row = Rows.row(parent, "Code pa&ge:", 4);
        codePage = Rows.choice(
                row,
                CODE_PAGES.stream()
                        .filter(name -> name.equals(DETECT) || Charset.isSupported(name))
                        .toList(),
                changed);
        Rows.label(row, "&Decimal mark:");
        decimalMark = decimalMark(row, DETECT, changed);
        Rows.button(row, SWT.PUSH, "&Read Again", changed)
                .setToolTipText("Reads the files again, after you have mended them.");
    }

    ReadOptions options() {

        return new ReadOptions(
                codePage.getSelectionIndex() < 1 ? Optional.empty() : Optional.of(Charset.forName(codePage.getText())),
                chosenMark(decimalMark));
    }

    /** A list of the decimal marks, whose first item leaves it to the numbers. */
    static Combo decimalMark(Composite row, String undecided, Runnable changed) {
        return Rows.choice(row, List.of(undecided, "Point, as in 1,234.5", "Comma, as in 1.234,5"), changed);
    }

    static void select(Combo list, Notation notation) {
        list.select(notation == Notation.DECIMAL_POINT ? 1 : 2);
    }

    static Optional<ReadOptions.DecimalMark> chosenMark(Combo list) {
        int mark = list.getSelectionIndex();
        return mark < 1
                ? Optional.empty()
                : Optional.of(mark == 1 ? ReadOptions.DecimalMark.POINT : ReadOptions.DecimalMark.COMMA);
    }
}
