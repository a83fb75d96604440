package org.haulberg.sirius.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;

/**
 * Gives a Sirius diagram or table on a scenario its {@link ScenarioSession}, through which Solve, the result views and
 * the markers work as they do for Haulberg's own editor. Editors on the same scenario share one.
 */
public final class SessionAdapters implements IAdapterFactory {
    private final Map<Resource, SharedSession> open = new HashMap<>();

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ScenarioSession.class};
    }

    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        if (type != ScenarioSession.class
                || Display.getCurrent() == null
                || !(adaptable instanceof IEditorPart editor)) {
            return null;
        }
        for (SharedSession shared : open.values()) {
            if (shared.serves(editor)) {
                return type.cast(shared.session());
            }
        }
        // A closed editor may still be asked; a session made for it would never end.
        if (editor.getSite() == null || editor.getSite().getPage().getReference(editor) == null) {
            return null;
        }
        return scenarioOf(editor)
                .map(scenario -> type.cast(join(editor, scenario)))
                .orElse(null);
    }

    private ScenarioSession join(IEditorPart editor, Scenario scenario) {
        SharedSession shared = open.computeIfAbsent(
                scenario.eResource(), resource -> new SharedSession(scenario, () -> open.remove(resource)));
        shared.add(editor);
        return shared.session();
    }

    private static Optional<Scenario> scenarioOf(IEditorPart editor) {
        try {
            Object representation =
                    editor.getClass().getMethod("getRepresentation").invoke(editor);
            return Optional.ofNullable((EObject) representation)
                    .flatMap(SiriusObjects::target)
                    .map(ScenarioEdits::scenarioOf)
                    .filter(scenario -> scenario.eResource() != null);
        } catch (ReflectiveOperationException failure) {
            Platform.getLog(SessionAdapters.class).error("Cannot tell what " + editor.getTitle() + " shows", failure);
            return Optional.empty();
        }
    }
}
