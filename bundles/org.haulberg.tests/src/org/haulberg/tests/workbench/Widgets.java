package org.haulberg.tests.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Finds and presses the controls of a dialog. */
final class Widgets {
    private Widgets() {}

    static <C extends Control> List<C> all(Control root, Class<C> type) {
        return within(root).filter(type::isInstance).map(type::cast).toList();
    }

    static Button button(Control root, String label) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    static void press(Control root, String label) {
        button(root, label).notifyListeners(SWT.Selection, new Event());
    }

    private static Stream<Control> within(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(Widgets::within))
                : Stream.of(control);
    }
}
