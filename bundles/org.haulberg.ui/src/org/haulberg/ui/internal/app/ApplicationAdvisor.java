package org.haulberg.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.wizards.Examples;
import org.haulberg.ui.recovery.RecoveryOffer;
import org.haulberg.ui.session.WorkspaceFiles;

/** The workbench's life: what it opens at the start and what it saves at the end. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private static final String STARTED_BEFORE = "startedBefore";
    /** The Problems view expects the application to declare its images. */
    private static final Map<String, String> PROBLEM_IMAGES = Map.of(
            "IMG_OBJS_ERROR_PATH",
            "obj16/error_tsk",
            "IMG_OBJS_WARNING_PATH",
            "obj16/warn_tsk",
            "IMG_OBJS_INFO_PATH",
            "obj16/info_tsk",
            "IMG_ETOOL_PROBLEM_CATEGORY",
            "etool16/problem_category");

    private final List<Path> files;

    ApplicationAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        PROBLEM_IMAGES.forEach((key, file) -> ResourceLocator.imageDescriptorFromBundle(
                        "org.eclipse.ui.ide", "icons/full/" + file + ".svg")
                .ifPresent(image -> configurer.declareImage(key, image, true)));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page =
                getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0].getActivePage();
        page.getWorkbenchWindow().getService(IContextService.class).activateContext(Ui.ID + ".standalone");
        boolean firstStart = !Ui.preferences().getBoolean(STARTED_BEFORE, false);

        boolean ownWork = !files.isEmpty()
                || page.getEditorReferences().length > 0
                || !RecoveryOffer.pending().isEmpty();
        if (ownWork) {
            Ui.remember(STARTED_BEFORE, "true");
        } else if (firstStart) {
            Examples.all().stream().findFirst().ifPresent(example -> ExampleMenu.open(page, example));
        }
        // Properties shows nothing until an editor has been active.
        Optional.ofNullable(page.getActiveEditor()).ifPresent(page::activate);
        // In a later turn, so that a question or an error comes over a finished window.
        Ui.later(() -> files.forEach(file -> WorkspaceFiles.open(page, file)));
    }

    @Override
    public void postShutdown() {
        // A first run that was killed before it had any work of the user's leaves the next one a first start.
        Ui.remember(STARTED_BEFORE, "true");
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            Ui.log().log(e.getStatus());
        }
    }
}
