package org.haulberg.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.Scenarios;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.io.network.Samples;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a bare network solvable. */
@Command(
        name = "add-samples",
        sortOptions = false,
        header = "Makes up plants, markets and carriers for a bare network.",
        description =
                "They are marked as samples, and replace any earlier samples. Real ones stay, and by default no samples of their kind are added. The same seed gives the same samples.")
final class AddSamplesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A .freight file, a folder of tables or a workbook.")
    private Path source;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TO",
            description = "Where to write the outcome. Default: SCENARIO itself.")
    private Path target;

    @Option(names = "--plants", paramLabel = "N", order = 1, description = "Default: 3, or fewer on a small network.")
    private Integer plants;

    @Option(
            names = "--markets",
            paramLabel = "N",
            order = 2,
            description = "Default: 12, or as many as the plants can reach.")
    private Integer markets;

    @Option(names = "--carriers", paramLabel = "N", order = 3, description = "Default: 3.")
    private Integer carriers;

    @Option(names = "--seed", paramLabel = "N", order = 4, description = "Default: 1.")
    private long seed = SampleOptions.DEFAULT.seed();

    @Mixin
    private RuleOption rule;

    @Mixin
    private TextOptions text;

    @Mixin
    private Saving saving;

    @Override
    public Integer call() throws InputException {
        PrintWriter out = spec.commandLine().getOut();
        LoadedScenario loaded = Scenarios.load(source, text.options());
        loaded.warnings().forEach(spec.commandLine().getErr()::println);
        Scenario scenario = loaded.scenario();
        if (scenario.getNetwork().getNodes().isEmpty()) {
            throw new InputException(source.toString(), "", "The network has no nodes to put samples on.");
        }
        rule.applyTo(scenario);
        String added = add(scenario);
        Path saved = Objects.requireNonNullElse(target, source);
        saving.save(scenario, saved, out);
        out.println("Added " + added + ", with seed " + seed + ". Their figures are made up.");
        boolean valid = loaded.problems().stream().noneMatch(Problem::isError);
        out.println((valid ? "Next: haulberg solve " : "It cannot be solved yet. See: haulberg validate ")
                + Saving.typed(saved));
        return ExitStatus.DONE;
    }

    private String add(Scenario scenario) {
        SampleOptions usual = SampleOptions.missingFrom(scenario);
        try {
            return Samples.add(
                    scenario,
                    new SampleOptions(
                            Objects.requireNonNullElse(plants, usual.plants()),
                            Objects.requireNonNullElse(markets, usual.markets()),
                            Objects.requireNonNullElse(carriers, usual.carriers()),
                            seed));
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), refused.getMessage(), refused);
        }
    }
}
