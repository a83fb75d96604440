package org.haulberg.ui.study.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPartSite;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;

/** Saves a study under another name, from where it still finds its scenario. */
final class SaveAs {
    private static final String TITLE = "Save Study As";

    private SaveAs() {}

    /** Asks, writes and opens the new file. Returns it, unless the user gave up or chose the same file. */
    static Optional<Path> ask(IWorkbenchPartSite site, String text, Path file) {
        Optional<Path> target = FileChoice.toSave(site.getShell(), TITLE, StudyFiles.stem(file), "study");
        if (target.isEmpty()) {
            return target;
        }
        try {
            AtomicFiles.write(target.get(), moved(text, file, target.get()).getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritten) {
            MessageDialog.openError(site.getShell(), TITLE, FileChoice.cannotWrite(target.get(), unwritten));
            return Optional.empty();
        }
        WorkspaceFiles.open(site.getPage(), target.get());
        return target.filter(path -> !path.equals(file));
    }

    private static String moved(String text, Path file, Path target) {
        Optional<Path> scenario = StudyPreview.scenario(text, file);
        try {
            return scenario.isEmpty()
                    ? text
                    : StudyFiles.format(StudyFiles.parse(text, "")
                            .put(Keys.SCENARIO, StudyFiles.reference(target, scenario.get())));
        } catch (InputException unreadable) {
            return text;
        }
    }
}
