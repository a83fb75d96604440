package org.haulberg.ui.transfer.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.ui.widgets.FileChoice;

/** A row of three columns for a path: a label, a text and buttons to browse. */
final class PathField {
    private final Label label;
    private final Text text;
    private final Composite buttons;
    private boolean forWriting;

    PathField(Composite parent, String caption, String hint, Runnable changed) {
        label = Rows.label(parent, caption);
        text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        text.addModifyListener(event -> changed.run());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        buttons = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
    }

    /** Adds a button that asks for an existing file. */
    PathField withFileButton(String kinds, String patterns) {
        return withButton("File...", () -> {
            FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
            dialog.setFilterNames(new String[] {kinds, "All files"});
            dialog.setFilterExtensions(new String[] {patterns, "*"});
            dialog.setFilterPath(start().toString());
            return dialog.open();
        });
    }

    PathField withFolderButton() {
        return withButton("Folder...", this::askForFolder);
    }

    /** Adds a button that asks where to write: a file with the given ending, or a folder while that is empty. */
    PathField withSaveButton(Supplier<String> ending) {
        forWriting = true;
        return withButton("Browse...", () -> {
            if (ending.get().isEmpty()) {
                return askForFolder();
            }
            FileDialog dialog = new FileDialog(text.getShell(), SWT.SAVE);
            dialog.setFilterExtensions(new String[] {"*." + ending.get()});
            dialog.setFilterPath(start().toString());
            dialog.setFileName(path().map(Path::getFileName).map(Path::toString).orElse(""));
            return dialog.open();
        });
    }

    /**
     * The path, unless the text is empty or cannot be one. A relative one starts in the folder used last, or where the
     * workbench was started if the file to read is only there.
     */
    Optional<Path> path() {
        String typed = text.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
        try {
            boolean home = typed.startsWith("~/");
            Path base = home ? Path.of(System.getProperty("user.home")) : FileChoice.lastFolder();
            if (!home && !forWriting && !Files.exists(base.resolve(typed)) && Files.exists(Path.of(typed))) {
                base = Path.of("").toAbsolutePath();
            }
            return typed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            base.resolve(home ? typed.substring(2) : typed).normalize());
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** The path with the given ending, which is added if the user left it out. */
    Optional<Path> path(String ending) {
        return path().filter(path -> path.getFileName() != null)
                .map(path -> ending.isEmpty()
                                || path.toString().toLowerCase(Locale.ROOT).endsWith("." + ending)
                        ? path
                        : path.resolveSibling(path.getFileName() + "." + ending));
    }

    void set(Optional<Path> path) {
        text.setText(path.map(Path::toString).orElse(""));
        text.setSelection(text.getCharCount());
    }

    void setEnabled(boolean enabled) {
        label.setEnabled(enabled);
        text.setEnabled(enabled);
        Stream.of(buttons.getChildren()).forEach(button -> button.setEnabled(enabled));
    }

    /** A file's name without its ending. */
    static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private PathField withButton(String caption, Supplier<String> ask) {
        Button button = new Button(buttons, SWT.PUSH);
        button.setText(caption);
        Control[] all = buttons.getChildren();
        Stream.of(all)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).span(all.length == 1 ? 2 : 1, 1)::applyTo);
        button.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(ask.get()).ifPresent(chosen -> set(Optional.of(Path.of(chosen)))));
        return this;
    }

    private String askForFolder() {
        DirectoryDialog dialog = new DirectoryDialog(text.getShell());
        dialog.setFilterPath(start().toString());
        return dialog.open();
    }

    private Path start() {
        return path().map(Path::getParent).filter(Files::isDirectory).orElseGet(FileChoice::lastFolder);
    }
}
