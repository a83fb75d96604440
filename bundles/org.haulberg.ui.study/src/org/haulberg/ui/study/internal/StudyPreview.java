package org.haulberg.ui.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.design.StudyChecks;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;
import org.haulberg.ui.study.internal.form.Choices;

/**
 * What can be known of a study's text without solving anything. It reads files, so it is made off the UI thread.
 *
 * @param choices what the form can offer
 * @param stored  the runs already made for exactly this study and scenario; empty if there is a problem
 * @param errors  each reason why the study cannot run
 * @param warnings what is probably not meant
 */
record StudyPreview(Choices choices, Optional<StudyResult> stored, List<String> errors, List<String> warnings) {
    static StudyPreview of(String text, Path file) {
        try {
            StudyPlan plan = plan(text, file);
            List<String> warnings =
                    new ArrayList<>(StudyChecks.warnings(plan.study().design(), plan.baseline()));
            plan.warnings().forEach(warning -> warnings.add("In the scenario: " + warning.cause()));
            return new StudyPreview(
                    Choices.of(plan.baseline()),
                    Optional.of(StudyRunner.stored(plan, StudyFolder.beside(file))),
                    List.of(),
                    warnings);
        } catch (InputException | IOException problem) {
            Set<String> errors = new LinkedHashSet<>(errors(problem, file));
            Choices choices = Choices.NONE;
            try {
                Optional<Scenario> baseline = baseline(text, file);
                if (baseline.isPresent()) {
                    choices = Choices.of(baseline.get());
                    errors.addAll(misfits(StudyFiles.parse(text, file.toString()), baseline.get()));
                }
            } catch (InputException ofScenario) {
                errors.addAll(errors(ofScenario, file));
            }
            return new StudyPreview(choices, Optional.empty(), List.copyOf(errors), List.of());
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

    /** Why a study cannot run, in a line. */
    static String summary(List<String> errors) {
        return "Cannot run: " + (errors.size() == 1 ? errors.get(0) : errors.size() + " problems, listed below.");
    }

    /** Each error, without the name of the file that the user is looking at. */
    static List<String> errors(Exception failure, Path file) {
        if (!(failure instanceof InputException input)) {
            return List.of("the results' folder cannot be used: " + failure.getMessage());
        }
        return input.problems().stream()
                .filter(Problem::isError)
                .map(error -> error.file().equals(file.toString())
                        ? error.cause() + (error.place().isEmpty() ? "" : " (" + error.place() + ")")
                        : error.toString())
                .toList();
    }

    /** A study that cannot be read is never fitted to its scenario, so its readable parameters are checked here. */
    private static List<String> misfits(Section root, Scenario baseline) {
        List<String> misfits = new ArrayList<>();
        for (String parameter : root.allTexts(Keys.PARAMETER)) {
            try {
                StudyChecks.misfit(Parameter.parse(parameter), baseline).ifPresent(misfits::add);
            } catch (IllegalArgumentException unreadable) {
                // The reader has listed it, with its line.
            }
        }
        return misfits;
    }

    private static Optional<Scenario> baseline(String text, Path file) throws InputException {
        Optional<Path> path = scenario(text, file).filter(Files::exists);
        if (path.isEmpty()) {
            return Optional.empty();
        }
        LoadedScenario loaded = Scenarios.load(path.get());
        loaded.requireValid();
        return Optional.of(loaded.scenario());
    }
}
