package org.haulberg.ui.widgets;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.ui.internal.Ui;

/** Says where an export went, and offers to open it. The workbench stays usable meanwhile. */
public final class ExportNotice extends MessageDialog {

    private static final int OPEN = 0;
    private static final int SHOW_FOLDER = 1;

    private final Path target;

    private ExportNotice(Shell parent, String title, Path target) {
        super(parent, title, null, "Written to " + target, INFORMATION, OPEN, "&Open", "Show &Folder", "&Close");
        this.target = target;
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** Tells the user, from any thread, that the file or folder {@code target} has been written. */
    public static void show(Shell shell, String title, Path target) {
        Ui.later(() -> new ExportNotice(shell.isDisposed() ? null : shell, title, target.toAbsolutePath()).open());
    }

    /** Opens a file or a folder in the system's program for it, or says that there is none. */
    public static void launch(Shell shell, Path path) {
        if (!Program.launch(path.toString())) {
            openInformation(shell, "Cannot Open", "The system names no program that opens " + path);
        }
    }

    @Override
    protected void buttonPressed(int button) {
        Shell parent = getParentShell();
        super.buttonPressed(button);
        if (button == OPEN || button == SHOW_FOLDER) {
            launch(parent, button == OPEN ? target : target.getParent());
        }
    }
}
