package org.haulberg.ui.editor.internal.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.editor.internal.undo.History;
import org.haulberg.ui.editor.internal.widgets.Actions;
import org.haulberg.ui.editor.internal.widgets.Notice;
import org.haulberg.ui.recovery.RecoveryCopy;
import org.haulberg.ui.recovery.RecoveryFile;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Background;

/**
 * The scenario that an editor has open, kept in step with its file. A change on disk is loaded at once if nothing here is
 * unsaved; otherwise the user chooses. A file that cannot be read gives a message and no scenario.
 */
public final class OpenScenario {
    /** What the editor does as the file's story unfolds. */
    public interface Host {
        /** There is a session to show, in place of any message or former session. */
        void showSession(ScenarioSession session);

        /** There is nothing to show but a message. */
        void showMessage(String icon, String headline, String details);

        /** Whether there is anything to save may have changed. */
        void dirtyChanged();

        /** Asks for another file, and saves there. */
        void doSaveAs();
    }

    private final Host host;
    private final History history;
    private final Notice banner;
    private final Control owner;
    private final Display display;
    private final RecoveryCopy recovery = new RecoveryCopy();
    private ScenarioFile file;
    private ScenarioSession session;
    /** Whether the file lacks the scenario even if no edit was made, as when it was deleted. */
    private boolean diverged;

    /** Whether the scenario came from a recovery copy, and has not been saved since. */
    private boolean recovered;

    /** Prepares to open a file for as long as the control lives. */
    public OpenScenario(Host host, History history, Notice banner, Control owner) {
        this.host = host;
        this.history = history;
        this.banner = banner;
        this.owner = owner;
        display = owner.getDisplay();
        history.observe(this::keepRecoveryCopy);
    }

    /** Opens a small file at once, and a large one in the background. */
    public void open(IFile handle) {
        file = new ScenarioFile(handle, this::report);
        if (file.small()) {
            file.readIfChanged().map(this::watched).ifPresent(this::load);
        } else {
            host.showMessage(ISharedImages.IMG_OBJS_INFO_TSK, "Opening " + handle.getName() + "…", "");
        }
        file.watch();
    }

    /** The session; empty while the file is loading or cannot be read. */
    public Optional<ScenarioSession> session() {
        return Optional.ofNullable(session);
    }

    /** The file on disk. */
    public Path path() {
        return file.path();
    }

    /** Whether closing would lose anything. */
    public boolean dirty() {
        return session != null && (diverged || edited());
    }

    /** Saves, if the user agrees to what that would overwrite. */
    public void save() {
        if (session == null) {
            return;
        }
        Saving.Outcome outcome = new Saving(owner.getShell(), session.scenario()).save(file);
        if (outcome == Saving.Outcome.SAVED) {
            recovered = false;
            settle();
            history.markSaveLocation();
        } else if (outcome == Saving.Outcome.SAVE_ELSEWHERE) {
            host.doSaveAs();
        }
    }

    /** Saves to another file, which becomes the open one. Returns whether it worked. */
    public boolean saveAs(IFile handle) {
        var target = new ScenarioFile(handle, this::report);
        if (!new Saving(owner.getShell(), session.scenario()).write(target)) {
            return false;
        }
        switchTo(target);
        recovered = false;
        settle();
        history.markSaveLocation();
        return true;
    }

    /** Follows the file to the place that it was moved to. */
    public void moved(IFile handle) {
        var target = new ScenarioFile(handle, this::report);
        target.succeed(file);
        switchTo(target);
    }

    /** Drops the unsaved edits, and loads what the file holds. */
    public void revert() {
        Optional<Optional<DiskState>> read = Background.await(
                "Reading " + file.handle().getName(),
                cancelled -> DiskState.readIfChanged(file.path(), null).map(this::watched));
        read.flatMap(state -> state).ifPresent(state -> {
            if (state.scenario() == null && dirty()) {
                changedOnDisk(state);
            } else {
                load(state);
            }
        });
    }

    /** Puts a recovery copy's scenario in place of the file's, as unsaved edits. */
    public void recover(RecoveryFile copy) throws IOException {
        Scenario scenario = RecoveryContent.read(copy.content());
        history.watch(scenario);
        if (session == null) {
            revert();
        }
        history.flush();
        recovery.continueFrom(copy);
        recovered = true;
        if (copy.originalChanged()) {
            file.disown();
        }
        show(scenario);
        dirtyChanged();
    }

    /** Stops watching the file, and ends the session. */
    public void close() {
        recovery.discard();
        file.close();
        endSession();
    }

    private void switchTo(ScenarioFile target) {
        file.close();
        file = target;
        if (session != null) {
            session.moveTo(file.handle(), file.handle().getName());
        }
        file.watch();
        keepRecoveryCopy();
    }

    private void report(ScenarioFile.Report report) {
        report.other().ifPresent(this::watched);
        Background.later(display, owner, () -> {
            if (report.current()) {
                report.other().ifPresentOrElse(this::changedOnDisk, this::settle);
            } else {
                report.file().lookAgain();
            }
        });
    }

    private DiskState watched(DiskState state) {
        if (state.scenario() != null) {
            history.watch(state.scenario());
        }
        return state;
    }

    private void changedOnDisk(DiskState state) {
        String name = file.handle().getName();
        IAction saveAs = Actions.of("Save As...", host::doSaveAs);
        if (session != null && !state.exists()) {
            warn(name + " is no longer on disk. Saving writes it again.", Actions.of("Save", this::save), saveAs);
        } else if (session == null || !edited()) {
            load(state);
        } else if (state.damaged()) {
            warn(
                    name + " was changed on disk and cannot be read, so it will not be overwritten. "
                            + state.refusal().problems().get(0),
                    saveAs,
                    Actions.of("Discard My Edits", () -> load(state)));
        } else {
            warn(
                    name + " was changed on disk, and you have unsaved edits here.",
                    Actions.of("Reload and Discard My Edits", this::revert),
                    Actions.of("Keep My Edits", banner::hide));
        }
    }

    private void warn(String message, IAction... choices) {
        diverged = true;
        banner.show(ISharedImages.IMG_OBJS_WARN_TSK, message, "", List.of(choices));
        dirtyChanged();
    }

    private void load(DiskState state) {
        file.adopt(state);
        recovered = false;
        history.flush();
        if (state.scenario() == null) {
            endSession();
            String advice = state.exists()
                    ? "Haulberg leaves the file as it is. Mend it in a text editor, or with git; it opens here as soon as it can be read."
                    : "It opens here as soon as it is back.";
            host.showMessage(
                    ISharedImages.IMG_OBJS_ERROR_TSK,
                    file.handle().getName() + " cannot be opened",
                    state.refusal().getMessage() + "\n\n" + advice);
        } else {
            show(state.scenario());
        }
        settle();
    }

    private void show(Scenario scenario) {
        if (session == null) {
            session = new ScenarioSession(scenario, file.handle(), file.handle().getName(), history::edit);
            host.showSession(session);
        } else {
            session.replace(scenario);
        }
    }

    private void settle() {
        diverged = false;
        banner.hide();
        dirtyChanged();
    }

    private boolean edited() {
        return recovered || history.isDirty();
    }

    private void dirtyChanged() {
        keepRecoveryCopy();
        host.dirtyChanged();
    }

    private void keepRecoveryCopy() {
        if (dirty()) {
            Scenario scenario = session.scenario();
            recovery.edited(path(), () -> RecoveryContent.write(scenario));
        } else {
            recovery.clean(path());
        }
    }

    private void endSession() {
        if (session != null) {
            session.dispose();
            session = null;
        }
    }
}
