package org.haulberg.ui.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** Writes a study that is ready to run beside its scenario, and opens it. */
public final class NewStudyWizard extends Wizard implements INewWizard {
    private IWorkbenchPage workbenchPage;
    private NewStudyPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        workbenchPage = workbench.getActiveWorkbenchWindow().getActivePage();
        Optional<Path> scenario = Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
                .filter(file -> "freight".equals(file.getFileExtension()))
                .or(() -> Sessions.active(workbenchPage).flatMap(ScenarioSession::file))
                .map(IFile::getLocation)
                .map(location -> Path.of(location.toOSString()))
                .or(() -> workbenchPage.getActiveEditor() instanceof StudyEditor study
                        ? study.scenario()
                        : Optional.empty());
        page = new NewStudyPage(scenario.map(Path::toString).orElse(""));
        setWindowTitle("New Study");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path file = page.target();
        Section root = StudyFiles.start().put(Keys.SCENARIO, StudyFiles.reference(file, page.scenario()));
        page.kind().start(root);
        try {
            Files.writeString(file, StudyFiles.format(root), StandardOpenOption.CREATE_NEW);
        } catch (IOException unwritten) {
            page.setErrorMessage(FileChoice.cannotWrite(file, unwritten));
            return false;
        }
        WorkspaceFiles.open(workbenchPage, file);
        return true;
    }
}
