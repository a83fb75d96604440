package org.haulberg.ui.editor.internal.page;

import java.util.List;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.viewer.DiagramViewer;
import org.haulberg.ui.editor.internal.widgets.Actions;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Icons;

/** The editor's first page: the diagram, with its palette on the left and its controls above. */
public final class DiagramPage {
    private final Composite control;
    private final DiagramViewer viewer;
    private final DiagramActions actions;
    private final FindField find;

    /** Makes the page for one session. */
    public DiagramPage(Composite parent, IEditorSite site, ScenarioSession session, CommandStack history) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
        var diagram = new Diagram(session, control);
        var palette = new ToolPalette(control, history, this::setFocus);
        GridDataFactory.fillDefaults().span(1, 2).applyTo(palette.control());
        var controls = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 1).applyTo(controls);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
        viewer = new DiagramViewer(control, diagram, palette.domain());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.setKeyHandler(new DiagramKeys(viewer, palette));
        find = new FindField(controls, diagram, this::setFocus);
        actions = new DiagramActions(viewer, site.getActionBars().getStatusLineManager(), find::setFocus);
        createButtons(controls);
        new PeriodSlider(controls, session);
        new DiagramMenu(viewer, actions);
        Actions.bindWhileFocused(site, viewer.getControl(), actions.editCommands());
    }

    /** The whole page. */
    public Control control() {
        return control;
    }

    /** The diagram's viewer. */
    public DiagramViewer viewer() {
        return viewer;
    }

    /** Gives the diagram the keyboard. */
    public void setFocus() {
        viewer.getControl().forceFocus();
    }

    /** Adds what concerns the whole diagram to a menu. */
    public void fillMenu(IMenuManager menu) {
        actions.fillView(menu);
    }

    private void createButtons(Composite parent) {
        var bar = new ToolBarManager(SWT.FLAT);
        List.of(actions.zoomOut, actions.zoomIn, actions.fit, actions.layOut, actions.flows)
                .forEach(bar::add);
        var formats = new MenuManager();
        List.of(actions.exportPng, actions.exportSvg).forEach(formats::add);
        bar.add(Actions.of(
                "Export as a Picture",
                Icons.EXPORT,
                () -> formats.createContextMenu(control).setVisible(true)));
        bar.createControl(parent);
        parent.addDisposeListener(event -> {
            formats.dispose();
            bar.dispose();
        });
    }
}
