package org.haulberg.ui.internal.app;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.haulberg.ui.internal.Ui;

/** The Haulberg workbench as an application of its own. Its plain arguments are the files to open. */
public final class Application implements IApplication {
    private static final Integer CANNOT_START = 2;

    @Override
    public Object start(IApplicationContext context) {
        // Charts are drawn into images; AWT must not open a second window toolkit beside SWT's.
        System.setProperty("java.awt.headless", "true");
        // GTK's own way lightens disabled icons, so that they stand out in the dark theme.
        System.setProperty("org.eclipse.swt.image.disablement", "grayed");
        // Switches off the activity that holds the IDE's own menus and wizards.
        System.setProperty("org.haulberg.ui.standalone", "true");
        Display.setAppName("Haulberg");
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            return refuse("The workbench needs a graphical display (" + e.getMessage()
                    + "). 'haulberg --help' lists the commands that need none.");
        }
        try {
            WorkspaceLocation.claim(Platform.getInstanceLocation());
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            var advisor = new ApplicationAdvisor(FileArguments.of(arguments == null ? List.of() : List.of(arguments)));
            return PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } catch (IOException e) {
            Integer status = refuse(e.getMessage());
            MessageDialog.openError(null, "Haulberg", e.getMessage());
            return status;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        Ui.later(() -> PlatformUI.getWorkbench().close());
    }

    private static Integer refuse(String reason) {
        System.err.println("haulberg: " + reason);
        // An empty text keeps the launcher from adding a dialog of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return CANNOT_START;
    }
}
