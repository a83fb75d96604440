package org.haulberg.ui.grid.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.grid.GridPage;
import org.haulberg.ui.grid.internal.TextActions;
import org.haulberg.ui.grid.internal.sheet.Sheet;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Icons;

/** A page with one table, or with a second below it for the rows that belong to the first one's elements. */
public final class TablePage implements GridPage {
    private final ScenarioSession session;
    private final String title;
    private final Icons icon;
    private final List<List<Sheet>> sheets;
    private final List<GridPanel> panels = new ArrayList<>();
    private final TextActions actions = new TextActions(this::active).withFind();
    private GridPanel active;

    /** A page whose lower table, if any, offers a choice among several sheets. */
    public TablePage(ScenarioSession session, String title, Icons icon, List<Sheet> upper, List<Sheet> lower) {
        this.session = session;
        this.title = title;
        this.icon = icon;
        sheets = lower.isEmpty() ? List.of(upper) : List.of(upper, lower);
    }

    /** The tables, from the top. */
    public List<GridPanel> panels() {
        return List.copyOf(panels);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Icons icon() {
        return icon;
    }

    @Override
    public Control createControl(Composite parent) {
        var sash = new SashForm(parent, SWT.VERTICAL);
        for (List<Sheet> choice : sheets) {
            var panel = new GridPanel(sash, session, choice);
            panel.control().addListener(SWT.Activate, event -> active = panel);
            panels.add(panel);
        }
        active = panels.get(0);
        return sash;
    }

    @Override
    public boolean shows(EObject element, EStructuralFeature feature) {
        EClass type = typeOf(element, feature);
        return sheets.stream().flatMap(List::stream).anyMatch(sheet -> sheet.cellType() == type);
    }

    @Override
    public void reveal(EObject element, EStructuralFeature feature) {
        for (int i = 0; i < panels.size(); i++) {
            if (sheets.get(i).stream().anyMatch(sheet -> sheet.cellType() == typeOf(element, feature))) {
                active = panels.get(i);
                active.reveal(element, feature);
            }
        }
    }

    @Override
    public void setFocus() {
        active().setFocus();
    }

    @Override
    public IAction action(String actionId) {
        return actions.all().get(actionId);
    }

    @Override
    public void commit() {
        panels.forEach(GridPanel::commit);
    }

    /** The table with the focus, or else the one that had it last. */
    private GridPanel active() {
        return panels.stream().filter(GridPanel::hasFocus).findFirst().orElse(active);
    }

    /** A finding on a list, as that there is no plant, belongs on the page of that list. */
    private static EClass typeOf(EObject element, EStructuralFeature feature) {
        return element instanceof Scenario && feature instanceof EReference list
                ? list.getEReferenceType()
                : element.eClass();
    }
}
