package org.haulberg.study.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.game.run.Solvers;
import org.haulberg.model.InputException;
import org.haulberg.study.SolverChoice;

/**
 * What a log holds for a plan.
 *
 * <p>A log's first three lines give its version, the hash of the baseline's file and the solver. Among the runs stand
 * lines that say under which {@link InputsHash} and time limit they were made; a reader that does not know them skips
 * them as damaged, so they need no version of their own. Runs count if the solver is the same, and the file's hash or
 * the inputs'. A run that was not proved counts only under its own time limit.
 *
 * @param runs    by key
 * @param notice  why runs in the log do not count, or empty
 * @param version the log's format; 0 if no runs can be added to it
 * @param stamped whether it ends under the plan's inputs and time limit
 */
record LogContents(Map<String, Run> runs, String notice, int version, boolean stamped) {
    static final LogContents NONE = unusable("");
    static final String KIND = "haulberg-runs ";

    private static final int NEWEST = 2;
    private static final String INPUTS = "inputs ";
    private static final int VERSION_IN_SOLVER_LINE = 2;
    private static final int LIMIT_IN_SOLVER_LINE = 4;

    /** Their version changes with every build of the product, and their verified answers do not. */
    private static final Set<String> OWN_SOLVERS = Set.of(Solvers.DEFAULT_ID, "penalty");

    /** The first three lines of a new log. */
    static String header(StudyPlan plan) {
        return KIND + 1 + "\n" + scenarioLine(plan) + "\n" + String.join(" ", solverWords(plan)) + "\n";
    }

    /** The line that precedes the runs of this plan. */
    static String stamp(StudyPlan plan) {
        return INPUTS + plan.inputsHash() + " " + plan.study().solver().timeLimit();
    }

    static LogContents read(BufferedReader lines, Path path, StudyPlan plan) throws IOException, InputException {
        String format = lines.readLine();
        if (format == null || KIND.startsWith(format)) {
            return NONE;
        }
        int version = IntStream.rangeClosed(1, NEWEST)
                .filter(each -> format.equals(KIND + each))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        path.toString(),
                        "line 1",
                        (format.startsWith(KIND)
                                        ? "a newer Haulberg wrote this log"
                                        : "this is not a log of Haulberg's")
                                + "; move it away, or use another folder"));
        boolean sameScenario = scenarioLine(plan).equals(lines.readLine());
        List<String> solver =
                new ArrayList<>(List.of(String.valueOf(lines.readLine()).split(" ")));
        List<String> wanted = solverWords(plan);
        boolean sameLimit = false;
        if (solver.size() > LIMIT_IN_SOLVER_LINE) {
            sameLimit = solver.set(LIMIT_IN_SOLVER_LINE, wanted.get(LIMIT_IN_SOLVER_LINE))
                    .equals(wanted.get(LIMIT_IN_SOLVER_LINE));
            if (OWN_SOLVERS.contains(plan.solver().id())) {
                solver.set(VERSION_IN_SOLVER_LINE, wanted.get(VERSION_IN_SOLVER_LINE));
            }
        }
        boolean stamped = false;
        Map<String, Run> runs = new HashMap<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith(INPUTS)) {
                sameScenario |= line.startsWith(INPUTS + plan.inputsHash());
                stamped = line.equals(stamp(plan));
                sameLimit = line.endsWith(" " + wanted.get(LIMIT_IN_SOLVER_LINE));
            } else {
                Optional<Map.Entry<String, Run>> run = RunLines.parse(line);
                if (run.isPresent() && (sameLimit || run.get().getValue().status() != RunStatus.FEASIBLE)) {
                    runs.put(run.get().getKey(), run.get().getValue());
                }
            }
        }
        if (!sameScenario) {
            return unusable("The scenario has changed since the earlier runs.");
        }
        return solver.equals(wanted)
                ? new LogContents(runs, "", version, stamped)
                : unusable("The solver or its settings have changed since the earlier runs.");
    }

    private static LogContents unusable(String notice) {
        return new LogContents(Map.of(), notice, 0, false);
    }

    private static String scenarioLine(StudyPlan plan) {
        return "scenario " + plan.scenarioHash();
    }

    private static List<String> solverWords(StudyPlan plan) {
        SolverChoice choice = plan.study().solver();
        List<String> words = new ArrayList<>(List.of(
                "solver",
                LogFields.encode(choice.id()),
                LogFields.encode(plan.solver().version()),
                Double.toString(choice.gap()),
                Double.toString(choice.timeLimit())));
        choice.options().forEach((name, value) -> words.add(LogFields.encode(name + "=" + value)));
        return words;
    }
}
