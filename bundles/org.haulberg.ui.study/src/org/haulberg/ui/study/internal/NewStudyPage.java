package org.haulberg.ui.study.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.ui.study.internal.form.GeneralForm;
import org.haulberg.ui.study.internal.form.StudyKind;
import org.haulberg.ui.widgets.FileChoice;

/** Asks for a study's scenario, kind and file name. The name follows the other two until the user types one. */
final class NewStudyPage extends WizardPage {
    private final String firstScenario;
    private StudyKind kind = StudyKind.SWEEP;
    private Text scenario;
    private Text name;
    private String suggested = "";

    NewStudyPage(String scenario) {
        super("study", "Study", null);
        firstScenario = scenario;
        setDescription("A study solves a scenario many times, with changes. Its file goes beside the scenario.");
    }

    @Override
    public void createControl(Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 8).applyTo(body);
        new Label(body, SWT.NONE).setText("&Scenario:");
        scenario = new Text(body, SWT.BORDER);
        scenario.setText(firstScenario);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(scenario);
        var browse = new Button(body, SWT.PUSH);
        browse.setText("B&rowse...");
        browse.addListener(
                SWT.Selection,
                event -> GeneralForm.browse(getShell(), FileChoice.lastFolder())
                        .ifPresent(path -> scenario.setText(path.toString())));
        for (StudyKind each : StudyKind.values()) {
            var choice = new Button(body, SWT.RADIO);
            choice.setText(each.label());
            choice.setSelection(each == kind);
            choice.addListener(SWT.Selection, event -> {
                kind = choice.getSelection() ? each : kind;
                suggest();
            });
            var purpose = new Label(body, SWT.NONE);
            purpose.setText(each.purpose());
            GridDataFactory.swtDefaults().span(2, 1).applyTo(purpose);
        }
        new Label(body, SWT.NONE).setText("File &name:");
        name = new Text(body, SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
        scenario.addListener(SWT.Modify, event -> suggest());
        name.addListener(SWT.Modify, event -> validate());
        suggest();
        setErrorMessage(null);
        setControl(body);
    }

    StudyKind kind() {
        return kind;
    }

    Path scenario() {
        return Path.of(scenario.getText().strip()).toAbsolutePath();
    }

    Path target() {
        String typed = name.getText().strip();
        return scenario().resolveSibling(typed.endsWith(StudyFiles.ENDING) ? typed : typed + StudyFiles.ENDING);
    }

    private void suggest() {
        if (name.getText().equals(suggested) && hasScenario()) {
            String stem = String.valueOf(scenario().getFileName()).replaceFirst("\\.(freight|xlsx|xlsm|xls|ods)$", "")
                    + "-" + kind.label().toLowerCase(Locale.ROOT).replace(' ', '-');
            suggested = stem + StudyFiles.ENDING;
            for (int number = 2; Files.exists(scenario().resolveSibling(suggested)); number++) {
                suggested = stem + "-" + number + StudyFiles.ENDING;
            }
            name.setText(suggested);
        }
        validate();
    }

    private void validate() {
        String problem = null;
        if (!hasScenario()) {
            problem = "Choose a scenario: a .freight file, a workbook or a folder of tables.";
        } else if (!name.getText().strip().matches("[^\\\\/:*?\"<>|\\p{Cntrl}]+")) {
            problem = "Give the study a file name, without any of \\ / : * ? \" < > |";
        } else if (Files.exists(target())) {
            problem = target() + " exists already.";
        }
        setErrorMessage(problem);
        setPageComplete(problem == null);
    }

    private boolean hasScenario() {
        try {
            return !scenario.getText().isBlank() && Files.exists(scenario());
        } catch (InvalidPathException unusable) {
            return false;
        }
    }
}
