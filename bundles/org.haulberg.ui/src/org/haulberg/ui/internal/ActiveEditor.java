package org.haulberg.ui.internal;

import java.util.function.Consumer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a listener which editor is on top of a page, whenever that or the editor's state may have changed. */
public final class ActiveEditor implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<IEditorPart> listener;
    private final IPropertyListener properties = (source, property) -> update();
    private IEditorPart editor;
    private boolean stopped;

    private ActiveEditor(IWorkbenchPage page, Consumer<IEditorPart> listener) {
        this.page = page;
        this.listener = listener;
    }

    /** Calls {@code listener} now and from now on, with null for no editor. Returns what stops the calls. */
    public static Runnable track(IWorkbenchPage page, Consumer<IEditorPart> listener) {
        var tracker = new ActiveEditor(page, listener);
        page.addPartListener(tracker);
        tracker.update();
        return () -> {
            tracker.stopped = true;
            page.removePartListener(tracker);
            tracker.watch(null);
        };
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        updateAfter(part);
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        updateAfter(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        updateAfter(part);
    }

    /** The page still names the former editor while it sends these events, so it is asked in the next turn. */
    private void updateAfter(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            Ui.later(this::update);
        }
    }

    private void update() {
        if (!stopped && page.getWorkbenchWindow() != null && Ui.isRunning()) {
            watch(page.getActiveEditor());
            listener.accept(editor);
        }
    }

    private void watch(IEditorPart active) {
        if (editor == active) {
            return;
        }
        if (editor != null) {
            editor.removePropertyListener(properties);
        }
        editor = active;
        if (editor != null) {
            editor.addPropertyListener(properties);
        }
    }
}
