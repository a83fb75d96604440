package org.haulberg.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.widgets.FileChoice;

/**
 * Opens a folder of tables or a workbook. The editor works on scenario files only, so the tables are converted to one
 * in the workspace, from where Save As takes it elsewhere. The tables are left as they are.
 */
public final class TableConversion {
    private static final int MOST_LISTED = 10;
    private static final Pattern WORKBOOK = Pattern.compile("(?i)\\.(xlsx|xlsm|xls|ods)$");

    private TableConversion() {}

    /** Tells whether {@code path} is a folder or a workbook. */
    public static boolean applies(Path path) {
        return Files.isDirectory(path) || WORKBOOK.matcher(path.toString()).find();
    }

    /** Converts {@code source} in the background and gives the copy to {@code opener} on the UI thread. */
    public static void convert(Shell shell, Path source, Consumer<Path> opener) {
        Job.create("Reading " + source, monitor -> {
                    try {
                        var loaded = Scenarios.load(source);
                        Path copy = freePlace(source);
                        Scenarios.write(loaded.scenario(), copy, Overwrite.OWN);
                        Ui.later(() -> {
                            opener.accept(copy);
                            MessageDialog.openInformation(
                                    shell,
                                    "Tables Opened as a Copy",
                                    "The editor shows a copy of " + source
                                            + ". Edits do not reach the tables: keep them with File > Save As, or write tables with File > Export."
                                            + (loaded.warnings().isEmpty() ? "" : "\n\n" + list(loaded.warnings())));
                        });
                    } catch (InputException e) {
                        FileChoice.tell(shell, "Cannot Open Tables", list(e.problems()));
                    }
                })
                .schedule();
    }

    private static Path freePlace(Path source) {
        String name = source.getFileName() == null
                ? "tables"
                : WORKBOOK.matcher(source.getFileName().toString()).replaceFirst("");
        Path copies = Path.of(Platform.getLocation().toOSString(), "copies");
        for (int number = 1; ; number++) {
            Path folder = copies.resolve(Integer.toString(number));
            if (!Files.exists(folder.resolve(name + ".freight"))) {
                return folder.resolve(name + ".freight");
            }
        }
    }

    private static String list(List<Problem> problems) {
        return problems.stream().limit(MOST_LISTED).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > MOST_LISTED
                        ? "\n" + (problems.size() - MOST_LISTED) + " more; 'haulberg validate' lists them."
                        : "");
    }
}
