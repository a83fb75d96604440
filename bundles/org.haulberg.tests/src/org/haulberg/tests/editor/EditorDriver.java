package org.haulberg.tests.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.editor.internal.ScenarioEditor;
import org.haulberg.ui.editor.internal.viewer.DiagramViewer;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.WorkspaceFiles;

/** Works the scenario editor with the events that a mouse and a keyboard would send. */
final class EditorDriver {

    final ScenarioEditor editor;
    private final Display display = Display.getCurrent();

    EditorDriver(Path file) {
        editor = (ScenarioEditor) WorkspaceFiles.open(page(), file).orElseThrow();
        page().setPartState(page().getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    void await(String what, BooleanSupplier condition) {
        UiWait.until(what, condition);
    }

    /** What the diagram shows, once it has caught up. */
    Picture picture() {
        await(
                "the picture",
                () -> editor.diagramPage().isPresent()
                        && !viewer().diagram().keeper().busy()
                        && viewer().settledPicture().isPresent());
        return viewer().settledPicture().orElseThrow();
    }

    /** The flows on show, once the result is current. */
    Flows solvedFlows() {
        await("a result", () -> session().result().isPresent() && !session().stale());
        return picture().flows();
    }

    DiagramViewer viewer() {
        return editor.diagramPage().orElseThrow().viewer();
    }

    ScenarioSession session() {
        return editor.getAdapter(ScenarioSession.class);
    }

    Scenario scenario() {
        return session().scenario();
    }

    Node node(String id) {
        return scenario().getNetwork().getNodes().stream()
                .filter(node -> node.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    Point at(String nodeId) {
        Viewport view = picture().view();
        Site site = view.scene().site(node(nodeId)).orElseThrow();
        return new Point((int) Math.round(view.x(site)), (int) Math.round(view.y(site)));
    }

    /** Clicks the palette's entry. */
    void choose(PaletteTool tool) {
        ToolItem entry = all(ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals(tool.label()))
                .findFirst()
                .orElseThrow();
        entry.setSelection(true);
        entry.notifyListeners(SWT.Selection, new Event());
    }

    void click(Point at, int keys) {
        picture();
        mouse(SWT.MouseMove, at, 0, keys);
        mouse(SWT.MouseDown, at, 1, keys);
        mouse(SWT.MouseUp, at, 1, keys | SWT.BUTTON1);
        picture();
    }

    void drag(Point from, Point to) {
        press(from, to);
        release(to);
    }

    /** Starts a drag, and keeps the button down. */
    void press(Point from, Point to) {
        picture();
        viewer().flush();
        mouse(SWT.MouseMove, from, 0, 0);
        mouse(SWT.MouseDown, from, 1, 0);
        mouse(SWT.MouseMove, new Point((from.x + to.x) / 2, (from.y + to.y) / 2), 0, SWT.BUTTON1);
        mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
    }

    void release(Point at) {
        mouse(SWT.MouseUp, at, 1, SWT.BUTTON1);
        picture();
    }

    void wheel(Point at, int count) {
        var event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.count = count;
        viewer().getControl().notifyListeners(SWT.MouseWheel, event);
    }

    void key(char character) {
        var event = new Event();
        event.character = character;
        event.keyCode = character;
        viewer().getControl().notifyListeners(SWT.KeyDown, event);
        viewer().getControl().notifyListeners(SWT.KeyUp, event);
    }

    /** Runs a workbench command, as its key or menu item does while the diagram has the focus. */
    void command(String id) throws CommandException {
        editor.setFocus();

        editor.getSite().getService(IHandlerService.class).executeCommand(id, null);
        picture();
    }

    /** Types into the field that Rename opened, and presses Enter. */
    void enter(String text) {
        Text field = descendants(viewer().getControl())
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow();
        field.setText(text);
        field.traverse(SWT.TRAVERSE_RETURN);
        picture();
    }

    /** The controls of a kind on the diagram's page. */
    <T extends Control> Stream<T> all(Class<T> kind) {
        return descendants(editor.diagramPage().orElseThrow().control())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** Presses the button with this text as soon as one appears, in a dialog or in the editor. */
    void pressWhenShown(String text) {
        display.timerExec(
                20,
                () -> Arrays.stream(display.getShells())
                        .flatMap(EditorDriver::descendants)
                        .filter(control -> control instanceof Button button
                                && button.getText().replace("&", "").equals(text))
                        .findFirst()
                        .ifPresentOrElse(
                                button -> button.notifyListeners(SWT.Selection, new Event()),
                                () -> pressWhenShown(text)));
    }

    void close() {
        page().setPartState(page().getReference(editor), IWorkbenchPage.STATE_RESTORED);
        page().closeEditor(editor, false);
    }

    private void mouse(int type, Point at, int button, int state) {
        var event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = button;
        event.stateMask = state;
        viewer().getControl().notifyListeners(type, event);
    }

    private static Stream<Control> descendants(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(EditorDriver::descendants))
                : Stream.of(control);
    }
}
