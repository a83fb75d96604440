package org.haulberg.cli;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.cli.data.DataCommands;
import org.haulberg.cli.diff.DiffCommand;
import org.haulberg.cli.merge.MergeCommand;
import org.haulberg.cli.solve.SolveCommands;
import org.haulberg.cli.study.StudyCommands;
import org.haulberg.model.numbers.Numeral;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Puts the commands together. Building one costs start-up time, so only the one in use is built. */
final class Commands {
    private static final int HELP_WIDTH = 100;

    private Commands() {}

    /** The command that the arguments name, or all of them if they name none. */
    static CommandLine forArguments(String... args) {
        List<Class<?>> all = all();
        for (Class<?> command : all) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return of(List.of(command));
            }
        }
        all.add(HelpCommand.class);
        return of(all);
    }

    /** Every command but {@code help}, in the order of the help. */
    static List<Class<?>> all() {
        List<Class<?>> all = new ArrayList<>(SolveCommands.ALL);
        all.addAll(DataCommands.ALL);
        all.add(DiffCommand.class);
        all.add(MergeCommand.class);
        all.addAll(StudyCommands.ALL);
        return all;
    }

    static CommandLine of(List<Class<?>> commands) {
        var root = new CommandLine(root());
        for (Class<?> type : commands) {
            var command = new CommandLine(type);
            CommandSpec spec = command.getCommandSpec();
            if (spec.findOption("--help") == null) {
                spec.addOption(help());
            }
            root.addSubcommand(command);
        }
        // An id or a file name may begin with @.
        return root.setExpandAtFiles(false)
                .registerConverter(Double.class, new NumberConverter())
                .registerConverter(double.class, new NumberConverter())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH);
    }

    private static CommandSpec root() {
        CommandSpec spec = CommandSpec.create().name("haulberg").versionProvider(new Version());
        spec.addOption(help());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        spec.usageMessage()
                .customSynopsis("haulberg [FILE]            opens the workbench", "       haulberg COMMAND [ARGS]")
                .description(
                        "%nSolves freight pricing games between one shipper and its carriers.",
                        "A SCENARIO is a .freight file, a folder of CSV tables or a workbook (.xlsx, .xls, .ods).%n")
                .commandListHeading("%nCommands:%n")
                .footer("%nExit status: 0 done; 1 the solver or the verification failed; 2 bad input or usage;"
                        + " 3 no feasible plan.");
        return spec;
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build();
    }

    /** Not a lambda: that keeps picocli's own converters out of Java 17's class archive, and two of them crash it. */
    private static final class NumberConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return text.equals("Infinity") ? Double.POSITIVE_INFINITY : Numeral.alone(text);
            } catch (IllegalArgumentException unreadable) {
                throw new CommandLine.TypeConversionException("'" + text + "' " + unreadable.getMessage());
            }
        }
    }
}
