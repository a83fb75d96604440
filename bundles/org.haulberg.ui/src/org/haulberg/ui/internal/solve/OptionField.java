package org.haulberg.ui.internal.solve;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.game.solver.Option;
import org.haulberg.model.text.Numbers;

/** A row of name, control and help for an option that a solver declares. The option's type decides the control. */
final class OptionField {
    private final String solver;
    private final Option<?> option;
    private final Supplier<String> reader;
    private final Consumer<Object> writer;

    /** Adds the row to {@code parent}, a grid of three columns. */
    OptionField(Composite parent, String solver, Option<?> option, Runnable changed) {
        this.solver = solver;
        this.option = option;
        var name = new Label(parent, SWT.NONE);
        name.setText(option.name().replace("&", "&&") + ':');
        GridDataFactory.swtDefaults()
                .hint(Math.max(110, name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(name);
        Control control;
        if (option instanceof Option.Flag) {
            var box = new Button(parent, SWT.CHECK);
            reader = () -> Boolean.toString(box.getSelection());
            writer = value -> box.setSelection(Boolean.TRUE.equals(value));
            control = box;
        } else if (option instanceof Option.Choice choice) {
            var list = new Combo(parent, SWT.READ_ONLY);
            list.setItems(choice.choices().toArray(String[]::new));
            reader = list::getText;
            writer = value -> list.setText(value.toString());
            control = list;
        } else {
            var text = new Text(parent, SWT.BORDER);
            text.addListener(SWT.FocusIn, event -> text.selectAll());
            reader = () -> text.getText().strip();
            writer = value -> text.setText(value instanceof Double real ? Numbers.format(real) : value.toString());
            control = text;
        }
        writer.accept(SolverSettings.value(solver, option));
        control.setData(option);
        control.setToolTipText("Allowed: " + option.allowed());
        control.addListener(SWT.Modify, event -> changed.run());
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(control);
        var help = new Label(parent, SWT.WRAP);
        help.setText(option.description().replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(380, SWT.DEFAULT)
                .applyTo(help);
    }

    /** Returns why the entry is not allowed. */
    Optional<String> problem() {
        try {
            option.parse(reader.get());
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage());
        }
    }

    void restoreDefault() {
        writer.accept(option.defaultValue());
    }

    void store() {
        SolverSettings.set(solver, option, reader.get());
    }
}
