package org.haulberg.ui.study.internal.form;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.haulberg.model.InputException;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.ui.study.internal.Panels;

/** Shows a study's text as a form, and hands back new text after each edit. The text stays the only state. */
public final class DesignPage {
    /** Marks a list that is being refilled, which is no edit. */
    static final String FILLING = "filling";

    private final ScrolledComposite scroller;
    private final Consumer<String> writer;
    private final Runnable openScenario;
    private final Map<Combo, Function<Choices, List<String>>> lists = new LinkedHashMap<>();
    private Choices choices = Choices.NONE;
    private Composite body;
    private Path file;
    private String shown;

    /** An empty page, which gives the text of each edit to the writer. */
    public DesignPage(Composite parent, Consumer<String> writer, Runnable openScenario) {
        this.writer = writer;
        this.openScenario = openScenario;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    /** The page's widget. */
    public Control control() {
        return scroller;
    }

    /** Shows this text of this file, unless it does so already. */
    public void show(String text, Path studyFile) {
        if (!text.equals(shown) || !studyFile.equals(file)) {
            shown = text;
            file = studyFile;
            build();
        }
    }

    /** Refills the lists, and leaves what has been typed. */
    public void offer(Choices offered) {
        if (!offered.equals(choices)) {
            choices = offered;
            lists.forEach(this::fill);
        }
    }

    private void build() {
        Point origin = scroller.getOrigin();
        Composite old = body;
        int focus =
                old == null ? -1 : inputs(old).toList().indexOf(old.getDisplay().getFocusControl());
        lists.clear();
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(8, 6).applyTo(body);
        try {
            fill(StudyFiles.parse(shown, file.getFileName().toString()));
        } catch (InputException unreadable) {
            FormWidgets.help(body, "The form cannot show this file. Mend it on the Source page.");
        }
        Panels.follow(body);
        scroller.setContent(body);
        if (old != null) {
            old.dispose();
        }
        fit();
        body.layout(true, true);
        scroller.setOrigin(origin);
        List<Control> inputs = inputs(body).toList();
        if (focus >= 0
                && (inputs.isEmpty()
                        || !inputs.get(Math.min(focus, inputs.size() - 1)).setFocus())) {
            body.forceFocus();
        }
    }

    private void fill(Section root) {
        Runnable edited = () -> {
            shown = StudyFiles.format(root);
            writer.accept(shown);
        };
        // A widget must outlive its own event.
        var fields = new FormWidgets(
                edited,
                () -> {
                    edited.run();
                    scroller.getDisplay().asyncExec(() -> {
                        if (!scroller.isDisposed()) {
                            build();
                        }
                    });
                },
                (list, items) -> {
                    lists.put(list, items);
                    fill(list, items);
                });
        var general = new GeneralForm(body, fields, root);
        general.subject(file, openScenario);
        FormWidgets.heading(body, "What to vary");
        StudyKind kind = StudyKind.of(root);
        Composite row = FormWidgets.grid(body, 2);
        FormWidgets.choice(
                row,
                "kind",
                Arrays.stream(StudyKind.values()).map(StudyKind::label).toList(),
                kind.ordinal(),
                chosen -> {
                    if (chosen != kind.ordinal()) {
                        StudyKind.values()[chosen].start(root);
                        fields.reshaped().run();
                    }
                });
        FormWidgets.label(row, kind.purpose());
        var forms = new DesignForms(body, fields);
        switch (kind) {
            case SWEEP -> forms.sweep(root.list(Keys.SWEEP));
            case TORNADO -> forms.tornado(root.section(Keys.TORNADO));
            case MONTE_CARLO -> forms.monteCarlo(root.section(Keys.MONTE_CARLO));
            case MERGER_SCREEN -> forms.mergerScreen(root.section(Keys.MERGER_SCREEN));
            default -> new VariantsForm(body, fields).build(root.list(Keys.VARIANTS));
        }
        FormWidgets.heading(body, "Solver");
        general.solver();
    }

    private void fill(Combo list, Function<Choices, List<String>> items) {
        refill(list, items.apply(choices));
    }

    /** Gives a list other items, and leaves what has been typed. */
    static void refill(Combo list, List<String> items) {
        String[] wanted = items.toArray(String[]::new);
        if (!Arrays.equals(wanted, list.getItems())) {
            String text = list.getText();
            list.setData(FILLING, true);
            list.setItems(wanted);
            list.setText(text);
            list.setData(FILLING, null);
        }
    }

    private void fit() {
        if (body != null) {
            int width = Math.max(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, scroller.getClientArea().width);
            scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, body.computeSize(width, SWT.DEFAULT).y);
        }
    }

    /** The fields and buttons, in the order of the page. */
    private static Stream<Control> inputs(Control part) {
        if (part instanceof Combo || !(part instanceof Composite group)) {
            return part instanceof Label ? Stream.empty() : Stream.of(part);
        }
        return Stream.of(group.getChildren()).flatMap(DesignPage::inputs);
    }
}
