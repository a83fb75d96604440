package org.haulberg.ui.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.session.WorkspaceFiles;

/** At the start, offers the unsaved edits of a workbench that did not close properly. */
public final class RecoveryOffer implements IStartup {
    private static final String TITLE = "Recover Unsaved Edits";
    private static final int RECOVER = 0;
    private static final int DISCARD = 1;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMMM, HH:mm:ss", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    /** The readable copies that an earlier run left behind. The others stay where they are. */
    public static List<RecoveryFile> pending() {
        List<RecoveryFile> copies = new ArrayList<>();
        try {
            for (Path path : RecoveryFolder.current().leftBehind()) {
                try {
                    copies.add(RecoveryFile.read(path));
                } catch (IOException e) {
                    Ui.log().warn(e.getMessage(), e);
                }
            }
        } catch (IOException e) {
            Ui.log().warn("The recovery copies could not be listed", e);
        }
        return copies;
    }

    @Override
    public void earlyStartup() {
        List<RecoveryFile> copies = pending();
        if (!copies.isEmpty()) {
            Ui.later(() ->
                    offer(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), copies));
        }
    }

    /** Asks whether to recover the copies. Those that are neither recovered nor discarded are offered at the next start. */
    public static void offer(IWorkbenchPage page, List<RecoveryFile> copies) {
        Shell shell = page.getWorkbenchWindow().getShell();
        int choice = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                TITLE,
                "Haulberg did not close properly, and these files had unsaved edits:\n\n"
                        + copies.stream().map(RecoveryOffer::describe).collect(Collectors.joining("\n\n"))
                        + "\n\nRecovering opens them with the edits. A file changes only when you save it.",
                SWT.NONE,
                "&Recover",
                "&Discard the Edits",
                "Ask &Next Time");
        for (RecoveryFile copy : copies) {
            try {
                if (choice == RECOVER) {
                    recover(page, copy);
                } else if (choice == DISCARD) {
                    Files.deleteIfExists(copy.path());
                }
            } catch (IOException e) {
                MessageDialog.openError(
                        shell,
                        TITLE,
                        copy.original() + "\n\n" + e.getMessage() + "\n\nThe edits are kept in " + copy.path());
            }
        }
    }

    private static String describe(RecoveryFile copy) {
        String when;
        try {
            when = "Edited on " + TIME.format(copy.written()) + ".";
        } catch (IOException gone) {
            when = "";
        }
        String since = !Files.exists(copy.original())
                ? " The file is gone, so the edits open as a new file."
                : copy.originalChanged() ? " The file has changed on disk since." : "";
        return copy.original().toString().replace("&", "&&") + "\n" + when + since;
    }

    private static void recover(IWorkbenchPage page, RecoveryFile copy) throws IOException {
        if (!Files.exists(copy.original())) {
            Path file = placeFor(copy.original());
            AtomicFiles.write(file, copy.content());
            editorOf(page, file).recover(new RecoveryFile(copy.path(), file, RecoveryFile.stampOf(file)));
        } else {
            editorOf(page, copy.original()).recover(copy);
        }
    }

    private static Recoverable editorOf(IWorkbenchPage page, Path file) throws IOException {
        IEditorPart editor = WorkspaceFiles.open(page, file).orElse(null);
        if (editor instanceof Recoverable recoverable && !editor.isDirty()) {
            return recoverable;
        }
        throw new IOException(
                editor != null && editor.isDirty()
                        ? "The file is open with other unsaved edits. These will be offered at the next start."
                        : "The file did not open in its editor.");
    }

    /** The file's own place, or if its folder is gone too, a new folder in the workspace. */
    private static Path placeFor(Path missing) throws IOException {
        return Files.isWritable(missing.getParent())
                ? missing
                : Files.createTempDirectory(RecoveryFolder.current().workspace(), "recovered-")
                        .resolve(missing.getFileName());
    }
}
