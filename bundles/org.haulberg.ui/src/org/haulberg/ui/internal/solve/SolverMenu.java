package org.haulberg.ui.internal.solve;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;

/** A radio item for each installed solver. */
public final class SolverMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        String chosen = SolverSettings.solver().map(SolverInfo::id).orElse("");
        return Solvers.installed().all().stream()
                .map(solver -> item(solver, chosen))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(SolverInfo solver, String chosen) {
        var action = new Action("Solver: " + solver.name().replace("&", "&&"), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    SolverSettings.choose(solver.id());
                    OptionsHandler.solveIfLive(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage());
                }
            }
        };
        action.setChecked(solver.id().equals(chosen));
        return new ActionContributionItem(action);
    }
}
