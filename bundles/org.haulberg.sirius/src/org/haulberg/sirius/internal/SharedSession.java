package org.haulberg.sirius.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Path;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.haulberg.model.edit.RecordedEdit;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;

/** The session of one scenario that Sirius has loaded. It follows reloads, and ends with its last editor. */
final class SharedSession implements IPartListener2, ISelectionListener {
    private final Display display = Display.getCurrent();
    private final Map<IWorkbenchPart, IWorkbenchPage> editors = new HashMap<>();
    private final Resource resource;
    private final ScenarioSession session;
    private final Runnable ended;
    private final Adapter reloads = new AdapterImpl() {
        @Override
        public void notifyChanged(Notification change) {
            if (change.getFeatureID(Resource.class) == Resource.RESOURCE__CONTENTS && !display.isDisposed()) {
                display.asyncExec(SharedSession.this::followReload);
            }
        }
    };

    SharedSession(Scenario scenario, Runnable ended) {
        this.ended = ended;
        resource = scenario.eResource();
        URI uri = resource.getURI();
        IFile file = uri.isPlatformResource()
                ? ResourcesPlugin.getWorkspace().getRoot().getFile(new Path(uri.toPlatformString(true)))
                : null;
        session = new ScenarioSession(scenario, file, URI.decode(uri.lastSegment()), this::edit);
        resource.eAdapters().add(reloads);
    }

    ScenarioSession session() {
        return session;
    }

    boolean serves(IEditorPart editor) {
        return editors.containsKey(editor);
    }

    void add(IEditorPart editor) {
        IWorkbenchPage page = editor.getSite().getPage();
        editors.put(editor, page);
        page.addPartListener(this);
        page.addPostSelectionListener(this);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        IWorkbenchPage page = editors.remove(part.getPart(false));
        if (page != null && !editors.containsValue(page)) {
            page.removePartListener(this);
            page.removePostSelectionListener(this);
        }
        if (page != null && editors.isEmpty()) {
            resource.eAdapters().remove(reloads);
            session.dispose();
            ended.run();
        }
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        if (editors.containsKey(part) && selection instanceof IStructuredSelection shapes) {
            List<EObject> elements = shapes.stream()
                    .map(shape -> Adapters.adapt(shape, EObject.class))
                    .filter(Objects::nonNull)
                    .map(SiriusObjects::target)
                    .flatMap(Optional::stream)
                    .filter(element -> ScenarioEdits.scenarioOf(element) == session.scenario())
                    .distinct()
                    .toList();
            session.select(elements, this);
        }
    }

    private void edit(String label, Runnable change) {
        Scenario scenario = session.scenario();
        AdapterFactoryEditingDomain.getEditingDomainFor(scenario)
                .getCommandStack()
                .execute(new RecordedEdit(label, scenario, change));
    }

    private void followReload() {
        if (!session.isDisposed()
                && !resource.getContents().isEmpty()
                && resource.getContents().get(0) instanceof Scenario reloaded
                && reloaded != session.scenario()) {
            session.replace(reloaded);
        }
    }
}
