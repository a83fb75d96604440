package org.haulberg.ui.session;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.haulberg.ui.internal.Ui;

/** Tells apart the tabs of files with the same name, by as many of their folders as that takes. */
public final class EditorTitles implements IPartListener2 {
    private final IEditorPart editor;
    private final Consumer<String> rename;
    private boolean closed;

    private EditorTitles(IEditorPart editor, Consumer<String> rename) {
        this.editor = editor;
        this.rename = rename;
    }

    /** Gives {@code rename} the editor's title whenever editors open, close or change their file, until it closes itself. */
    public static void track(IEditorPart editor, Consumer<String> rename) {
        var titles = new EditorTitles(editor, rename);
        editor.getSite().getPage().addPartListener(titles);
        Ui.later(titles::update);
    }

    /** A file's name, followed by the last of its folders if another of the files has the same name. */
    static String title(Path file, List<Path> open) {
        List<Path> namesakes = open.stream()
                .filter(other -> !other.equals(file) && other.endsWith(file.getFileName()))
                .toList();
        int names = file.getNameCount();
        if (namesakes.isEmpty()) {
            return file.getFileName().toString();
        }
        for (int first = names - 2; first >= 0; first--) {
            Path tail = file.subpath(first, names);
            if (namesakes.stream().noneMatch(other -> other.endsWith(tail))) {
                return file.getFileName() + " (" + tail.getParent() + ")";
            }
        }
        return file.getFileName() + " (" + file.getParent() + ")";
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        Ui.later(this::update);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        Ui.later(this::update);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor) {
            closed = true;
            part.getPage().removePartListener(this);
        }
        Ui.later(this::update);
    }

    private void update() {
        if (!closed && Ui.isRunning()) {
            List<Path> open = Arrays.stream(editor.getSite().getPage().getEditorReferences())
                    .flatMap(other -> fileOf(other).stream())
                    .toList();
            fileOf(editor.getEditorInput()).ifPresent(file -> rename.accept(title(file, open)));
        }
    }

    private static Optional<Path> fileOf(IEditorReference reference) {
        try {
            return fileOf(reference.getEditorInput());
        } catch (PartInitException unrestorable) {
            return Optional.empty();
        }
    }

    private static Optional<Path> fileOf(IEditorInput input) {
        return input instanceof IURIEditorInput located
                        && located.getURI() != null
                        && "file".equals(located.getURI().getScheme())
                ? Optional.of(Path.of(located.getURI()))
                : Optional.empty();
    }
}
