package org.haulberg.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.ui.widgets.FileChoice;

/** A row, in a grid of three columns, that asks for a folder anywhere on disk. The folder need not exist. */
final class FolderField {
    private final Text text;

    FolderField(Composite parent, Path initial, Runnable changed) {
        new Label(parent, SWT.NONE).setText("F&older:");
        text = new Text(parent, SWT.BORDER);
        text.setText(initial.toString());
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        text.addListener(SWT.Modify, event -> changed.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(360, SWT.DEFAULT)
                .applyTo(text);
        var browse = new Button(parent, SWT.PUSH);
        browse.setText("B&rowse...");
        browse.addListener(SWT.Selection, event -> {
            var dialog = new DirectoryDialog(parent.getShell());
            dialog.setFilterPath(text.getText());
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    }

    /** Returns the folder that is selected in an IDE's explorer, or else the one used last. */
    static Path initial(IStructuredSelection selection) {
        IResource resource = selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
        if (resource == null || resource.getLocation() == null) {
            return FileChoice.lastFolder();
        }
        Path location = Path.of(resource.getLocation().toOSString());
        return resource instanceof IFile ? location.getParent() : location;
    }

    /** Returns the folder; call it only if there is no {@link #problem()}. */
    Path folder() {
        String entered = text.getText().strip();
        boolean atHome = entered.equals("~") || entered.startsWith("~/");
        return Path.of(atHome ? System.getProperty("user.home") + entered.substring(1) : entered)
                .toAbsolutePath()
                .normalize();
    }

    Optional<String> problem() {
        if (text.getText().isBlank()) {
            return Optional.of("Choose a folder.");
        }
        try {
            return Files.exists(folder()) && !Files.isDirectory(folder())
                    ? Optional.of(folder() + " is a file, not a folder.")
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("The folder's name is not valid: " + e.getReason());
        }
    }
}
