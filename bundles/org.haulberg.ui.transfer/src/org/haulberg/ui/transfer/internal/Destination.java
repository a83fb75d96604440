package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.Scenarios;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;

/** Where an import goes: into a new scenario file, or into the open scenario as one step of undo. */
final class Destination {
    private final TransferWizard wizard;
    private final Button intoNew;
    private final Button intoOpen;
    private final PathField file;
    private boolean chosen;
    private Optional<Path> suggested = Optional.empty();

    /** The first listener hears of the choice between the two, the second of the file's name. */
    Destination(Composite parent, TransferWizard wizard, Runnable switched, Runnable renamed) {
        this.wizard = wizard;
        Composite row = Rows.row(parent, "Import into:", 2);
        intoNew = new Button(row, SWT.RADIO);
        intoNew.setText("A ne&w scenario file");
        intoNew.setSelection(true);
        intoOpen = new Button(row, SWT.RADIO);
        intoOpen.setText("The &open scenario"
                + wizard.session()
                        .map(open -> ", " + open.name().replace("&", "&&"))
                        .orElse(""));
        intoOpen.setEnabled(wizard.session().isPresent());
        file = new PathField(parent, "New fi&le:", "Ends in .freight", renamed)
                .withSaveButton(() -> FreightFiles.EXTENSION);
        intoOpen.addListener(SWT.Selection, event -> {
            chosen = true;
            file.setEnabled(!intoOpen.getSelection());
            switched.run();
        });
    }

    /** The open scenario, if the import goes into it. */
    Optional<Scenario> openScenario() {
        return wizard.session().filter(any -> intoOpen.getSelection()).map(ScenarioSession::scenario);
    }

    /** Goes to the open scenario, if there is one, or to a new file, unless the user has chosen. */
    void prefer(boolean open) {
        if (!chosen) {
            intoOpen.setSelection(open && intoOpen.isEnabled());
            intoNew.setSelection(!intoOpen.getSelection());
            file.setEnabled(intoNew.getSelection());
        }
    }

    /** Names the new file after its source, unless the user has named it. */
    void suggest(Path source) {
        if (file.path().equals(suggested) && source.getFileName() != null) {
            String name = PathField.stem(source.getFileName().toString()).replaceFirst("(?i)(?<=.)_net$", "");
            suggested = Optional.of(source.resolveSibling(name + "." + FreightFiles.EXTENSION));
            file.set(suggested);
        }
    }

    Optional<String> missing() {
        return intoOpen.getSelection() || file.path(FreightFiles.EXTENSION).isPresent()
                ? Optional.empty()
                : Optional.of("Name the new scenario file.");
    }

    /** Lands the scenario, and tells whether it did. */
    boolean land(Scenario imported, String undoLabel) {
        if (intoOpen.getSelection()) {
            return wizard.replaceOpenScenario(imported, undoLabel);
        }
        Path target = file.path(FreightFiles.EXTENSION).orElseThrow();
        boolean saved = wizard.save(target, overwrite -> Scenarios.write(imported, target, overwrite));
        if (saved) {
            wizard.open(target);
        }
        return saved;
    }
}
