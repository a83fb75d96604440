package org.haulberg.ui.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;

/** Tells the version, the credits and where the workspace is. */
public final class AboutHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "About Haulberg", """
				Haulberg %s
				A workbench for freight pricing games.

				The game is that of Mozafari, Karimi and Mahootchi, Scientia Iranica E 23 (2016). \
				The solvers use JOptimizer, unmodified, under CC BY-ND 4.0. \
				The NOTICE file lists the other libraries.

				Workspace: %s""".formatted(
                        FrameworkUtil.getBundle(getClass()).getVersion(),
                        Platform.getLocation().toOSString()));
        return null;
    }
}
