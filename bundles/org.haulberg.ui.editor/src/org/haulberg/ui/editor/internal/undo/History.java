package org.haulberg.ui.editor.internal.undo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ChangeFeed;

/**
 * The editor's one undo stack. It records what each edit changes in the scenario, so neither an edit nor a GEF command
 * needs an undo of its own. An edit that changes nothing leaves no step.
 */
public final class History extends CommandStack {
    private static final int MOST_STEPS = 1000;

    private final Journal journal = new Journal();
    private final List<Runnable> observers = new ArrayList<>();

    /** An edit that is already made when it reaches the stack. */
    private final class Step extends Command {
        private Map<Journal.Slot, Journal.Former> replaced;

        Step(String label, Map<Journal.Slot, Journal.Former> replaced) {
            super(label);
            this.replaced = replaced;
        }

        @Override
        public void undo() {
            replaced = journal.record(() -> Journal.restore(replaced));
        }

        @Override
        public void redo() {
            undo();
        }
    }

    /** Makes an empty history. */
    public History() {
        setUndoLimit(MOST_STEPS);
    }

    /** Starts to watch a scenario. This visits all of it, so a loader calls it before the UI thread sees the scenario. */
    public void watch(Scenario scenario) {
        ChangeFeed.of(scenario).addListener(journal);
    }

    /** Runs the observer whenever what can be undone, redone or saved may have changed. */
    public void observe(Runnable observer) {
        observers.add(observer);
    }

    /** Makes a change as one step. An edit within an edit joins the outer one. */
    public void edit(String label, Runnable change) {
        if (journal.recording()) {
            change.run();
            return;
        }
        Map<Journal.Slot, Journal.Former> replaced = journal.record(change);
        if (!replaced.isEmpty()) {
            super.execute(new Step(label, replaced));
            changed();
        }
    }

    @Override
    public void execute(Command command) {
        if (command != null && command.canExecute()) {
            edit(command.getLabel(), command::execute);
        }
    }

    @Override
    public void undo() {
        if (canUndo()) {
            super.undo();
            changed();
        }
    }

    @Override
    public void redo() {
        super.redo();
        changed();
    }

    @Override
    public void flush() {
        super.flush();
        changed();
    }

    @Override
    public void markSaveLocation() {
        super.markSaveLocation();
        changed();
    }

    private void changed() {
        observers.forEach(Runnable::run);
    }
}
