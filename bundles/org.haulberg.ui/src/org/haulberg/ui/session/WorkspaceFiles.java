package org.haulberg.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.haulberg.ui.internal.LinkProject;
import org.haulberg.ui.internal.wizards.TableConversion;

/**
 * Brings files from anywhere on disk into the workspace, where markers and local history work. A file outside every
 * project is linked: it stays where it is, and nothing is written beside it.
 */
public final class WorkspaceFiles {
    private static final String SCENARIO_EDITOR = "org.haulberg.ui.editor";

    private WorkspaceFiles() {}

    /** Returns the workspace's handle on {@code path}, which need not exist yet. The same file gives the same handle. */
    public static IFile link(Path path) throws CoreException {
        Path location = real(path);
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                if (known.exists()) {
                    return known;
                }
            }
        }
        return LinkProject.link(location);
    }

    /**
     * Opens {@code path} in its editor, or tells the user why not. A folder of tables or a workbook is converted
     * to a scenario file in the workspace, whose editor opens later.
     */
    public static Optional<IEditorPart> open(IWorkbenchPage page, Path path) {
        try {
            if (!Files.exists(path)) {
                throw new CoreException(Status.error("There is no such file."));
            }
            if (TableConversion.applies(path)) {
                TableConversion.convert(page.getWorkbenchWindow().getShell(), path, copy -> open(page, copy));
                return Optional.empty();
            }
            IFile file = link(path);
            var editor =
                    page.getWorkbenchWindow().getWorkbench().getEditorRegistry().getDefaultEditor(file.getName());
            boolean ours = editor != null && editor.getId().startsWith("org.haulberg.");
            return Optional.ofNullable(IDE.openEditor(page, file, ours ? editor.getId() : SCENARIO_EDITOR));
        } catch (CoreException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(),
                    "Cannot Open File",
                    path + "\n\n" + e.getStatus().getMessage());
            return Optional.empty();
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
