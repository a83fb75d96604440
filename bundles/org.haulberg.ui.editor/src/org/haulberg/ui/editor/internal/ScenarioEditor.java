package org.haulberg.ui.editor.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.haulberg.ui.editor.internal.file.OpenScenario;
import org.haulberg.ui.editor.internal.page.DiagramPage;
import org.haulberg.ui.editor.internal.undo.History;
import org.haulberg.ui.editor.internal.undo.HistoryActions;
import org.haulberg.ui.editor.internal.undo.ViewUndo;
import org.haulberg.ui.editor.internal.widgets.Actions;
import org.haulberg.ui.editor.internal.widgets.Notice;
import org.haulberg.ui.recovery.Recoverable;
import org.haulberg.ui.recovery.RecoveryFile;
import org.haulberg.ui.session.EditorTitles;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Background;

/**
 * The editor of {@code .freight} files: a diagram and the table pages over one session, with one undo stack. While the
 * file loads, or if it cannot be read, a message stands in place of the pages.
 */
public final class ScenarioEditor extends EditorPart implements OpenScenario.Host, IGotoMarker, Recoverable {
    private final History history = new History();
    private final HistoryActions historyActions = new HistoryActions(history);
    private final SessionSelection selection = new SessionSelection();
    private final SidePages side = new SidePages(historyActions, this::showDiagram);
    private final IAction revert = Actions.of("Revert", this::revert);
    private final IResourceChangeListener moves = this::followMove;
    private final ViewUndo viewUndo = new ViewUndo(this, historyActions);
    private Composite body;
    private Notice message;
    private Notice banner;
    private OpenScenario open;
    private Pages pages;
    private int lastPage;
    private IMarker wantedMarker;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        show(EditorInputs.fileOf(input));
        site.setSelectionProvider(selection);
        history.observe(this::dirtyChanged);
    }

    @Override
    public void createPartControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        banner = new Notice(body, false);
        message = new Notice(body, true);
        open = new OpenScenario(this, history, banner, body);
        open.open(file());
        EditorTitles.track(this, this::setPartName);
        getSite().getPage().addPartListener(viewUndo);
        bindPageKey("org.eclipse.ui.navigate.nextSubTab", 1);
        bindPageKey("org.eclipse.ui.navigate.previousSubTab", -1);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
    }

    /** The diagram; empty while a message stands in its place. */
    public Optional<DiagramPage> diagramPage() {
        return Optional.ofNullable(pages).map(Pages::diagram);
    }

    /** The words of the message or the warning on show; empty if there is neither. */
    public String notice() {
        return message.text() + banner.text();
    }

    @Override
    public void showSession(ScenarioSession session) {
        closePages();
        message.hide();
        pages = new Pages(body, getEditorSite(), session, history, this::rebind);
        body.layout(true, true);
        pages.show(lastPage);
        pagesChanged();
        if (wantedMarker != null) {
            gotoMarker(wantedMarker);
        }
    }

    @Override
    public void showMessage(String icon, String headline, String details) {
        closePages();
        message.show(icon, headline, details, List.of());
        pagesChanged();
    }

    @Override
    public void dirtyChanged() {
        revert.setEnabled(isDirty());
        firePropertyChange(PROP_DIRTY);
    }

    /** The file's place on disk; its place in the workspace means nothing for a linked file. */
    @Override
    public String getTitleToolTip() {
        return open == null ? super.getTitleToolTip() : open.path().toString();
    }

    @Override
    public boolean isDirty() {
        return open != null && open.dirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        finishTyping();
        open.save();
        if (monitor != null && isDirty()) {
            // This keeps the editor open if it was about to close.
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pages != null;
    }

    @Override
    public void doSaveAs() {
        finishTyping();
        EditorInputs.askForFile(getSite().getShell(), open.path()).ifPresent(this::saveAs);
    }

    /** Saves to a file, which the editor then has open. Saving to its own file is an ordinary save. */
    public void saveAs(IFile target) {
        if (target.equals(file())) {
            open.save();
        } else if (open.saveAs(target)) {
            show(target);
        }
    }

    @Override
    public void recover(RecoveryFile copy) throws IOException {
        open.recover(copy);
    }

    @Override
    public void gotoMarker(IMarker marker) {
        wantedMarker = pages == null ? marker : null;
        open.session().flatMap(session -> session.locate(marker)).ifPresent(finding -> pages.reveal(finding));
    }

    @Override
    public void setFocus() {
        if (pages == null) {
            message.setFocus();
        } else {
            pages.setFocus();
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == ScenarioSession.class) {
            return open == null ? null : type.cast(open.session().orElse(null));
        } else if (type == CommandStack.class) {
            return type.cast(history);
        } else if (type == GraphicalViewer.class) {
            return type.cast(diagramPage().map(DiagramPage::viewer).orElse(null));
        } else if (type == IContentOutlinePage.class) {
            return type.cast(side.outline());
        } else if (type == IPropertySheetPage.class) {
            return type.cast(side.properties());
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
        if (open != null) {
            getSite().getPage().removePartListener(viewUndo);
            open.close();
        }
        super.dispose();
    }

    void bind(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), revert);
        if (pages == null) {
            Pages.unbind(bars);
        } else {
            pages.bind(bars);
        }
        historyActions.bind(bars);
    }

    private void showDiagram() {
        pages.show(0);
    }

    private void rebind() {
        if (getSite().getPage().getActiveEditor() == this) {
            bind(getEditorSite().getActionBars());
        }
    }

    private void bindPageKey(String commandId, int by) {
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(
                        commandId,
                        new ActionHandler(
                                Actions.of("", () -> Optional.ofNullable(pages).ifPresent(shown -> shown.turn(by)))));
    }

    private IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    private void show(IFile file) {
        setInputWithNotify(new FileEditorInput(file));
        setPartName(file.getName());
    }

    private void closePages() {
        if (pages != null) {
            lastPage = pages.index();
            pages.dispose();
            pages = null;
        }
    }

    private void pagesChanged() {
        selection.follow(open.session().orElse(null));
        side.show(diagramPage().map(page -> page.viewer().diagram()).orElse(null));
        rebind();
        dirtyChanged();
    }

    private void finishTyping() {
        if (pages != null) {
            pages.finishTyping();
        }
    }

    private void revert() {
        if (MessageDialog.openConfirm(
                getSite().getShell(),
                "Revert",
                "Discard the unsaved edits, and load " + getPartName() + " from disk?")) {
            open.revert();
        }
    }

    private void followMove(IResourceChangeEvent event) {
        EditorInputs.movedTo(event, file())
                .ifPresent(target -> Background.later(
                        getSite().getWorkbenchWindow().getWorkbench().getDisplay(), body, () -> {
                            open.moved(target);
                            show(target);
                        }));
    }
}
