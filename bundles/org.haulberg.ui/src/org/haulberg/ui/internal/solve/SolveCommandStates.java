package org.haulberg.ui.internal.solve;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.services.IEvaluationService;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.session.Sessions;

/** The ids of the solving commands, and the way to bring their menu items and buttons up to date. */
public final class SolveCommandStates {
    /** Solves the active scenario. */
    public static final String SOLVE = Ui.ID + ".solve";
    /** Stops its solve. */
    public static final String STOP = Ui.ID + ".stop";
    /** Switches its live mode. */
    public static final String LIVE = Ui.ID + ".live";
    /** Pins its result as the baseline, or lets the baseline go. */
    public static final String PIN = Ui.ID + ".pin";

    /** Opens the dialog of solvers and options. */
    public static final String OPTIONS = Ui.ID + ".options";

    private static final Set<IWorkbenchPage> FOLLOWED = Collections.newSetFromMap(new WeakHashMap<>());

    private SolveCommandStates() {}

    /**
     * Binds the keys while a scenario's editor is on top, and has the commands follow the active editor. It is called
     * for each session, and acts for each window once.
     */
    static void install() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            IWorkbenchPage page = window.getActivePage();
            if (page != null && FOLLOWED.add(page)) {
                IContextService contexts = window.getService(IContextService.class);
                var keys = new AtomicReference<IContextActivation>();
                Sessions.track(page, session -> {
                    Optional.ofNullable(keys.get()).ifPresent(contexts::deactivateContext);
                    keys.set(session.isPresent() ? contexts.activateContext(Ui.ID + ".solving") : null);
                    refresh();
                });
            }
        }
    }

    /** Has the commands look at the active session again. */
    public static void refresh() {
        if (Ui.isRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            IEvaluationService evaluation = workbench.getService(IEvaluationService.class);
            evaluation.requestEvaluation(Ui.ID + ".session");
            workbench.getService(ICommandService.class).refreshElements(LIVE, null);
            workbench.getService(ICommandService.class).refreshElements(PIN, null);
        }
    }
}
