package org.haulberg.ui.study.internal;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.haulberg.ui.internal.Ui;

/**
 * Gives a study the whole window while it is on top, since the views of Haulberg's perspective are all about one
 * scenario and would stand empty. Other perspectives are left as they are.
 */
record FullWindow(IEditorPart editor) implements IPartListener2 {
    private static final String PERSPECTIVE = "org.haulberg.ui.perspective";

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        follow(part);
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        follow(part);
    }

    private void follow(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor) {
            IWorkbenchPage page = part.getPage();
            Ui.later(() -> arrange(page));
        }
    }

    private static void arrange(IWorkbenchPage page) {
        if (!Ui.isRunning()
                || page.getPerspective() == null
                || !PERSPECTIVE.equals(page.getPerspective().getId())) {
            return;
        }
        IEditorPart top = page.getActiveEditor();
        if (top != null && page.isPageZoomed() != top instanceof StudyEditor) {
            page.toggleZoom(page.getReference(top));
        }
    }
}
