package org.haulberg.ui.internal.help;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.widgets.ExportNotice;
import org.haulberg.ui.widgets.FileChoice;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Opens the manual in the system's browser: at the tutorial for Getting Started, else at the workbench's page. */
public final class ManualHandler extends AbstractHandler {

    private static final String GETTING_STARTED = Ui.ID + ".guide";

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        String page = event.getCommand().getId().equals(GETTING_STARTED) ? "tutorial.html" : "workbench.html";
        Job.create("Opening the manual", monitor -> {
                    try {
                        Path start = write().resolve(page);
                        Ui.later(() -> ExportNotice.launch(shell, start));
                    } catch (IOException e) {
                        FileChoice.tell(shell, "Manual", "Cannot prepare the manual: " + e.getMessage());
                    }
                })
                .schedule();
        return null;
    }

    /** Writes the manual that the build put into this bundle as web pages, and returns their folder in the workspace. */
    public static synchronized Path write() throws IOException {
        Bundle bundle = FrameworkUtil.getBundle(ManualHandler.class);
        URL source = bundle.getEntry("manual");
        if (source == null) {
            throw new IOException("this build has none.");
        }
        Path pages = Platform.getStateLocation(bundle).append("manual").toFile().toPath();
        // Equinox gives file URLs without escapes.
        ManualPages.write(new File(FileLocator.toFileURL(source).getPath()).toPath(), pages);
        return pages;
    }
}
