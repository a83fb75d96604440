package org.haulberg.ui.internal.solve;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorPart;
import org.haulberg.ui.session.Sessions;

/** Answers plugin.xml's questions about an editor's session: whether it is {@code open}, {@code running} or {@code solved}. */
public final class SessionTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorPart editor
                && Sessions.of(editor)
                        .filter(session -> switch (String.valueOf(expected)) {
                            case "running" -> session.solving().state().phase() == SolveState.Phase.RUNNING;
                            case "solved" -> session.result().isPresent();
                            default -> true;
                        })
                        .isPresent();
    }
}
