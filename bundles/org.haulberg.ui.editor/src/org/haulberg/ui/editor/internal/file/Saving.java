package org.haulberg.ui.editor.internal.file;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.widgets.Background;
import org.haulberg.ui.widgets.FileChoice;

/** Saves a scenario, and first asks before it would replace what someone else wrote. */
public final class Saving {
    private static final String TITLE = "Save Scenario";
    private static final int MANY_ARCS = 5000;

    private final Shell shell;
    private final Scenario scenario;

    /** How a save ended. */
    public enum Outcome {
        SAVED,
        NOT_SAVED,
        SAVE_ELSEWHERE
    }

    /** Prepares to save the scenario, with dialogs over the shell. */
    public Saving(Shell shell, Scenario scenario) {
        this.shell = shell;
        this.scenario = scenario;
    }

    /** Saves to the file that the scenario came from. */
    public Outcome save(ScenarioFile file) {
        Optional<Optional<DiskState>> disk = run(file, file::readIfChanged);
        if (disk.isEmpty()) {
            return Outcome.NOT_SAVED;
        }
        DiskState other = disk.get().filter(DiskState::exists).orElse(null);
        String name = file.handle().getName();
        if (other != null && other.damaged()) {
            int choice = MessageDialog.open(
                    MessageDialog.WARNING,
                    shell,
                    TITLE,
                    name + " was changed on disk and cannot be read now, so it is not overwritten.\n\n"
                            + other.refusal().problems().get(0),
                    SWT.NONE,
                    "Save &As...",
                    "Cancel");
            return choice == 0 ? Outcome.SAVE_ELSEWHERE : Outcome.NOT_SAVED;
        }
        if (other != null) {
            int choice = MessageDialog.open(
                    MessageDialog.WARNING,
                    shell,
                    TITLE,
                    name + " was changed on disk after it was opened here. Saving would overwrite those changes.",
                    SWT.NONE,
                    "Save &As...",
                    "&Overwrite",
                    "Cancel");
            if (choice != 1) {
                return choice == 0 ? Outcome.SAVE_ELSEWHERE : Outcome.NOT_SAVED;
            }
        }
        return write(file) ? Outcome.SAVED : Outcome.NOT_SAVED;
    }

    /** Writes the file, whatever it holds. Tells the user why if that fails. */
    public boolean write(ScenarioFile file) {
        Optional<String> failure = run(file, () -> attempt(file));
        failure.filter(message -> !message.isEmpty())
                .ifPresent(
                        message -> MessageDialog.openError(shell, TITLE, "The scenario was not saved.\n\n" + message));
        return failure.filter(String::isEmpty).isPresent();
    }

    /** Returns why the write failed, or an empty text. */
    private String attempt(ScenarioFile file) {
        try {
            file.write(scenario);
            return "";
        } catch (InputException e) {
            return e.problems().stream().limit(10).map(Problem::toString).collect(Collectors.joining("\n"));
        } catch (IOException e) {
            return FileChoice.cannotWrite(file.path(), e);
        }
    }

    private <T> Optional<T> run(ScenarioFile file, Supplier<T> work) {
        boolean quick = file.small() && scenario.getNetwork().getArcs().size() < MANY_ARCS;
        return quick
                ? Optional.of(work.get())
                : Background.await("Saving " + file.handle().getName(), cancelled -> work.get());
    }
}
