package org.haulberg.ui.diff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.ui.widgets.FileChoice;

/** Chooses one side: a label, a list of versions, and a button for any other file. */
final class VersionPicker {
    private static final int LEAST_WIDTH = 120;

    private final Combo list;
    private final Supplier<List<ScenarioVersion>> offered;
    private List<ScenarioVersion> versions = List.of();

    VersionPicker(Composite parent, String side, Supplier<List<ScenarioVersion>> offered, Runnable changed) {
        this.offered = offered;
        new Label(parent, SWT.NONE).setText(side + ":");
        list = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(LEAST_WIDTH, SWT.DEFAULT)
                .applyTo(list);
        list.addListener(SWT.Selection, event -> changed.run());
        var browse = new Button(parent, SWT.PUSH);
        browse.setText("File...");
        browse.addListener(
                SWT.Selection,
                event -> askForFile(parent.getShell(), side).ifPresent(file -> {
                    choose(file);
                    changed.run();
                }));
    }

    /** Asks for a scenario. Any table stands for its folder. */
    static Optional<ScenarioVersion> askForFile(Shell shell, String side) {
        var dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Compare Scenarios: " + side);
        dialog.setFilterExtensions(new String[] {"*.freight;*.xlsx;*.xlsm;*.xls;*.ods;*.csv", "*"});
        dialog.setFilterNames(new String[] {"Scenarios, workbooks and tables", "All files"});
        dialog.setFilterPath(FileChoice.lastFolder().toString());
        return Optional.ofNullable(dialog.open()).map(name -> {
            Path file = Path.of(name);
            FileChoice.rememberFolder(file.getParent());
            return new ScenarioVersion.OnDisk(name.toLowerCase(Locale.ROOT).endsWith(".csv") ? file.getParent() : file);
        });
    }

    Optional<ScenarioVersion> chosen() {
        int index = list.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(versions.get(index));
    }

    /** Chooses a version, or none for null, and brings the list up to date. */
    void choose(ScenarioVersion version) {
        versions = new ArrayList<>(offered.get());
        if (version != null && !versions.contains(version)) {
            versions.add(version);
        }
        list.setItems(versions.stream().map(ScenarioVersion::label).toArray(String[]::new));
        list.select(versions.indexOf(version));
    }
}
