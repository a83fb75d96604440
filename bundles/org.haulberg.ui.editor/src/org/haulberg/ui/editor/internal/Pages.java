package org.haulberg.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.model.validation.Finding;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.page.DiagramPage;
import org.haulberg.ui.editor.internal.undo.History;
import org.haulberg.ui.grid.GridPage;
import org.haulberg.ui.grid.GridPages;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Icons;

/** The editor's tabs for one session: the diagram, then the tables. A table's widgets are made when it is first shown. */
final class Pages {
    private static final List<ActionFactory> EDIT_ACTIONS = List.of(
            ActionFactory.RENAME,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    private final ScenarioSession session;
    private final CTabFolder folder;
    private final DiagramPage diagram;
    private final List<GridPage> tables;
    private final Runnable rebind;
    private final IEditorSite site;

    /** The callback runs whenever another page has come to the top, or the Edit menu needs other handlers. */
    Pages(Composite parent, IEditorSite site, ScenarioSession session, History history, Runnable rebind) {
        this.session = session;
        this.rebind = rebind;
        this.site = site;
        folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        diagram = new DiagramPage(folder, site, session, history, rebind);
        addTab("Diagram", Icons.SCENARIO).setControl(diagram.control());
        tables = GridPages.of(session);
        tables.forEach(table -> addTab(table.title(), table.icon()));
        folder.setSelection(0);
        folder.addListener(SWT.Selection, event -> show(folder.getSelectionIndex()));
    }

    DiagramPage diagram() {
        return diagram;
    }

    /** The page on top, counted from the diagram's 0. */
    int index() {
        return folder.getSelectionIndex();
    }

    void show(int index) {
        finishTyping();
        CTabItem tab = folder.getItem(index);
        if (tab.getControl() == null) {
            tab.setControl(tables.get(index - 1).createControl(folder));
        }
        folder.setSelection(index);
        rebind.run();
        if (site.getPage().getActivePart() == site.getPart()) {
            setFocus();
        }
    }

    /** Turns to the next page, or the previous, and from the last to the first. */
    void turn(int by) {
        show(Math.floorMod(index() + by, folder.getItemCount()));
    }

    /** Goes to a finding: to its cell if it is about a value, and to the diagram if it is about a whole node or arc. */
    void reveal(Finding finding) {
        EObject element = finding.element();
        Diagram drawn = diagram.viewer().diagram();
        List<Site> sites = drawn.scene().sitesAround(List.of(element));
        Optional<GridPage> table = tables.stream()
                .filter(page -> page.shows(element, finding.feature()))
                .findFirst();
        if (table.isEmpty() || !(finding.feature() instanceof EAttribute) && !sites.isEmpty()) {
            show(0);
            drawn.navigator().focusOn(sites);
        } else {
            show(1 + tables.indexOf(table.get()));
            table.get().reveal(element, finding.feature());
        }
        session.select(List.of(element), this);
    }

    /** Hands the Edit menu to the page on top. */
    void bind(IActionBars bars) {
        for (ActionFactory kind : EDIT_ACTIONS) {
            bars.setGlobalActionHandler(
                    kind.getId(), table().isPresent() ? table().get().action(kind.getId()) : diagram.action(kind));
        }
    }

    static void unbind(IActionBars bars) {
        EDIT_ACTIONS.forEach(kind -> bars.setGlobalActionHandler(kind.getId(), null));
    }

    /** Takes in what is being typed into a cell or over a node. */
    void finishTyping() {
        IntStream.range(0, tables.size())
                .filter(k -> folder.getItem(k + 1).getControl() != null)
                .forEach(k -> tables.get(k).commit());
        diagram.viewer().finishRenaming();
    }

    void setFocus() {
        table().ifPresentOrElse(GridPage::setFocus, diagram::setFocus);
    }

    void dispose() {
        folder.dispose();
    }

    private Optional<GridPage> table() {
        return index() > 0 ? Optional.of(tables.get(index() - 1)) : Optional.empty();
    }

    private CTabItem addTab(String title, Icons icon) {
        var tab = new CTabItem(folder, SWT.NONE);
        // The folder sets its tabs edge to edge.
        tab.setText(title.replace("&", "&&") + "  ");
        tab.setImage(icon.image());
        return tab;
    }
}
