package org.haulberg.ui.editor.internal.viewer;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Ids;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.widgets.Background;
import org.haulberg.ui.widgets.Theme;

/**
 * A text field over a node or arc. It edits what the diagram shows: a node's name if it has one, otherwise the id. Enter or
 * leaving the field accepts, Esc cancels. An id that is taken or empty is refused, with the reason beneath the field.
 */
final class RenameField {
    private static final int WIDTH = 170;

    private final Diagram diagram;
    private final Composite canvas;
    private final EObject element;
    private final boolean editsName;
    private final Text field;
    private final Label refusal;
    private boolean closed;

    RenameField(Diagram diagram, Composite canvas, EObject element) {
        this.diagram = diagram;
        this.canvas = canvas;
        this.element = element;
        editsName = element instanceof Node node
                && node.getName() != null
                && !node.getName().isBlank();
        field = new Text(canvas, SWT.SINGLE | SWT.BORDER);
        refusal = new Label(canvas, SWT.NONE);
        Theme.keepColours(refusal);
        refusal.setForeground(Theme.of(canvas).error());
        refusal.setBackground(Theme.of(canvas).background());
        field.setText(editsName ? ((Node) element).getName() : Ids.of(element));
        place();
        field.selectAll();
        field.setFocus();
        field.addListener(SWT.Modify, event -> explain());
        field.addListener(SWT.FocusOut, event -> close(true));
        field.addListener(SWT.Traverse, this::traverse);
    }

    private void place() {
        Viewport view = diagram.view();
        List<Site> sites = view.scene().sitesAround(List.of(element));
        int height = field.computeSize(WIDTH, SWT.DEFAULT).y;
        double x = sites.stream().mapToDouble(view::x).average().orElseThrow() - WIDTH / 2.0;
        double y = sites.stream().mapToDouble(view::y).average().orElseThrow()
                + (element instanceof Node ? view.radius(sites.get(0)) + 4 : -height / 2.0);
        field.setBounds(
                (int) Math.max(0, Math.min(x, canvas.getSize().x - WIDTH)),
                (int) Math.max(0, Math.min(y, canvas.getSize().y - 2 * height)),
                WIDTH,
                height);
        explain();
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            boolean accept = event.detail == SWT.TRAVERSE_RETURN;
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
            if (!accept || problem().isEmpty()) {
                close(accept);
                canvas.forceFocus();
            }
        }
    }

    private Optional<String> problem() {
        return editsName
                ? Optional.empty()
                : ScenarioEdits.renameProblem(element, field.getText().strip());
    }

    private void explain() {
        refusal.setText(problem().orElse("").replace("&", "&&"));
        refusal.pack();
        refusal.setLocation(
                Math.max(0, Math.min(field.getLocation().x, canvas.getSize().x - refusal.getSize().x)),
                field.getLocation().y + field.getSize().y + 2);
        refusal.setVisible(!refusal.getText().isEmpty());
    }

    void close(boolean accept) {
        if (closed) {
            return;
        }
        closed = true;
        String text = field.getText().strip();
        if (accept
                && ScenarioEdits.scenarioOf(element) == diagram.session().scenario()
                && problem().isEmpty()) {
            diagram.session()
                    .edit(
                            "Rename",
                            editsName
                                    ? () -> ((Node) element).setName(text.isEmpty() ? null : text)
                                    : () -> ScenarioEdits.rename(element, text));
        }
        Background.later(canvas.getDisplay(), canvas, () -> {
            field.dispose();
            refusal.dispose();
        });
    }
}
