package org.haulberg.ui.editor.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** Finds the workspace's handle on the file that the editor is to open or save, wherever that file is. */
final class EditorInputs {
    private static final String SAVE_AS = "Save Scenario As";

    private EditorInputs() {}

    static IFile fileOf(IEditorInput input) throws PartInitException {
        if (input instanceof IFileEditorInput inWorkspace
                && inWorkspace.getFile().getLocation() != null) {
            return inWorkspace.getFile();
        }
        if (input instanceof IURIEditorInput outside
                && outside.getURI() != null
                && "file".equals(outside.getURI().getScheme())) {
            try {
                return WorkspaceFiles.link(Path.of(outside.getURI()));
            } catch (CoreException e) {
                throw new PartInitException(e.getStatus());
            }
        }
        throw new PartInitException(
                input.getName() + " is not a file on this computer. Save a copy of it, and open that.");
    }

    static Optional<IFile> askForFile(Shell shell, Path current) {
        FileChoice.rememberFolder(current.getParent());
        String name = current.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Optional<Path> chosen = FileChoice.toSave(shell, SAVE_AS, name, FreightFiles.EXTENSION);
        try {
            return chosen.isEmpty() ? Optional.empty() : Optional.of(WorkspaceFiles.link(chosen.get()));
        } catch (CoreException e) {
            MessageDialog.openError(
                    shell, SAVE_AS, chosen.get() + "\n\n" + e.getStatus().getMessage());
            return Optional.empty();
        }
    }

    /** Where a change to the workspace has moved the file, if it has. */
    static Optional<IFile> movedTo(IResourceChangeEvent event, IFile file) {
        return Optional.ofNullable(event.getDelta())
                .map(delta -> delta.findMember(file.getFullPath()))
                .filter(delta -> (delta.getFlags() & IResourceDelta.MOVED_TO) != 0)
                .map(delta -> file.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
    }
}
