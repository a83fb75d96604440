package org.haulberg.ui.editor.internal.page;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.viewer.DiagramViewer;
import org.haulberg.ui.editor.internal.widgets.Actions;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Icons;

/** The editor's first page: the diagram, with its palette on the left and its controls above. */
public final class DiagramPage {
    private static final int REMARK_MILLIS = 8000;

    private final Composite control;
    private final DiagramViewer viewer;
    private final DiagramActions actions;
    private final FindField find;
    private boolean typing;

    /** Makes the page for one session. The callback runs when {@link #action} has other answers. */
    public DiagramPage(
            Composite parent,
            IEditorSite site,
            ScenarioSession session,
            CommandStack history,
            Runnable actionsChanged) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(control);
        var diagram = new Diagram(session, control, statusLine(site));
        var palette = new ToolPalette(control, history, this::setFocus);
        GridDataFactory.fillDefaults().span(1, 2).applyTo(palette.control());
        var controls = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 1).applyTo(controls);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
        viewer = new DiagramViewer(control, diagram, palette.domain());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.setKeyHandler(new DiagramKeys(viewer, palette));
        find = new FindField(controls, diagram, this::setFocus);
        actions = new DiagramActions(viewer, find::setFocus);
        createButtons(controls);
        new PeriodSlider(controls, diagram);
        new DiagramMenu(viewer, actions);
        watchTyping(actionsChanged);
    }

    /** The whole page. */
    public Control control() {
        return control;
    }

    /** The diagram's viewer. */
    public DiagramViewer viewer() {
        return viewer;
    }

    /** The handler of an Edit command, or null. A text field that has the focus keeps its own Copy, Paste and Delete. */
    public IAction action(ActionFactory kind) {
        return actions.editCommands().stream()
                .filter(action -> !typing && action.getActionDefinitionId().equals(kind.getCommandId()))
                .findFirst()
                .orElse(null);
    }

    /** Gives the diagram the keyboard. */
    public void setFocus() {
        viewer.getControl().forceFocus();
    }

    /** Adds what concerns the whole diagram to a menu. */
    public void fillMenu(IMenuManager menu) {
        actions.fillView(menu);
    }

    private static Consumer<String> statusLine(IEditorSite site) {
        IStatusLineManager line = site.getActionBars().getStatusLineManager();
        Runnable clear = () -> line.setMessage(null);
        return text -> {
            line.setMessage(text);
            Display.getCurrent().timerExec(REMARK_MILLIS, clear);
        };
    }

    private void watchTyping(Runnable actionsChanged) {
        Listener onFocus = event -> {
            boolean inField =
                    event.widget instanceof Text field && field.getParent().getParent() == control;
            if (typing != inField) {
                typing = inField;
                actionsChanged.run();
            }
        };
        control.getDisplay().addFilter(SWT.FocusIn, onFocus);
        control.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, onFocus));
    }

    private void createButtons(Composite parent) {
        var bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        List.of(actions.zoomOut, actions.zoomIn, actions.fit, actions.layOut, actions.flows)
                .forEach(bar::add);
        var layers = new MenuManager();
        layers.setRemoveAllWhenShown(true);
        layers.addMenuListener(actions.layers::fill);
        IAction showLayers =
                Actions.of("Layers ▾", () -> layers.createContextMenu(control).setVisible(true));
        showLayers.setToolTipText("Choose what the diagram shows");
        bar.add(showLayers);
        var formats = new MenuManager();
        List.of(actions.exportPng, actions.exportSvg).forEach(formats::add);
        bar.add(Actions.of(
                "Export as a Picture",
                Icons.EXPORT,
                () -> formats.createContextMenu(control).setVisible(true)));
        bar.createControl(parent);
        parent.addDisposeListener(event -> {
            formats.dispose();
            layers.dispose();
            bar.dispose();
        });
    }
}
