package org.haulberg.ui.editor.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.edits.DiagramEdits;
import org.haulberg.ui.editor.internal.undo.HistoryActions;
import org.haulberg.ui.editor.internal.widgets.Actions;

/** The editor's page in the Outline view. It shares the session's selection, and a double click goes to the element. */
public final class OutlinePage extends ContentOutlinePage {
    private static final int MOST_FOLLOWED = 20;
    private static final int SETTLE_MILLIS = 150;

    private final OutlineContent content = new OutlineContent();
    private final HistoryActions history;
    private final Runnable showDiagram;
    private final Runnable update = this::update;
    private Diagram diagram;
    private Scene scene;
    private Set<EObject> selected;
    private boolean updating;

    /** Makes a page that is empty until it is given a diagram. */
    public OutlinePage(HistoryActions history, Runnable showDiagram) {
        this.history = history;
        this.showDiagram = showDiagram;
    }

    /** Follows a diagram; null for none. */
    public void show(Diagram next) {
        diagram = next;
        if (next != null) {
            next.observe(this::scheduleUpdate);
        }
        update();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(content);
        tree.setLabelProvider(new OutlineLabels(content));
        tree.setInput(content);
        tree.addDoubleClickListener(event -> open());
        history.bind(getSite().getActionBars());
        getSite()
                .getActionBars()
                .setGlobalActionHandler(ActionFactory.DELETE.getId(), Actions.of("Delete", this::delete));
        update();
        tree.expandToLevel(OutlineContent.Group.PLANTS, 1);
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!updating && diagram != null) {
            diagram.session().select(elements(), this);
            selected = diagram.selected();
            super.selectionChanged(event);
        }
    }

    private List<EObject> elements() {
        return Arrays.stream(getTreeViewer().getStructuredSelection().toArray())
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .toList();
    }

    private void open() {
        if (elements().isEmpty()) {
            Object branch = getTreeViewer().getStructuredSelection().getFirstElement();
            if (branch != null) {
                getTreeViewer().setExpandedState(branch, !getTreeViewer().getExpandedState(branch));
            }
        } else if (diagram != null) {
            showDiagram.run();
            diagram.navigator().focusOn(diagram.scene().sitesAround(elements()));
        }
    }

    private void delete() {
        if (diagram != null) {
            new DiagramEdits(diagram).delete(elements());
        }
    }

    private void scheduleUpdate() {
        if (diagram != null && (scene != diagram.scene() || selected != diagram.selected()) && alive()) {
            getControl().getDisplay().timerExec(SETTLE_MILLIS, update);
        }
    }

    private void update() {
        if (!alive()) {
            return;
        }
        updating = true;
        Scene next = diagram == null ? Scene.EMPTY : diagram.scene();
        if (scene != next) {
            scene = next;
            content.show(next);
            getTreeViewer().refresh();
        }
        if (diagram != null && selected != diagram.selected()) {
            selected = diagram.selected();
            Stream<EObject> followed = selected.size() <= MOST_FOLLOWED ? selected.stream() : Stream.empty();
            getTreeViewer()
                    .setSelection(
                            new StructuredSelection(followed.flatMap(element ->
                                            content.rowsOf(element).stream().limit(1))
                                    .toList()),
                            true);
        }
        updating = false;
    }

    private boolean alive() {
        return getControl() != null && !getControl().isDisposed();
    }
}
