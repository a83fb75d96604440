package org.haulberg.ui.internal.solve;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;

/** Opens the dialog of solvers and their options. */
public final class OptionsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        List<SolverInfo> solvers = Solvers.installed().all();
        if (solvers.isEmpty()) {
            MessageDialog.openError(window.getShell(), "Solver Options", "No solver is installed.");
        } else if (new SolverDialog(window.getShell(), solvers).open() == Window.OK) {
            solveIfLive(window.getActivePage());
        }
        return null;
    }

    /** Shows the effect of new settings at once, where the user expects results to follow. */
    static void solveIfLive(IWorkbenchPage page) {
        Sessions.active(page)
                .map(ScenarioSession::solving)
                .filter(SolveControl::isLive)
                .ifPresent(SolveControl::solve);
    }
}
