package org.haulberg.ui.study.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.Option;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.parameter.Decimals;

/** The parts of the form that all kinds of study have: the name, the scenario, the notes and the solver. */
public final class GeneralForm {
    private final Composite parent;
    private final FormWidgets fields;
    private final Section root;

    GeneralForm(Composite parent, FormWidgets fields, Section root) {
        this.parent = parent;
        this.fields = fields;
        this.root = root;
    }

    /** Asks for a scenario file, starting in this folder. */
    public static Optional<Path> browse(Shell shell, Path folder) {
        var dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Choose the Scenario");
        dialog.setFilterExtensions(new String[] {"*.freight;*.xlsx;*.xlsm;*.xls;*.ods"});
        dialog.setFilterPath(folder.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    void subject(Path file, Runnable openScenario) {
        Composite rows = FormWidgets.grid(parent, 4);
        FormWidgets.label(rows, "Name:");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(3, 1)
                .hint(200, SWT.DEFAULT)
                .applyTo(fields.text(rows, root, Keys.NAME, 40, "the title of the report"));
        FormWidgets.label(rows, "Scenario:");
        Text scenario = fields.text(rows, root, Keys.SCENARIO, 40, "its path from this study's folder");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(scenario);
        push(
                rows,
                "Browse...",
                () -> browse(rows.getShell(), file.getParent())
                        .ifPresent(chosen -> scenario.setText(StudyFiles.reference(file, chosen))));
        push(rows, "Open", openScenario);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(FormWidgets.label(rows, "Notes:"));
        var notes = new Text(rows, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        notes.setText(root.text(Keys.NOTES));
        notes.addListener(SWT.Modify, event -> {
            root.set(Keys.NOTES, notes.getText().replace("\r\n", "\n").strip());
            fields.edited().run();
        });
        notes.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(3, 1)
                .hint(200, 3 * notes.getLineHeight())
                .applyTo(notes);
    }

    void solver() {
        List<SolverInfo> solvers = Solvers.installed().all();
        List<String> ids = solvers.stream().map(SolverInfo::id).toList();
        int now = ids.indexOf(root.text(Keys.SOLVER).isEmpty() ? Solvers.DEFAULT_ID : root.text(Keys.SOLVER));
        Composite row = FormWidgets.grid(parent, 5);
        FormWidgets.choice(
                row, Keys.SOLVER, solvers.stream().map(SolverInfo::name).toList(), now, chosen -> {
                    if (chosen != now) {
                        root.put(Keys.SOLVER, ids.get(chosen)).remove(Keys.OPTIONS);
                        fields.reshaped().run();
                    }
                });
        FormWidgets.label(row, "Gap:");
        fields.text(row, root, Keys.GAP, 10, Decimals.format(SolverChoice.DEFAULT.gap()));
        FormWidgets.label(row, "Seconds for one run, at most:");
        fields.text(row, root, Keys.TIME_LIMIT, 8, Decimals.format(SolverChoice.DEFAULT.timeLimit()));
        if (now >= 0 && !solvers.get(now).options().isEmpty()) {
            Composite options = FormWidgets.grid(parent, 3);
            for (Option<?> option : solvers.get(now).options()) {
                FormWidgets.label(options, option.name() + ":");
                fields.text(
                                options,
                                root.section(Keys.OPTIONS),
                                option.name(),
                                10,
                                String.valueOf(option.defaultValue()))
                        .setToolTipText(option.allowed());
                FormWidgets.help(options, option.description());
            }
        }
    }

    private static void push(Composite parent, String label, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
    }
}
