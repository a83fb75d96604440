package org.haulberg.ui.study.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.HandlerEvent;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.texteditor.ITextEditor;

/** Points the workbench's commands at a study editor. */
final class EditorActions {
    private static final List<ActionFactory> ON_ALL_PAGES =
            List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.REVERT);
    private static final List<ActionFactory> ON_SOURCE = List.of(
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    private EditorActions() {}

    /** All study editors share their action bars, so this is done at each change of page and of editor. */
    static void retarget(IEditorSite site, ITextEditor source, boolean onSource, IAction copyRows) {
        var bars = site.getActionBars();
        ON_ALL_PAGES.forEach(each -> bars.setGlobalActionHandler(each.getId(), source.getAction(each.getId())));
        ON_SOURCE.forEach(
                each -> bars.setGlobalActionHandler(each.getId(), onSource ? source.getAction(each.getId()) : null));
        if (copyRows != null) {
            bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copyRows);
        }
        bars.updateActionBars();
    }

    /** Handles a command while the editor is active. Returns what must be run when the condition may have changed. */
    static Runnable handle(IEditorSite site, String command, BooleanSupplier enabled, Runnable action) {
        var handler = new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }

            @Override
            public boolean isEnabled() {
                return enabled.getAsBoolean();
            }

            void update() {
                fireHandlerChanged(new HandlerEvent(this, true, false));
                site.getService(IEvaluationService.class).requestEvaluation("org.haulberg.ui.session");
            }
        };
        site.getService(IHandlerService.class).activateHandler(command, handler);
        return handler::update;
    }
}
