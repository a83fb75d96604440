package org.haulberg.ui.internal;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** The project that holds the links to files outside the workspace, in virtual folders named as the real ones. */
public final class LinkProject {
    private static final String NAME = "Haulberg Files";

    private LinkProject() {}

    /** Links to {@code location}, an absolute path, under its own name. */
    public static IFile link(Path location) throws CoreException {
        IProject project = open();
        Path parent = location.getParent().getFileName();
        String folderName = parent == null || parent.toString().startsWith(".") ? "files" : parent.toString();
        for (int attempt = 1; ; attempt++) {
            IFolder folder = project.getFolder(attempt == 1 ? folderName : folderName + " (" + attempt + ")");
            if (!folder.exists()) {
                folder.create(IResource.VIRTUAL, true, null);
            }
            IFile file = folder.getFile(location.getFileName().toString());
            if (!file.exists()) {
                file.createLink(location.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
                return file;
            }
            if (file.getLocation() != null
                    && location.equals(Path.of(file.getLocation().toOSString()))) {
                return file;
            }
        }
    }

    private static IProject open() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
        if (!project.exists()) {
            project.create(null);
        }
        if (!project.isOpen()) {
            project.open(null);
        }
        if (project.getDefaultCharset(false) == null) {
            project.setDefaultCharset("UTF-8", null);
        }
        return project;
    }
}
