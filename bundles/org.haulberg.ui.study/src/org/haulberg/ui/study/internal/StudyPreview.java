package org.haulberg.ui.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;
import org.haulberg.ui.study.internal.form.Choices;

/**
 * What can be known of a study's text without solving anything. It reads files, so it is made off the UI thread.
 *
 * @param choices what the form can offer
 * @param stored  the runs already made for exactly this study and scenario; empty if there is a problem
 * @param problem why the study cannot run, or empty
 */
record StudyPreview(Choices choices, Optional<StudyResult> stored, String problem) {
    static StudyPreview of(String text, Path file) {
        try {
            StudyPlan plan = plan(text, file);
            return new StudyPreview(
                    Choices.of(plan.baseline()), Optional.of(StudyRunner.stored(plan, StudyFolder.beside(file))), "");
        } catch (InputException | IOException problem) {
            return new StudyPreview(choices(text, file), Optional.empty(), explain(problem, file));
        }
    }

    static StudyPlan plan(String text, Path file) throws InputException {
        return StudyPlan.load(
                StudyFiles.study(StudyFiles.parse(text, file.toString()), file.toString()), file, ReadOptions.DETECT);
    }

    /** Where the text says its scenario is, if it can be read that far. */
    static Optional<Path> scenario(String text, Path file) {
        try {
            Section root = StudyFiles.parse(text, file.toString());
            return root.text(Keys.SCENARIO).isBlank()
                    ? Optional.empty()
                    : Optional.of(StudyFiles.scenarioOf(file, root.text(Keys.SCENARIO)));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** The first problem, without the name of the file that the user is looking at. */
    static String explain(Exception failure, Path file) {
        if (!(failure instanceof InputException input)) {
            return "The results' folder cannot be used: " + failure.getMessage();
        }
        var first = input.problems().stream()
                .filter(problem -> problem.isError())
                .findFirst()
                .orElse(input.problems().get(0));
        if (!first.file().equals(file.toString())) {
            return first.toString();
        }
        return "Cannot run: " + first.cause() + (first.place().isEmpty() ? "" : " (" + first.place() + ")");
    }

    private static Choices choices(String text, Path file) {
        try {
            Optional<Path> path = scenario(text, file);
            if (path.isEmpty()) {
                return Choices.NONE;
            }
            LoadedScenario loaded = Scenarios.load(path.get());
            loaded.requireValid();
            return Choices.of(loaded.scenario());
        } catch (InputException unusable) {
            return Choices.NONE;
        }
    }
}
