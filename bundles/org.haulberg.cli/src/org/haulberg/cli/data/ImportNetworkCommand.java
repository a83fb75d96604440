package org.haulberg.cli.data;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.io.network.ImportedNetwork;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.io.network.Networks;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.io.network.Samples;
import org.haulberg.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a scenario of a published network. */
@Command(
        name = "import-network",
        sortOptions = false,
        header = "Makes a scenario of a TNTP or GMNS road network.",
        description =
                "One link becomes one arc. It tells what it read and what it left out. The scenario has no plants, markets or carriers yet: enter them, or make some up with add-samples.")
final class ImportNetworkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "A TNTP network file, or a GMNS folder with link.csv.")
    private Path source;

    @Parameters(
            index = "1",
            paramLabel = "TO",
            description = "Ends in .freight or .xlsx; without an ending, a folder of CSV tables.")
    private Path target;

    @Option(
            names = "--nodes",
            paramLabel = "FILE",
            order = 1,
            description = "The nodes' coordinates: a TNTP node file, CSV or GeoJSON.")
    private Path nodes;

    @Option(
            names = "--cost",
            paramLabel = "COLUMN",
            order = 2,
            description = "The column that becomes the arcs' cost. Default: length.")
    private String cost = NetworkOptions.DEFAULT.costColumn();

    @Option(
            names = "--cost-factor",
            paramLabel = "X",
            order = 3,
            description = "Multiplies that column, such as the cost per tonne and mile. Default: 1.")
    private double factor = 1;

    @Option(
            names = "--cost-if-empty",
            paramLabel = "X",
            order = 4,
            description = "Stands in for an empty cell of that column, which is otherwise an error.")
    private Double costIfEmpty;

    @Option(
            names = "--cost-unit",
            paramLabel = "UNIT",
            order = 5,
            description = "That column's unit, if the source states none or a wrong one. A label only.")
    private String unit;

    @Option(
            names = "--uses",
            paramLabel = "USE",
            split = ",",
            order = 6,
            description = "GMNS: keeps only the links that allow one of these uses, such as truck.")
    private List<String> uses = new ArrayList<>();

    @Option(
            names = "--two-way-if-empty",
            order = 7,
            description = "GMNS: a link with no value for directed is two-way. Default: one-way.")
    private boolean twoWayIfEmpty;

    @Option(names = "--samples", order = 8, description = "Also adds the default samples, as add-samples does.")
    private boolean samples;

    @Mixin
    private RuleOption rule;

    @Mixin
    private TextOptions text;

    @Mixin
    private Saving saving;

    @Override
    public Integer call() throws InputException {
        PrintWriter out = spec.commandLine().getOut();
        ImportedNetwork network = Networks.read(source, options());
        network.warnings().forEach(spec.commandLine().getErr()::println);
        spec.commandLine().getErr().flush();
        list("Read from " + source + ":", network.read(), out);
        list("Left out:", network.leftOut(), out);
        rule.applyTo(network.scenario());
        if (samples) {
            out.println(
                    "Added " + Samples.add(network.scenario(), SampleOptions.DEFAULT) + ". Their figures are made up.");
        }
        saving.save(network.scenario(), target, out);
        if (nodes == null) {
            Networks.nodeFileBeside(source)
                    .ifPresent(file -> out.println("For coordinates, import again with --nodes " + Saving.typed(file)));
        }
        out.println("Next: haulberg " + (samples ? "solve " : "add-samples ") + Saving.typed(target));
        return ExitStatus.DONE;
    }

    private NetworkOptions options() {
        try {
            return new NetworkOptions(
                    Optional.ofNullable(nodes),
                    cost,
                    factor,
                    costIfEmpty == null ? OptionalDouble.empty() : OptionalDouble.of(costIfEmpty),
                    Optional.ofNullable(unit),
                    uses,
                    !twoWayIfEmpty,
                    text.options());
        } catch (IllegalArgumentException refused) {
            throw new ParameterException(spec.commandLine(), refused.getMessage(), refused);
        }
    }

    private static void list(String heading, List<String> lines, PrintWriter out) {
        if (!lines.isEmpty()) {
            out.println(heading);
            lines.forEach(line -> out.println("  " + line));
        }
    }
}
