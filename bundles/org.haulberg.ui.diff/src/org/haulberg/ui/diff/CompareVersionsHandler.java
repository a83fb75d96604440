package org.haulberg.ui.diff;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the Changes view on the local history, or on two files: the selected ones, or else two that it asks for. */
public final class CompareVersionsHandler extends AbstractHandler {
    private static final String HISTORY = "org.haulberg.ui.diff.history";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        if (event.getCommand().getId().equals(HISTORY)) {
            view(event).compareWithHistory();
            return null;
        }
        List<ScenarioVersion> files = selectedFiles(event);
        if (files.size() != 2) {
            files = askForFiles(HandlerUtil.getActiveShell(event));
        }
        if (files.size() == 2) {
            view(event).compare(files.get(0), files.get(1));
        }
        return null;
    }

    private static List<ScenarioVersion> selectedFiles(ExecutionEvent event) {
        return Stream.of(HandlerUtil.getCurrentStructuredSelection(event).toArray())
                .map(selected -> Adapters.adapt(selected, IResource.class))
                .filter(Objects::nonNull)
                .map(IResource::getLocation)
                .filter(Objects::nonNull)
                .<ScenarioVersion>map(
                        location -> new ScenarioVersion.OnDisk(location.toFile().toPath()))
                .toList();
    }

    private static List<ScenarioVersion> askForFiles(Shell shell) {
        return VersionPicker.askForFile(shell, "Before")
                .flatMap(before -> VersionPicker.askForFile(shell, "After").map(after -> List.of(before, after)))
                .orElse(List.of());
    }

    private static ChangesView view(ExecutionEvent event) throws ExecutionException {
        try {
            return (ChangesView) HandlerUtil.getActiveWorkbenchWindowChecked(event)
                    .getActivePage()
                    .showView(ChangesView.ID);
        } catch (PartInitException failure) {
            throw new ExecutionException("Cannot open the Changes view", failure);
        }
    }
}
