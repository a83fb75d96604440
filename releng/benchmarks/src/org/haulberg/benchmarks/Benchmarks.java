package org.haulberg.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command: prints a Markdown table of ratios, each with both of its sides measured in this run. */
@Command(
        name = "releng/benchmarks/run",
        description = "Measures Haulberg against the paper's method on Ipopt. Run it on a quiet machine.",
        sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
    /** The groups of rows that can be chosen. */
    enum Row {
        WARM,
        FRESH,
        SMALL,
        LARGE,
        HUGE,
        SCALING,
        THREADS,
        RESOLVE,
        STALLS,
        HARD,
        HISTORY,
        SPARK
    }

    @Parameters(paramLabel = "SCENARIO", description = "Measures these scenarios instead of the standard rows.")
    private List<Path> scenarios = List.of();

    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "ROW",
            description = "Some of warm, fresh, small, large, huge, scaling, threads, resolve, stalls, hard, history, "
                    + "spark. Default: all.")
    private List<Row> rows = List.of(Row.values());

    @Option(
            names = "--cases",
            paramLabel = "DIR",
            description = "A folder with the tables of sioux-falls, chicago-sketch and chicago-regional. "
                    + "Default: seeded scenarios of their sizes.")
    private Path folder;

    @Option(names = "--instances", paramLabel = "N", description = "How many hard instances. Default: 300.")
    private int instances = 300;

    @Option(names = "--no-baseline", description = "Leaves Ipopt out, and so the ratios against it.")
    private boolean withoutBaseline;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    /** Exits with 0 once all is measured, whether or not the targets are met. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("The benchmark stopped: " + failure.getMessage());
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        Path home = Path.of(System.getProperty("haulberg.home"));
        Path scratch = Files.createTempDirectory(home.resolve("releng/benchmarks/target"), "run");
        var programs = new Programs(home, scratch, withoutBaseline);
        var report = new Report(System.out);
        var cases = new Cases(home, folder, scratch);
        var measures = new Measures(cases, programs, report);
        for (Path scenario : scenarios) {
            measures.any(scenario);
        }
        for (Row row : scenarios.isEmpty() ? rows : List.<Row>of()) {
            switch (row) {
                case WARM -> measures.warm();
                case FRESH -> measures.fresh();
                case SMALL -> measures.small();
                case LARGE -> measures.large();
                case HUGE -> measures.huge();
                case SCALING -> measures.scaling();
                case THREADS -> measures.threads();
                case RESOLVE -> measures.resolve();
                case STALLS -> WorkbenchStalls.measure(home, scratch, cases.huge(), report);
                case HARD -> HardInstances.measure(instances, report);
                case HISTORY -> LargeHistory.measure(scratch, report);
                case SPARK -> new SparkStudies(cases, report).measure();
            }
        }
        return 0;
    }
}
