package org.haulberg.model.edit;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;

/** Any change to one scenario, as one undo step of an EMF command stack. */
public final class RecordedEdit extends ChangeCommand {
    private final Runnable change;

    /** A command that runs {@code change} on the scenario that holds {@code element}. */
    public RecordedEdit(String label, EObject element, Runnable change) {
        super(EcoreUtil.getRootContainer(element));
        this.change = change;
        setLabel(label);
    }

    @Override
    protected void doExecute() {
        change.run();
    }
}
