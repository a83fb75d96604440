package org.haulberg.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.numbers.Notation;
import org.haulberg.ui.session.ScenarioSession;

/** Takes a pasted block with headings as an imported table is taken. */
public final class PasteWizard extends TransferWizard {
    private final MappingPage page = new MappingPage(true);

    /** A wizard for rows that are meant for a table; under a bare period stands the named value, if it is not empty. */
    public PasteWizard(
            ScenarioSession session,
            List<List<String>> rows,
            ScenarioTable table,
            String periodValue,
            Optional<Notation> notation) {
        super("Paste as Table");
        init(session);
        page.take(rows, session.scenario(), table, periodValue, notation);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        boolean open = isStillOpen();
        if (open) {
            page.applyTo(session().orElseThrow(), "Paste");
        }
        return open;
    }
}
