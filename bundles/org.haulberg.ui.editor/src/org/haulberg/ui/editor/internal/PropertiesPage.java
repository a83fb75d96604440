package org.haulberg.ui.editor.internal;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.haulberg.ui.editor.internal.undo.HistoryActions;
import org.haulberg.ui.grid.ScenarioPropertyPage;
import org.haulberg.ui.session.ScenarioSession;

/** The editor's page in the Properties view. The view keeps one page for an editor, whose sessions come and go. */
final class PropertiesPage extends Page implements IPropertySheetPage {
    private final HistoryActions history;
    private Composite holder;
    private ScenarioSession session;
    private ScenarioPropertyPage shown;

    PropertiesPage(HistoryActions history) {
        this.history = history;
    }

    /** Shows a session's selection; null for none. */
    void show(ScenarioSession next) {
        session = next;
        if (holder == null || holder.isDisposed()) {
            return;
        }
        disposeShown();
        if (session != null) {
            shown = new ScenarioPropertyPage(session);
            shown.init(getSite());
            shown.createControl(holder);
            shown.setActionBars(getSite().getActionBars());
            holder.layout();
        }
        history.bind(getSite().getActionBars());
    }

    @Override
    public void createControl(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        show(session);
    }

    @Override
    public Control getControl() {
        return holder;
    }

    @Override
    public void setFocus() {
        if (shown == null) {
            holder.setFocus();
        } else {
            shown.setFocus();
        }
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        // The page follows the session's selection itself.
    }

    @Override
    public void dispose() {
        disposeShown();
        super.dispose();
    }

    private void disposeShown() {
        if (shown != null) {
            shown.dispose();
            shown = null;
        }
    }
}
