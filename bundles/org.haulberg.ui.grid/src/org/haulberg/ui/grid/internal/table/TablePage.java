package org.haulberg.ui.grid.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.PixelConverter;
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

/** A page with one table, or with a second below it for the rows that belong to the first one's elements. A page too low for both shows one at a time. */
public final class TablePage implements GridPage {
    /** The lines of text that two tables need, with their bars and headings, to show six rows each. */
    private static final int LINES_FOR_TWO = 30;

    private final ScenarioSession session;
    private final String title;
    private final Icons icon;
    private final List<List<Sheet>> sheets;
    private final List<GridPanel> panels = new ArrayList<>();
    private final TextActions actions = new TextActions(this::active).withFind();
    private GridPanel active;
    private SashForm sash;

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
        sash = new SashForm(parent, SWT.VERTICAL);
        for (List<Sheet> choice : sheets) {
            var panel = new GridPanel(sash, session, choice);
            panel.control().addListener(SWT.Activate, event -> active = panel);
            panels.add(panel);
        }
        active = panels.get(0);
        if (panels.size() > 1) {
            sash.addListener(SWT.Resize, event -> arrange());
        }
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
                arrange();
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

    private void arrange() {
        int needed = new PixelConverter(sash).convertHeightInCharsToPixels(LINES_FOR_TWO);
        boolean low = panels.size() > 1 && sash.getSize().y < needed;
        sash.setMaximizedControl(low ? active.control() : null);
        for (GridPanel panel : panels) {
            GridPanel other = panels.get(panels.size() - 1 - panels.indexOf(panel));
            panel.linkTo(low ? other : null, () -> {
                active = other;
                arrange();
                other.setFocus();
            });
        }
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
