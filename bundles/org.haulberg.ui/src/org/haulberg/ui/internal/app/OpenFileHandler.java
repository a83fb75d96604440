package org.haulberg.ui.internal.app;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** Asks for scenario files anywhere on disk and opens them. */
public final class OpenFileHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        var dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open File");
        dialog.setFilterNames(new String[] {"Scenarios, studies and workbooks", "All files"});
        dialog.setFilterExtensions(new String[] {"*.freight;*.study;*.xlsx;*.xlsm;*.xls;*.ods", "*"});
        dialog.setFilterPath(FileChoice.lastFolder().toString());
        if (dialog.open() != null) {
            Path folder = Path.of(dialog.getFilterPath());
            FileChoice.rememberFolder(folder);
            for (String name : dialog.getFileNames()) {
                WorkspaceFiles.open(window.getActivePage(), folder.resolve(name));
            }
        }
        return null;
    }
}
