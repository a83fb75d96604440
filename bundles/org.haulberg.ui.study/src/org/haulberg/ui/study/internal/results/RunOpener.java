package org.haulberg.ui.study.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.design.Variants;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** Writes one run's scenario into the study's results folder, and opens it in the scenario editor. */
record RunOpener(IWorkbenchPage workbench, Control owner) {
    private static final String TITLE = "Open Run as Scenario";

    void ask(StudyPlan plan, int suggested, Path study) {
        boolean named = plan.study().design() instanceof Variants;
        var dialog = new InputDialog(
                owner.getShell(),
                TITLE,
                named ? "The variant's name:" : "The run's number, from 0 (the baseline) to " + (plan.size() - 1) + ":",
                named ? plan.label(suggested) : Integer.toString(suggested),
                text -> {
                    try {
                        plan.named(text);
                        return null;
                    } catch (IllegalArgumentException unknown) {
                        return unknown.getMessage();
                    }
                });
        if (dialog.open() == Window.OK) {
            open(plan, plan.named(dialog.getValue()), study);
        }
    }

    void open(StudyPlan plan, int run, Path study) {
        Shell shell = owner.getShell();
        Path folder = StudyFolder.beside(study);
        Job.create("Writing run " + run, monitor -> {
                    try {
                        Path file = write(FreightFiles.toBytes(plan.namedScenario(run)), folder, run);
                        Ui.later(() -> WorkspaceFiles.open(workbench, file));
                    } catch (IOException unwritten) {
                        FileChoice.tell(shell, TITLE, FileChoice.cannotWrite(folder, unwritten));
                    } catch (InputException | IllegalArgumentException misfit) {
                        FileChoice.tell(shell, TITLE, "This run has no scenario. " + misfit.getMessage());
                    }
                })
                .schedule();
    }

    /** A file of an earlier opening may have been edited since, so one that differs is left alone. */
    private static Path write(byte[] scenario, Path folder, int run) throws IOException {
        for (int attempt = 1; ; attempt++) {
            Path file = folder.resolve("run-" + run + (attempt == 1 ? "" : "-" + attempt) + ".freight");
            if (!Files.exists(file)) {
                AtomicFiles.write(file, scenario);
                return file;
            }
            if (Arrays.equals(scenario, Files.readAllBytes(file))) {
                return file;
            }
        }
    }
}
