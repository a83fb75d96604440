package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.TableOutline;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.headers.Role;
import org.haulberg.model.InputException;

/** A page that reads a table of the user's own by roles. While it cannot, the preview shows why, above the first rows. */
abstract class OwnTablePage<T> extends PreviewPage<T> {
    static final String ENDINGS = "*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.xls;*.ods";

    /** Reads the top of the table. */
    interface Outlining {
        TableOutline read(Path file, TableChoices choices) throws InputException;
    }

    /** Reads the whole table, off the UI thread. */
    interface Reading<T> {
        Outcome<T> run(Path file, TableChoices choices, TableOutline outline) throws InputException;
    }

    private final List<Role> roles;
    private final Outlining outlining;
    private PathField source;
    private RoleFields columns;
    private TextChoices text;
    private int request;

    OwnTablePage(String title, String description, List<Role> roles, Outlining outlining) {
        super(title, description);
        this.roles = roles;
        this.outlining = outlining;
    }

    final void createTableFields(Composite parent, String caption, String hint) {
        source = new PathField(parent, caption, hint, () -> {
                    columns.reset();
                    refresh();
                })
                .withFileButton("Workbooks and tables", ENDINGS);
        columns = new RoleFields(parent, roles, this::refresh);
        text = new TextChoices(parent, this::refresh);
    }

    final Optional<Path> source() {
        return source.path();
    }

    final ReadOptions text() {
        return text.options();
    }

    /** Starts the preview of the file that is named. */
    final void read(Reading<T> reading) {
        Path file = source().orElseThrow();
        TableChoices choices = columns.choices(text());
        Display display = Display.getCurrent();
        int mine = ++request;
        start(file, () -> {
            TableOutline outline = outlining.read(file, choices);
            display.asyncExec(() -> {
                if (mine == request && !getControl().isDisposed() && source().isPresent()) {
                    columns.show(outline);
                }
            });
            try {
                return reading.run(file, choices, outline);
            } catch (InputException refused) {
                return Outcome.refused(refused.problems(), Accounts.tables(List.of(), List.of(outline.firstRows())));
            }
        });
    }
}
