package org.haulberg.ui.editor.internal;

import java.util.Arrays;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;

/** Shows the workbench the session's selection, which holds the scenario's own objects. With none it is the scenario. */
final class SessionSelection implements ISelectionProvider, SessionListener {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private ScenarioSession session;

    /** Follows a session; null for none. */
    void follow(ScenarioSession next) {
        session = next;
        if (next != null) {
            next.addListener(this);
        }
        selectionChanged(this);
    }

    @Override
    public ISelection getSelection() {
        if (session == null) {
            return StructuredSelection.EMPTY;
        }
        return session.selection().isEmpty()
                ? new StructuredSelection(session.scenario())
                : new StructuredSelection(session.selection());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (session != null && selection instanceof IStructuredSelection structured) {
            session.select(
                    Arrays.stream(structured.toArray())
                            .filter(EObject.class::isInstance)
                            .map(EObject.class::cast)
                            .toList(),
                    this);
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    @Override
    public void selectionChanged(Object source) {
        var event = new SelectionChangedEvent(this, getSelection());
        listeners.forEach(listener -> listener.selectionChanged(event));
    }
}
