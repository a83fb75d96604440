package org.haulberg.ui.grid.internal.form;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.network.Network;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.grid.GridPage;
import org.haulberg.ui.grid.internal.TextActions;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Icons;

/** The editor's page for what a scenario has once: its name, notes, units and horizon. */
public final class FormPage implements GridPage {
    private final ScenarioSession session;
    private final TextActions actions = new TextActions(() -> null);
    private FieldForm form;

    /** A page without widgets as yet. */
    public FormPage(ScenarioSession session) {
        this.session = session;
    }

    @Override
    public String title() {
        return "Scenario";
    }

    @Override
    public Icons icon() {
        return Icons.HORIZON;
    }

    @Override
    public Control createControl(Composite parent) {
        form = new FieldForm(parent, session, false, () -> FieldGroup.of(session.scenario(), List.of()));
        return form.control();
    }

    @Override
    public boolean shows(EObject element, EStructuralFeature feature) {
        boolean isList = feature != null && feature.isMany();
        return !isList && (element instanceof Scenario || element instanceof Horizon || element instanceof Network);
    }

    @Override
    public void reveal(EObject element, EStructuralFeature feature) {
        form.reveal(feature);
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    public IAction action(String actionId) {
        return actions.all().get(actionId);
    }

    @Override
    public void commit() {
        if (form != null) {
            form.commit();
        }
    }
}
