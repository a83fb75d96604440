package org.haulberg.ui.study.internal.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.study.design.ChangeKind.Type;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.ui.widgets.Icons;

/**
 * Makes the form's widgets, each tied to one key of a section. A field carries its key as its data, for tests.
 *
 * @param edited   called after a value has changed
 * @param reshaped called after rows have come or gone, so that the form must be built again
 * @param offerer  keeps a list filled with the scenario's choices, which may arrive later
 */
record FormWidgets(Runnable edited, Runnable reshaped, Offerer offerer) {
    static final String PARAMETER_HELP =
            "TABLE.COLUMN for all elements, or TABLE.ID.COLUMN for one. End it in @3 or @3-6"
                    + " for those periods only.";

    /** Fills a list now and whenever the choices change. */
    interface Offerer {
        void offer(Combo list, Function<Choices, List<String>> items);
    }

    static Composite grid(Composite parent, int columns) {
        var grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 5).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    static void heading(Composite parent, String text) {
        Label heading = label(parent, text);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.fillDefaults().indent(0, 10).applyTo(heading);
    }

    static void help(Composite parent, String text) {
        var help = new Label(parent, SWT.WRAP);
        help.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(help);
    }

    static Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    static void labels(Composite parent, String... texts) {
        List.of(texts).forEach(text -> label(parent, text));
    }

    /** A line of text. An empty one leaves its key out, and shows the hint. */
    Text text(Composite parent, Section section, String key, int width, String hint) {
        var text = new Text(parent, SWT.BORDER);
        text.setText(section.text(key));
        text.setMessage(hint);
        text.addListener(SWT.Modify, event -> set(section, key, text.getText()));
        return sized(text, key, width);
    }

    /** Text that can be typed or picked from the scenario's choices. */
    Combo pick(Composite parent, Section section, String key, int width, Function<Choices, List<String>> items) {
        var list = new Combo(parent, SWT.DROP_DOWN);
        list.setText(section.text(key));
        offerer.offer(list, items);
        list.addListener(SWT.Modify, event -> {
            if (list.getData(DesignPage.FILLING) == null) {
                set(section, key, list.getText());
            }
        });
        return sized(scrollProof(list), key, width);
    }

    Combo parameter(Composite parent, Section section, String key) {
        return parameter(parent, section, key, Type.PARAMETER);
    }

    Combo parameter(Composite parent, Section section, String key, Type type) {
        Combo list = pick(parent, section, key, 44, choices -> choices.of(type));
        list.setToolTipText(PARAMETER_HELP);
        return list;
    }

    /** One of a few words, of which one holds when the key is left out. */
    Combo word(Composite parent, Section section, String key, List<String> words, String otherwise) {
        String now = section.text(key).isEmpty() ? otherwise : section.text(key);
        return choice(
                parent,
                key,
                words.stream().map(word -> word.replace('_', ' ')).toList(),
                words.indexOf(now),
                chosen -> set(section, key, words.get(chosen)));
    }

    static Combo choice(Composite parent, String key, List<String> items, int now, Consumer<Integer> chosen) {
        var list = new Combo(parent, SWT.READ_ONLY);
        list.setItems(items.toArray(String[]::new));
        list.select(now);
        list.setData(key);
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                chosen.accept(list.getSelectionIndex());
            }
        });
        return scrollProof(list);
    }

    Button add(Composite parent, String label, Runnable adding) {
        Button button = button(parent, label, adding);
        button.setImage(Icons.ADD.image());
        return button;
    }

    Button remove(Composite parent, String what, List<Section> items, Section item) {
        Button button = button(parent, "", () -> items.remove(item));
        button.setImage(Icons.REMOVE.image());
        button.setToolTipText("Remove this " + what);
        button.setData("remove " + what);
        return button;
    }

    /** A button that changes the form's rows. */
    Button button(Composite parent, String label, Runnable change) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> {
            change.run();
            reshaped.run();
        });
        return button;
    }

    /** A change's kind and an item's parameter hold their row together, so they stay even when empty. */
    private void set(Section section, String key, String text) {
        if (section.has(key) && (section.keys().get(0).equals(key) || key.equals(Keys.PARAMETER))) {
            section.put(key, text);
        } else {
            section.set(key, text);
        }
        edited.run();
    }

    /** The wheel must scroll the page, not change the value that happens to pass under the pointer. */
    private static Combo scrollProof(Combo list) {
        list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return list;
    }

    private static <C extends Control> C sized(C control, String key, int width) {
        control.setData(key);
        GridDataFactory.swtDefaults()
                .hint(new PixelConverter(control).convertWidthInCharsToPixels(width), SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
