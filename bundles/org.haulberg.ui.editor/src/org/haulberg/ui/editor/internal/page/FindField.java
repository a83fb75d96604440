package org.haulberg.ui.editor.internal.page;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.haulberg.report.map.scene.SceneSearch;
import org.haulberg.ui.editor.internal.diagram.Diagram;

/** Finds a node by its id or name, or an arc by its id. Enter goes to the next match; an exact match comes first. */
final class FindField {
    private final Diagram diagram;
    private final Text field;
    private final Label count;
    private int next;

    FindField(Composite parent, Diagram diagram, Runnable leave) {
        this.diagram = diagram;
        field = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
        field.setMessage("Find a node");
        field.setToolTipText("Type an id or a name and press Enter; Enter again finds the next");
        GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(field);
        count = new Label(parent, SWT.NONE);
        field.addListener(SWT.Modify, event -> {
            next = 0;
            tell("");
        });
        field.addListener(SWT.DefaultSelection, event -> findNext());
        field.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                field.setText("");
                leave.run();
            }
        });
    }

    void setFocus() {
        field.setFocus();
        field.selectAll();
    }

    private void findNext() {
        List<EObject> matches = SceneSearch.find(diagram.scene(), field.getText());
        if (matches.isEmpty()) {
            tell(field.getText().isBlank() ? "" : "Not found");
            return;
        }
        int at = next++ % matches.size();
        List<EObject> found = List.of(matches.get(at));
        diagram.select(found);
        diagram.navigator().focusOn(diagram.scene().sitesAround(found));
        tell(matches.size() == 1 ? "" : at + 1 + " of " + matches.size());
    }

    private void tell(String text) {
        count.setText(text);
        count.requestLayout();
    }
}
