package org.haulberg.ui.internal.app;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.haulberg.ui.internal.Ui;

/** The editor, with the summary and the properties at its side and the other results below. */
public final class Perspective implements IPerspectiveFactory {
    /** The perspective's id. */
    public static final String ID = "org.haulberg.ui.perspective";

    static final String ERROR_LOG = "org.eclipse.pde.runtime.LogView";

    private static final String SUMMARY = "org.haulberg.ui.summary";
    private static final String EXPLANATION = "org.haulberg.ui.explanation";
    private static final List<String> RESULTS =
            List.of("org.haulberg.ui.charts", "org.haulberg.ui.tables", Ui.WHAT_IF_VIEW, "org.haulberg.ui.problems");
    private static final List<String> ON_DEMAND = List.of("org.haulberg.ui.convergence", "org.haulberg.ui.compare");

    /** The height of a screen, in points, from which three views fit above one another. */
    private static final int TALL_SCREEN = 900;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        boolean tall = Display.getCurrent().getPrimaryMonitor().getClientArea().height >= TALL_SCREEN;
        String editors = layout.getEditorArea();
        IFolderLayout top = layout.createFolder("org.haulberg.ui.top", IPageLayout.RIGHT, 0.71f, editors);
        top.addView(SUMMARY);
        top.addView(IPageLayout.ID_OUTLINE);
        IFolderLayout side = layout.createFolder(
                "org.haulberg.ui.side", IPageLayout.BOTTOM, tall ? 0.37f : 0.42f, "org.haulberg.ui.top");
        side.addView(IPageLayout.ID_PROP_SHEET);
        (tall ? layout.createFolder("org.haulberg.ui.why", IPageLayout.BOTTOM, 0.5f, "org.haulberg.ui.side") : side)
                .addView(EXPLANATION);

        IFolderLayout results = layout.createFolder("org.haulberg.ui.results", IPageLayout.BOTTOM, 0.62f, editors);
        RESULTS.forEach(results::addView);
        ON_DEMAND.forEach(results::addPlaceholder);
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        results.addPlaceholder(ERROR_LOG);

        RESULTS.forEach(layout::addShowViewShortcut);
        ON_DEMAND.forEach(layout::addShowViewShortcut);
        List.of(SUMMARY, EXPLANATION, IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.haulberg.ui.newScenario");
        layout.addNewWizardShortcut("org.haulberg.ui.newExample");
    }
}
