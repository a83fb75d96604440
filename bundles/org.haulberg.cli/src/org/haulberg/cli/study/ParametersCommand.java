package org.haulberg.cli.study;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import org.haulberg.cli.data.TextOptions;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.figures.Format;
import org.haulberg.io.LoadedScenario;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.model.InputException;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.ParameterColumns;
import org.haulberg.study.parameter.Parameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code haulberg parameters}. */
@Command(name = "parameters", description = "Lists what a study can vary in a scenario, with the present values.")
final class ParametersCommand implements Callable<Integer> {
    private static final int MOST_ELEMENTS = 6;

    @Spec
    private CommandSpec spec;

    @CommandLine.Parameters(paramLabel = "SCENARIO", description = "A .freight file, a folder of tables or a workbook.")
    private Path scenario;

    @Mixin
    private TextOptions text;

    @Override
    public Integer call() throws InputException {
        LoadedScenario loaded = Scenarios.load(scenario, text.options());
        loaded.requireValid().forEach(spec.commandLine().getErr()::println);
        List<Parameter> all = Parameters.of(loaded.scenario(), MOST_ELEMENTS);
        List<DoubleSummaryStatistics> values = Parameters.values(all, loaded.scenario());
        PrintWriter out = spec.commandLine().getOut();
        TextTable.print(
                new TableBuilder()
                        .text("parameter", "Parameter", row -> all.get(row).toString())
                        .number("least", "Least", "", row -> values.get(row).getMin())
                        .format(Format.MIXED)
                        .number(
                                "greatest",
                                "Greatest",
                                "",
                                row -> values.get(row).getMax())
                        .format(Format.MIXED)
                        .text(
                                "periodic",
                                "By period",
                                row -> ParameterColumns.isPeriodic(all.get(row).column()) ? "yes" : "")
                        .text("takes", "Takes", row -> takes(all.get(row), values.get(row)))
                        .build("parameters", "Parameters", all.size()),
                Integer.MAX_VALUE,
                out);
        out.println();
        out.println("Any element can stand after the table, as in markets.ID.potential_demand.");
        out.println("What goes by period can end in @3 or @3-6, for those periods only.");
        return ExitStatus.DONE;
    }

    private static String takes(Parameter parameter, DoubleSummaryStatistics values) {
        if (parameter.isNumber()) {
            return values.getCount() == 0 ? "a value; it is not set" : "";
        }
        List<String> choices = parameter.column().choices();
        return (choices.isEmpty() ? "a text" : String.join(", ", choices)) + "; in variants only";
    }
}
