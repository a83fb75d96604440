package org.haulberg.ui.study.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.haulberg.ui.recovery.Recoverable;
import org.haulberg.ui.recovery.RecoveryCopy;
import org.haulberg.ui.recovery.RecoveryFile;
import org.haulberg.ui.session.EditorTitles;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.study.internal.form.DesignPage;
import org.haulberg.ui.study.internal.results.ResultsPage;

/** The editor of {@code .study} files: a form, the results, and the text that the form edits. */
public final class StudyEditor extends MultiPageEditorPart implements Recoverable {
    /** The editor's id. */
    public static final String ID = "org.haulberg.ui.study.editor";

    private static final int DESIGN = 0;
    private static final int RESULTS = 1;
    private static final int SOURCE = 2;

    private final SourcePage source = new SourcePage(this);
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the new text matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            source.changedElsewhere();
            showForm();
            control.edited();
            keepRecoveryCopy();
        }
    };
    private final FullWindow fullWindow = new FullWindow(this);
    private final RecoveryCopy recovery = new RecoveryCopy();
    private IDocument watched;
    private StudyControl control;
    private DesignPage form;
    private ResultsPage results;
    private List<Runnable> commandUpdates = List.of();

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput located)
                || located.getURI() == null
                || !"file".equals(located.getURI().getScheme())) {
            throw new PartInitException("A study must be a file on disk, so that its scenario can be found beside it.");
        }
        super.init(site, input);
        setPartName(input.getName());
        site.getPage().addPartListener(fullWindow);
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        var all = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
        var bar = new RunBar(all, this::run, () -> control.stop());
        var problems = new ProblemList(all);
        control = new StudyControl(all, bar, this::text, this::file, preview -> {
            problems.show(preview);
            form.offer(preview.choices());
            results.show(preview.stored(), file());
            commandUpdates.forEach(Runnable::run);
        });
        var pages = new Composite(all, SWT.NONE);
        pages.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        return pages;
    }

    @Override
    protected void createPages() {
        form = new DesignPage(
                getContainer(),
                source::write,
                () -> scenario().ifPresent(path -> WorkspaceFiles.open(getSite().getPage(), path)));
        setPageText(addPage(form.control()), "Design");
        results = new ResultsPage(getContainer(), getSite().getPage());
        setPageText(addPage(results.control()), "Results");
        try {
            setPageText(addPage(source, getEditorInput()), "Source");
        } catch (PartInitException unreadable) {
            throw new IllegalStateException(unreadable);
        }
        source.addPropertyListener((page, property) -> {
            if (property == PROP_INPUT) {
                followSource();
            }
            keepRecoveryCopy();
        });
        followSource();
        keepRecoveryCopy();
        EditorTitles.track(this, this::setPartName);
        getSite().getService(IContextService.class).activateContext("org.haulberg.ui.study.editing");
        commandUpdates = List.of(
                EditorActions.handle(
                        getEditorSite(), "org.haulberg.ui.solve", () -> !control.isRunning(), () -> run(false)),
                EditorActions.handle(getEditorSite(), "org.haulberg.ui.stop", control::isRunning, control::stop),
                EditorActions.handle(
                        getEditorSite(), "org.haulberg.ui.report", results::hasRuns, results::exportReport));
    }

    @Override
    protected void pageChange(int page) {
        super.pageChange(page);
        source.endEdit();
        showForm();
        retarget();
    }

    /** The scenario may have been saved, or the study run from the command line, while the user was elsewhere. */
    @Override
    public void setFocus() {
        super.setFocus();
        retarget();
        control.refresh();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        // A text editor looks for changes on disk when a part that adapts to it becomes active.
        return type == AbstractTextEditor.class ? type.cast(source) : super.getAdapter(type);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        source.endEdit();
        source.doSave(monitor);
    }

    @Override
    public void doSaveAs() {
        SaveAs.ask(getSite(), text(), file())
                .ifPresent(saved -> getSite().getPage().closeEditor(this, false));
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void recover(RecoveryFile copy) throws IOException {
        String recovered = new String(copy.content(), StandardCharsets.UTF_8);
        recovery.continueFrom(copy);
        source.document().set(recovered);
    }

    @Override
    public void dispose() {
        recovery.discard();
        if (getSite() != null) {
            getSite().getPage().removePartListener(fullWindow);
        }
        if (watched != null) {
            watched.removeDocumentListener(typing);
        }
        super.dispose();
    }

    /** Runs what is on screen, saved or not. The scenario is read from disk, so its editor is asked to save first. */
    private void run(boolean restart) {
        for (IEditorPart editor : getSite().getPage().getDirtyEditors()) {
            boolean ofScenario = editor.getEditorInput() instanceof IURIEditorInput input
                    && scenario()
                            .map(Path::toUri)
                            .filter(uri -> uri.equals(input.getURI()))
                            .isPresent();
            if (ofScenario && !getSite().getPage().saveEditor(editor, true)) {
                return;
            }
        }
        control.run(restart, () -> {
            commandUpdates.forEach(Runnable::run);
            if (control.hasSucceeded() && getActivePage() == DESIGN) {
                setActivePage(RESULTS);
            }
        });
        commandUpdates.forEach(Runnable::run);
    }

    private void followSource() {
        setInputWithNotify(source.getEditorInput());
        setPartName(getEditorInput().getName());
        if (watched != null) {
            watched.removeDocumentListener(typing);
        }
        watched = source.document();
        watched.addDocumentListener(typing);
        showForm();
        control.refresh();
    }

    private void keepRecoveryCopy() {
        if (source.isDirty()) {
            byte[] content = text().getBytes(StandardCharsets.UTF_8);
            recovery.edited(file(), () -> content);
        } else {
            recovery.clean(file());
        }
    }

    private void showForm() {
        if (getActivePage() <= DESIGN) {
            form.show(text(), file());
        }
    }

    private void retarget() {
        EditorActions.retarget(
                getEditorSite(),
                source,
                getActivePage() == SOURCE,
                getActivePage() == RESULTS ? results.copyRows() : null);
    }

    private String text() {
        return source.document().get();
    }

    private Path file() {
        return Path.of(((IURIEditorInput) getEditorInput()).getURI());
    }

    Optional<Path> scenario() {
        return StudyPreview.scenario(text(), file());
    }
}
