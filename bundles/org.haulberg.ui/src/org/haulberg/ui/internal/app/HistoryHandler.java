package org.haulberg.ui.internal.app;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.haulberg.ui.widgets.FileChoice;

/** Lists the earlier saved versions of the active file, and puts one back. */
public final class HistoryHandler extends AbstractHandler {
    private static final String TITLE = "Local History";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Shell shell = HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell();
        IFile file = ResourceUtil.getFile(HandlerUtil.getActiveEditorInputChecked(event));
        try {
            IFileState[] versions = file == null ? new IFileState[0] : file.getHistory(null);
            if (versions.length == 0) {
                MessageDialog.openInformation(shell, TITLE, "There is no earlier version yet. Each save keeps one.");
            } else {
                choose(shell, file, versions);
            }
        } catch (CoreException e) {
            MessageDialog.openError(shell, TITLE, e.getStatus().getMessage());
        }
        return null;
    }

    private static void choose(Shell shell, IFile file, IFileState[] versions) {
        var dialog = new ListDialog(shell);
        dialog.setTitle(TITLE);
        dialog.setHelpAvailable(false);
        dialog.setMessage("Put back the version of " + file.getName() + " saved at:");
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(
                version -> TIME.format(Instant.ofEpochMilli(((IFileState) version).getModificationTime())
                        .atZone(ZoneId.systemDefault()))));
        dialog.setInput(versions);
        dialog.setInitialSelections(versions[0]);
        if (dialog.open() == Window.OK && dialog.getResult().length == 1) {
            var version = (IFileState) dialog.getResult()[0];
            Job.create("Restoring " + file.getName(), monitor -> {
                        try {
                            file.setContents(version, IResource.KEEP_HISTORY | IResource.FORCE, null);
                        } catch (CoreException e) {
                            FileChoice.tell(shell, TITLE, e.getStatus().getMessage());
                        }
                    })
                    .schedule();
        }
    }
}
