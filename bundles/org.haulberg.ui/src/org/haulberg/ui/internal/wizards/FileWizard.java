package org.haulberg.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.model.InputException;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** A wizard of one page that writes a scenario file and opens it. */
abstract class FileWizard extends Wizard implements INewWizard {
    private IWorkbenchPage workbenchPage;
    private Page page;

    /** A page that knows where its file goes, and writes it. */
    abstract static class Page extends WizardPage {
        Page(String title, String description) {
            super(title, title, null);
            setDescription(description);
        }

        abstract Path target();

        abstract void write() throws IOException, InputException;
    }

    abstract Page page(Path folder);

    @Override
    public final void init(IWorkbench workbench, IStructuredSelection selection) {
        workbenchPage = workbench.getActiveWorkbenchWindow().getActivePage();
        page = page(FolderField.initial(selection));
        setWindowTitle(page.getTitle());
        addPage(page);
    }

    @Override
    public final boolean performFinish() {
        Path target = page.target();
        try {
            page.write();
        } catch (IOException e) {
            page.setErrorMessage(FileChoice.cannotWrite(target, e));
            return false;
        } catch (InputException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
        FileChoice.rememberFolder(target.getParent());
        WorkspaceFiles.open(workbenchPage, target);
        return true;
    }
}
