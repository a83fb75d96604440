package org.haulberg.ui.grid.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.numbers.Notation;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.grid.internal.sheet.Batch;
import org.haulberg.ui.grid.internal.sheet.Cells;
import org.haulberg.ui.grid.internal.sheet.EnteredNumbers;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Background;

/** Checks a block that is pasted at some cells: a long one in the background, so that the window keeps painting. */
final class BlockPaste {
    private static final int MANY_ROWS = 1000;
    private static final String NOT_PASTED = "Nothing was pasted.";

    /** The change, or else why there is none. */
    private record Outcome(Runnable change, EditRefusedException refusal) {}

    /** A number with two readings. */
    private record Ambiguity(String example, Notation likeliest) {}

    private final ScenarioSession session;
    private final GridPanel panel;
    private final Cells cells;
    private final List<List<String>> block;
    private EnteredNumbers numbers;
    private Ambiguity ambiguity;

    BlockPaste(ScenarioSession session, GridPanel panel, Cells cells, List<List<String>> block) {
        this.session = session;
        this.panel = panel;
        this.cells = cells;
        this.block = block;
    }

    /** The change. The background cannot ask the user, so a check that meets a question ends, and is repeated with the answer. */
    Runnable prepare() throws EditRefusedException {
        Outcome outcome = check((example, likeliest) -> {
            ambiguity = new Ambiguity(example, likeliest);
            throw new EditRefusedException(NOT_PASTED);
        });
        if (ambiguity != null) {
            Optional<Notation> answer =
                    NotationDialog.ask(panel.control().getShell(), ambiguity.example, ambiguity.likeliest);
            outcome = check((example, likeliest) -> answer);
        }
        if (outcome.refusal != null) {
            throw outcome.refusal;
        }
        return outcome.change;
    }

    /** How a number with two readings was read, if there was one. */
    Optional<String> note() {
        return numbers.note();
    }

    private Outcome check(EnteredNumbers.Question question) throws EditRefusedException {
        numbers = new EnteredNumbers(Locale.getDefault(Locale.Category.FORMAT), question);
        SheetView view = panel.view();
        Supplier<Outcome> work = () -> {
            try {
                return new Outcome(Batch.paste(view, cells, block, numbers), null);
            } catch (EditRefusedException refusal) {
                return new Outcome(null, refusal);
            }
        };
        if (block.size() <= MANY_ROWS) {
            return work.get();
        }
        // The file can be reloaded meanwhile.
        Scenario scenario = session.scenario();
        return Background.await("Pasting", cancelled -> work.get())
                .filter(outcome ->
                        scenario == session.scenario() && !panel.control().isDisposed())
                .orElseThrow(() -> new EditRefusedException(NOT_PASTED));
    }
}
