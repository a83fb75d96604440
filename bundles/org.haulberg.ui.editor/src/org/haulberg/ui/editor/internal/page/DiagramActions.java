package org.haulberg.ui.editor.internal.page;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.diagram.DiagramExport;
import org.haulberg.ui.editor.internal.diagram.Navigator;
import org.haulberg.ui.editor.internal.edits.CopyPaste;
import org.haulberg.ui.editor.internal.viewer.DiagramViewer;
import org.haulberg.ui.editor.internal.widgets.Actions;
import org.haulberg.ui.widgets.FileChoice;
import org.haulberg.ui.widgets.Icons;

/** What the diagram's menus, buttons and keys do. */
final class DiagramActions {
    final IAction cut;
    final IAction copy;
    final IAction paste;
    final IAction delete;
    final IAction rename;
    final IAction selectAll;
    final IAction find;
    final IAction zoomIn;
    final IAction zoomOut;
    final IAction fit;
    final IAction layOut;
    final IAction exportPng;
    final IAction exportSvg;
    final IAction flows;
    final LayerMenu layers;

    private final DiagramViewer viewer;
    private final Diagram diagram;
    private final CopyPaste clipboard;

    DiagramActions(DiagramViewer viewer, Runnable startFind) {
        this.viewer = viewer;

        diagram = viewer.diagram();
        clipboard = new CopyPaste(diagram, viewer.edits(), viewer.getControl());
        cut = Actions.command(IWorkbenchCommandConstants.EDIT_CUT, "Cu&t", clipboard::cut);
        copy = Actions.command(IWorkbenchCommandConstants.EDIT_COPY, "&Copy", clipboard::copy);
        paste = Actions.command(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste", this::pasteAtPointer);
        delete = Actions.command(
                IWorkbenchCommandConstants.EDIT_DELETE,
                "&Delete",
                () -> viewer.edits().delete(diagram.selected()));
        rename = Actions.command(IWorkbenchCommandConstants.FILE_RENAME, "Re&name", viewer::rename);
        selectAll = Actions.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All", this::selectEverything);
        find = Actions.command(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, "&Find Node", startFind);
        zoomIn = Actions.of("Zoom &In", Icons.ZOOM_IN, () -> diagram.navigator().zoom(Navigator.STEP));
        zoomOut = Actions.of(
                "Zoom &Out", Icons.ZOOM_OUT, () -> diagram.navigator().zoom(1 / Navigator.STEP));
        fit = Actions.of("Fit to &Window", Icons.FIT, diagram.navigator()::fit);
        layOut = Actions.of("&Lay Out All Nodes", Icons.LAYOUT, this::layOutAll);
        exportPng = Actions.of("Export as PN&G...", Icons.EXPORT, () -> export("png"));
        exportSvg = Actions.of("Export as S&VG...", Icons.EXPORT, () -> export("svg"));
        flows = Actions.toggle(
                "&Show Flows", true, on -> diagram.show(diagram.layers().with(Layer.FLOWS, on)));
        flows.setImageDescriptor(Icons.FLOWS.descriptor());
        flows.setToolTipText("Show Flows");
        layers = new LayerMenu(diagram, viewer.getControl());
        diagram.observe(this::update);
        update();
    }

    /** The actions that stand for the workbench's Edit commands. */
    List<IAction> editCommands() {
        return List.of(cut, copy, paste, delete, rename, selectAll, find);
    }

    /** Adds what concerns the whole diagram to a menu. */
    void fillView(IMenuManager menu) {
        List.of(zoomIn, zoomOut, fit).forEach(menu::add);
        menu.add(new Separator());
        var shown = new MenuManager("La&yers");
        layers.fill(shown);
        menu.add(shown);
        menu.add(new Separator());
        menu.add(layOut);
        if (!diagram.scene().isMap() && !diagram.keeper().placement().unstored().isEmpty()) {
            menu.add(Actions.of("Store Positions as Coo&rdinates", viewer.edits()::storePositions));
        }
        menu.add(new Separator());
        List.of(exportPng, exportSvg).forEach(menu::add);
    }

    void pasteAt(int x, int y) {
        if (!clipboard.paste(x, y)) {
            diagram.remark("The clipboard holds no nodes.");
        }
    }

    private void update() {
        boolean any = diagram.selected().stream().anyMatch(element -> !(element instanceof LaneCost));
        List.of(cut, copy).forEach(action -> action.setEnabled(any));
        delete.setEnabled(!diagram.selected().isEmpty());
        rename.setEnabled(any && diagram.selected().size() == 1);
        boolean drawn = !diagram.scene().sites().isEmpty();
        List.of(exportPng, exportSvg).forEach(action -> action.setEnabled(drawn));
        // A layout would overwrite true places with made-up ones.
        layOut.setEnabled(drawn && !diagram.scene().isMap());
        flows.setChecked(diagram.layers().shows(Layer.FLOWS));
    }

    private void pasteAtPointer() {
        Control canvas = viewer.getControl();
        var pointer = canvas.toControl(canvas.getDisplay().getCursorLocation());
        Camera camera = diagram.navigator().camera();
        boolean inside = pointer.x >= 0 && pointer.y >= 0 && pointer.x < camera.width() && pointer.y < camera.height();
        pasteAt(inside ? pointer.x : camera.width() / 2, inside ? pointer.y : camera.height() / 2);
    }

    private void selectEverything() {
        Scene scene = diagram.scene();
        diagram.select(Stream.<EObject>concat(
                        scene.sites().stream().map(Site::node),
                        scene.links().stream().map(Link::arc))
                .toList());
    }

    private void layOutAll() {
        if (!diagram.keeper().placement().hasCoordinates()
                || MessageDialog.openConfirm(
                        viewer.getControl().getShell(),
                        "Lay Out All Nodes",
                        "This replaces every node's coordinates. You can undo it.")) {
            viewer.edits().layOut(node -> true);
        }
    }

    private void export(String ending) {
        Supplier<Picture> picture = diagram.picture(Inks.LIGHT);

        String name = diagram.session().name().replaceFirst("\\.[^.]*$", "");
        FileChoice.export(
                viewer.getControl().getShell(),
                "Export Diagram",
                name,
                ending,
                file -> new DiagramExport(picture.get()).write(file));
    }
}
