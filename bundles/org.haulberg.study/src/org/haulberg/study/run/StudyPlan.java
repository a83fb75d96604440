package org.haulberg.study.run;

import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.game.Game;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Hashes;
import org.haulberg.study.Study;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.StudyChecks;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Trial;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.design.Variants;
import org.haulberg.study.files.StudyFiles;

/**
 * A study joined to its baseline and its solver: numbered runs, each a pure function of these and its number. Run 0 is
 * the baseline itself. A plan does not change, and any thread may use it.
 */
public final class StudyPlan {
    private static final int KEY_LENGTH = 20;

    private final Study study;
    private final Path source;
    private final Scenario baseline;
    private final List<Problem> warnings;
    private final String scenarioHash;
    private final String inputsHash;
    private final SolverInfo solver;
    private final List<Trial> trials;
    private final Queue<SoftReference<WorkingCopy>> idleCopies = new ConcurrentLinkedQueue<>();
    private Game game;

    private StudyPlan(Study study, Path source, Scenario baseline, List<Problem> warnings) throws InputException {
        this.source = source;
        this.baseline = EcoreUtil.copy(baseline);
        this.study = study.with(study.design().fitted(this.baseline));
        this.warnings = List.copyOf(warnings);
        scenarioHash = Hashes.of(this.baseline);
        inputsHash = InputsHash.of(this.baseline, false);
        solver = Solvers.installed().get(study.solver().id());
        solver.check(study.solver().settings(1));
        trials = this.study.design().trials();
    }

    /** Reads a study file and the scenario that it names. */
    public static StudyPlan load(Path file, ReadOptions reading) throws InputException {
        return load(StudyFiles.read(file), file, reading);
    }

    /** Reads the scenario of a study that belongs in this file. */
    public static StudyPlan load(Study study, Path file, ReadOptions reading) throws InputException {
        Path scenario = StudyFiles.scenarioOf(file, study.scenario());
        if (!Files.exists(scenario)) {
            throw new InputException(file.toString(), "", "the study's scenario, " + scenario + ", does not exist");
        }
        return of(study, scenario, reading, file.toString());
    }

    /** Plans a study of this scenario, whichever it names itself. Refusals of the study name the given file. */
    public static StudyPlan of(Study study, Path scenario, ReadOptions reading, String file) throws InputException {
        LoadedScenario baseline = Scenarios.load(scenario, reading);
        List<Problem> warnings = baseline.requireValid();
        StudyChecks.requireFit(study, baseline.scenario(), file);
        try {
            return new StudyPlan(study, scenario, baseline.scenario(), warnings);
        } catch (IllegalArgumentException misfit) {
            throw new InputException(file, "", misfit.getMessage());
        }
    }

    /** Plans a study again that was checked against this baseline in another process. */
    static StudyPlan again(Study study, Scenario baseline) throws InputException {
        return new StudyPlan(study, Path.of(""), baseline, List.of());
    }

    /** The study, with its design's defaults filled in. */
    public Study study() {
        return study;
    }

    /** The baseline, which must not be changed. */
    public Scenario baseline() {
        return baseline;
    }

    /** Where the baseline was read from. */
    public Path source() {
        return source;
    }

    /** The warnings about the baseline. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** The baseline's {@linkplain Hashes#of(Scenario) hash}. */
    public String scenarioHash() {
        return scenarioHash;
    }

    /** The solver of every run. */
    public SolverInfo solver() {
        return solver;
    }

    /** The number of runs, with the baseline. */
    public int size() {
        return 1 + trials.size();
    }

    /** The changes of a variant's run; none for the baseline and in other studies. */
    public List<VariantChange> changes(int run) {
        return run > 0 && study.design() instanceof Variants variants
                ? variants.variants().get(run - 1).changes()
                : List.of();
    }

    /** What the user calls a run. */
    public String label(int run) {
        return trial(run).label();
    }

    /**
     * The run that has this variant's name, or else this number.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public int named(String name) {
        List<String> labels = IntStream.range(0, detailed() || study.design() instanceof MergerScreen ? size() : 1)
                .mapToObj(this::label)
                .toList();
        if (labels.contains(name)) {
            return labels.indexOf(name);
        }
        if (name.matches("\\d{1,9}") && Integer.parseInt(name) < size()) {
            return Integer.parseInt(name);
        }
        throw new IllegalArgumentException("there is no run '" + name + "'; the runs are 0 to " + (size() - 1)
                + (detailed() ? ": " + String.join(", ", labels) : ""));
    }

    /**
     * A new scenario that is exactly what the run solves. It has not been validated.
     *
     * @throws IllegalArgumentException if the run's changes do not fit the baseline
     */
    public Scenario scenario(int run) {
        Scenario scenario = EcoreUtil.copy(baseline);
        trial(run).change().accept(scenario);
        return scenario;
    }

    /** The run's {@link #scenario}, under a name that says where it came from. */
    public Scenario namedScenario(int run) {
        Scenario scenario = scenario(run);
        String name = baseline.getName();
        if (run > 0) {
            scenario.setName(name == null || name.isBlank() ? label(run) : name + ": " + label(run));
        }
        return scenario;
    }

    /** Names the run in a log by what it changes, not by its number, so it is found again after the study is edited. */
    String key(int run) {
        String recipe = depth().keyPrefix() + trial(run).recipe();
        if (changes(run).stream()
                .flatMap(change -> change.parameter().stream())
                .anyMatch(each -> !each.column().choices().isEmpty())) {
            // Another rule or demand curve brings values into play that the baseline ignores.
            recipe += InputsHash.of(baseline, true);
        }
        return Hashes.of(recipe.getBytes(StandardCharsets.UTF_8)).substring(0, KEY_LENGTH);
    }

    /** The hash of all in the baseline that can change its result. */
    String inputsHash() {
        return inputsHash;
    }

    /** The baseline's game, whose routes and lanes the runs share. It is made when the first run needs it. */
    synchronized Game game() {
        if (game == null) {
            game = Games.of(baseline);
        }
        return game;
    }

    /**
     * The game of the run's {@link #scenario}. It shares the baseline's routes and lanes where they are the same.
     *
     * @throws IllegalArgumentException with a message for the user if that scenario is not valid
     */
    Game game(int run) {
        WorkingCopy copy = Optional.ofNullable(idleCopies.poll())
                .map(SoftReference::get)
                .orElseGet(() -> new WorkingCopy(baseline));
        try {
            return copy.game(trial(run)).reusing(game());
        } finally {
            if (copy.restore()) {
                idleCopies.add(new SoftReference<>(copy));
            }
        }
    }

    RunDepth depth() {
        if (study.design() instanceof Sweep && baseline.getMarketRule() == RuleKind.TENDER) {
            return RunDepth.PLAYERS;
        }
        return detailed() ? RunDepth.ALL : RunDepth.OUTCOMES;
    }

    private boolean detailed() {
        return study.design() instanceof Variants;
    }

    private Trial trial(int run) {
        return run == 0 ? Trial.BASELINE : trials.get(run - 1);
    }
}
