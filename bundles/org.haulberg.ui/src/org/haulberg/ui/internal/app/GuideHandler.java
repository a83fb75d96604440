package org.haulberg.ui.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** The steps from an empty window to a solved scenario. */
public final class GuideHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "Getting Started", """
				One shipper sets prices and production over time. Carriers answer with rates and routes.

				1. Choose File > New for an empty scenario or an example.
				2. Draw plants, markets and the arcs between them with the palette.
				3. Enter their figures in Properties, or on the pages below the diagram.
				4. Press F9 to solve. In live mode, results follow each edit.
				5. Select a market or a plant: Charts, Tables and Explanation follow.
				6. Export a report from the Scenario menu.""");
        return null;
    }
}
