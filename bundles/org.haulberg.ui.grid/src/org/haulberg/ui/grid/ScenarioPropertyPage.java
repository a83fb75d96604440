package org.haulberg.ui.grid;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.haulberg.ui.grid.internal.TextActions;
import org.haulberg.ui.grid.internal.form.FieldForm;
import org.haulberg.ui.grid.internal.form.FieldGroup;
import org.haulberg.ui.session.ScenarioSession;

/**
 * The Properties view of a scenario's editor. It shows the session's selection, and sets a value in all selected elements
 * of a class at once. A node shows its plant and market too; with nothing selected, the scenario and horizon show.
 */
public final class ScenarioPropertyPage extends Page implements IPropertySheetPage {
    private final ScenarioSession session;
    private final TextActions actions = new TextActions(() -> null);
    private FieldForm form;
    private IAction undo;
    private IAction redo;

    /** A page that follows the session's selection. */
    public ScenarioPropertyPage(ScenarioSession session) {
        this.session = session;
    }

    /** Gives the editor's undo and redo, to work while the view has the focus. Call it before the page is shown. */
    public void setActions(IAction undoAction, IAction redoAction) {
        undo = undoAction;
        redo = redoAction;
    }

    @Override
    public void createControl(Composite parent) {
        form = new FieldForm(parent, session, true, () -> FieldGroup.of(session.scenario(), session.selection()));
    }

    @Override
    public void setActionBars(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        actions.all().forEach(bars::setGlobalActionHandler);
    }

    @Override
    public Control getControl() {
        return form == null ? null : form.control();
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        // The session tells the form, whichever part the selection was made in.
    }
}
