package org.haulberg.ui.widgets;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.model.InputException;
import org.haulberg.ui.internal.Ui;

/** Asks where to write a file, starting in the folder used last, and writes it off the UI thread. */
public final class FileChoice {
    private static final String LAST_FOLDER = "lastFolder";

    /** Writes one file. */
    @FunctionalInterface
    public interface Writing {
        /** Writes to {@code target}, replacing what is there. */
        void to(Path target) throws IOException, InputException;
    }

    private FileChoice() {}

    /** Returns the folder that the user chose last, at first the home folder. */
    public static Path lastFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        Path last = Path.of(Ui.preferences().get(LAST_FOLDER, home.toString()));
        return Files.isDirectory(last) ? last : home;
    }

    /** Makes {@code folder} the start of the next file dialog. */
    public static void rememberFolder(Path folder) {
        Ui.remember(LAST_FOLDER, folder.toString());
    }

    /** Asks for a file to write, which gets the {@code ending} (without its dot) if the user leaves it out. */
    public static Optional<Path> toSave(Shell shell, String title, String name, String ending) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*." + ending});
        dialog.setFilterPath(lastFolder().toString());
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + '.' + ending);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }

        // The dialog keeps the ending in its field, so a name typed in full ends in it twice.
        String stem = chosen.replaceFirst("(?i)(\\." + ending + "){1,2}$", "");
        Path target = Path.of(chosen.length() == stem.length() + ending.length() + 1 ? chosen : stem + '.' + ending);
        if (!target.equals(Path.of(chosen))
                && Files.exists(target)
                && !MessageDialog.openConfirm(shell, title, target + " exists already. Replace it?")) {
            return Optional.empty();
        }
        rememberFolder(target.getParent());
        return Optional.of(target);
    }

    /** Asks for a file and writes it in the background. A dialog tells where it went, or why not. */
    public static void export(Shell shell, String title, String name, String ending, Writing writing) {
        toSave(shell, title, name, ending)
                .ifPresent(target -> Job.create("Writing " + target.getFileName(), monitor -> {
                            try {
                                writing.to(target);
                                ExportNotice.show(shell, title, target);
                            } catch (IOException e) {
                                tell(shell, title, cannotWrite(target, e));
                            } catch (InputException e) {
                                tell(shell, title, e.getMessage());
                            }
                        })
                        .schedule());
    }

    /** Shows an error in a dialog, from any thread. */
    public static void tell(Shell shell, String title, String error) {
        Ui.later(() -> MessageDialog.openError(shell.isDisposed() ? null : shell, title, error));
    }

    /** Says in plain words why {@code target} could not be written. */
    public static String cannotWrite(Path target, IOException failure) {
        String cause = failure.getMessage();
        if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof NoSuchFileException) {
            cause = "its folder does not exist";
        }
        return "Cannot write " + target + ": " + cause;
    }
}
