package org.haulberg.ui.editor.internal.undo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;

/**
 * Lends an editor's Undo and Redo to the view that has the focus, for as long as that editor is on top. A view of another
 * product that has an Undo of its own keeps it, except Problems, whose own is only for edited markers.
 */
public final class ViewUndo implements IPartListener2 {
    private static final List<String> COMMANDS = List.of(ActionFactory.UNDO.getId(), ActionFactory.REDO.getId());

    private final IEditorPart editor;
    private final HistoryActions actions;
    private final Map<String, IAction> own = new HashMap<>();
    private IViewPart borrower;

    /** Serves the views of the editor's page, once it is added to that as a listener. */
    public ViewUndo(IEditorPart editor, HistoryActions actions) {
        this.editor = editor;
        this.actions = actions;
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        takeBack();
        if (part.getPart(false) instanceof IViewPart view && part.getPage().getActiveEditor() == editor) {
            IActionBars bars = view.getViewSite().getActionBars();
            if (bars.getGlobalActionHandler(ActionFactory.UNDO.getId()) == null
                    || part.getId().startsWith("org.haulberg.")
                    || part.getId().equals(IPageLayout.ID_PROBLEM_VIEW)) {
                borrower = view;
                COMMANDS.forEach(command -> own.put(command, bars.getGlobalActionHandler(command)));
                actions.bind(bars);
            }
        }
    }

    @Override
    public void partDeactivated(IWorkbenchPartReference part) {
        if (part.getPart(false) == borrower) {
            takeBack();
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part.getPart(false) == borrower) {
            borrower = null;
        } else if (part.getPart(false) == editor) {
            takeBack();
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference && part.getPart(false) != editor) {
            takeBack();
        }
    }

    private void takeBack() {
        if (borrower != null) {
            IActionBars bars = borrower.getViewSite().getActionBars();
            borrower = null;
            own.forEach(bars::setGlobalActionHandler);
            bars.updateActionBars();
        }
    }
}
