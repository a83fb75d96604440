package org.haulberg.ui.grid.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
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
    private final List<FieldForm> forms = new ArrayList<>();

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
        var sash = new SashForm(parent, SWT.HORIZONTAL);
        forms.add(new FieldForm(sash, session, false, () -> groups(session.scenario())));
        forms.add(new FieldForm(
                sash,
                session,
                false,
                () -> groups(session.scenario().getHorizon(), session.scenario().getNetwork())));
        return sash;
    }

    @Override
    public boolean shows(EObject element, EStructuralFeature feature) {
        boolean isList = feature != null && feature.isMany();
        return !isList && (element instanceof Scenario || element instanceof Horizon || element instanceof Network);
    }

    @Override
    public void reveal(EObject element, EStructuralFeature feature) {
        forms.stream()
                .flatMap(form -> form.field(feature).stream())
                .findFirst()
                .ifPresentOrElse(field -> field.control().setFocus(), this::setFocus);
    }

    @Override
    public void setFocus() {
        forms.stream()
                .filter(FieldForm::hasFocus)
                .findFirst()
                .orElse(forms.get(0))
                .setFocus();
    }

    @Override
    public IAction action(String actionId) {
        return actions.all().get(actionId);
    }

    @Override
    public void commit() {
        forms.forEach(FieldForm::commit);
    }

    private static List<FieldGroup> groups(EObject... elements) {
        return Stream.of(elements)
                .map(element -> new FieldGroup(element.eClass(), List.of(element)))
                .toList();
    }
}
