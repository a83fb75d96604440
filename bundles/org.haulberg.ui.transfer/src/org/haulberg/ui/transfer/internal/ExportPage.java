package org.haulberg.ui.transfer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.table.CsvEncoding;
import org.haulberg.io.table.Table;
import org.haulberg.ui.widgets.FileChoice;

/** Chooses the form and the place of an export, and shows the tables that it will hold. */
abstract class ExportPage<T> extends PreviewPage<T> {
    /** The forms of an export. */
    enum Form {
        WORKBOOK("&Workbook (.xlsx)", "xlsx"),
        FOLDER("Folder of &CSV files", ""),
        PARQUET("Folder of Par&quet files", ""),
        JSON("&JSON", "json");

        private final String caption;
        private final String ending;

        Form(String caption, String ending) {
            this.caption = caption;
            this.ending = ending;
        }

        boolean isFolder() {
            return ending.isEmpty();
        }
    }

    private final List<Form> forms;
    private final String suffix;
    private Form form = Form.WORKBOOK;
    private PathField target;
    private Button mark;

    /** The suggested name is the scenario's, with the suffix. */
    ExportPage(String title, String description, String suffix, List<Form> forms) {
        super(title, description);
        this.suffix = suffix;
        this.forms = forms;
    }

    final Form form() {
        return form;
    }

    final CsvEncoding encoding() {
        return CsvEncoding.marked(mark.getSelection());
    }

    final Path target() {
        return target.path(form.ending).orElseThrow();
    }

    @Override
    final void createFields(Composite parent) {
        Composite row = Rows.row(parent, "Export as:", forms.size());
        for (Form offered : forms) {
            Button button = new Button(row, SWT.RADIO);
            button.setText(offered.caption);
            button.setSelection(offered == form);
            button.addListener(SWT.Selection, event -> choose(button.getSelection() ? offered : form));
        }
        target = new PathField(parent, "&To:", "", this::update).withSaveButton(() -> form.ending);
        mark = Rows.button(
                Rows.row(parent, "CSV files:", 1),
                SWT.CHECK,
                "Begin with a byte-order &mark, so that Excel shows all letters right",
                () -> {});
        mark.setEnabled(false);
        createOptions(parent);
        wizard().session().ifPresent(open -> {
            Path folder = open.file()
                    .map(file -> file.getLocation())
                    .map(location -> location.toPath().getParent())
                    .orElseGet(FileChoice::lastFolder);
            target.set(Optional.of(folder.resolve(PathField.stem(open.name()) + suffix + "." + form.ending)));
        });
    }

    /** Adds what else there is to choose, below the place. */
    void createOptions(Composite parent) {}

    @Override
    final Optional<String> missing() {
        Optional<Path> path = target.path(form.ending);
        if (path.isEmpty()) {
            return Optional.of(form.isFolder() ? "Name the folder to write." : "Name the file to write.");
        }
        if (form.isFolder() && ScenarioForm.of(path.get()).orElse(null) != ScenarioForm.TABLES) {
            return Optional.of("Give the new folder a name without an ending.");
        }
        return !form.isFolder() && Files.isDirectory(path.get())
                ? Optional.of("There is a folder of that name.")
                : Optional.empty();
    }

    private void choose(Form chosen) {
        if (chosen != form) {
            Optional<String> name = target.path(form.ending)
                    .map(Path::toString)
                    .map(path -> form.isFolder() ? path : PathField.stem(path));
            form = chosen;
            mark.setEnabled(form == Form.FOLDER);
            target.set(name.map(path -> Path.of(chosen.isFolder() ? path : path + "." + chosen.ending)));
            refresh();
        }
    }

    /** Lists tables with their sizes. */
    static String contents(List<Table> tables) {
        return tables.stream()
                .map(table -> String.format(Locale.ROOT, "%s (%,d)", table.name(), table.rowCount()))
                .collect(Collectors.joining(", ", "Tables and their rows: ", "."));
    }
}
