package org.haulberg.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.haulberg.game.MarketRule;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command: prints a Markdown table of ratios, each with both of its sides measured in this run. */
@Command(
        name = "releng/benchmarks/run",
        description = "Measures Haulberg against general solvers and its own targets. Run it on a quiet machine.",
        sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
    /** The groups of rows that can be chosen. */
    enum Row {
        PEERS,
        RULES,
        PAPER,
        GROWTH,
        THREADS,
        DRAWS,
        HARD,
        HISTORY,
        EDITS,
        STALLS,
        SPARK
    }

    @Parameters(paramLabel = "SCENARIO", description = "Measures these scenarios instead of the standard rows.")
    private List<Path> scenarios = List.of();

    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "ROW",
            description = "Some of peers, rules, paper, growth, threads, draws, hard, history, edits, stalls, spark. "
                    + "Default: all.")
    private List<Row> rows = List.of(Row.values());

    @Option(
            names = "--cases",
            paramLabel = "DIR",
            description = "A folder with the tables of sioux-falls, chicago-sketch and chicago-regional under the "
                    + "paper's rule. Default: seeded scenarios of their sizes.")
    private Path folder;

    @Option(
            names = "--tender-cases",
            paramLabel = "DIR",
            description = "A folder with the tables of rate-card-5000, chicago-sketch-fixed-price, chicago-sketch and "
                    + "chicago-regional under the tender rule. Default: seeded scenarios of their sizes.")
    private Path tenderFolder;

    @Option(names = "--seeds", paramLabel = "N", description = "How many scenarios of each size grow. Default: 10.")
    private int seeds = 10;

    @Option(
            names = "--peer-limit",
            paramLabel = "SECONDS",
            description = "The most time that a general solver gets for a tender. Default: 60.")
    private double peerLimit = 60;

    @Option(names = "--instances", paramLabel = "N", description = "How many hard instances. Default: 300.")
    private int instances = 300;

    @Option(names = "--no-baseline", description = "Leaves the general solvers out, and the ratios against them.")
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
        if (seeds < 1 || instances < 1 || !(peerLimit >= 1)) {
            throw new IllegalArgumentException("--seeds, --instances and --peer-limit must be at least 1.");
        }
        Path home = Path.of(System.getProperty("haulberg.home"));
        Path scratch = Files.createTempDirectory(home.resolve("releng/benchmarks/target"), "run");
        var programs = new Programs(home, scratch, withoutBaseline, peerLimit);
        var report = new Report(System.out);
        var cases = new Cases(home, folder, tenderFolder, scratch);
        for (Path scenario : scenarios) {
            new Measures(cases, programs, report).any(scenario);
        }
        int status = 0;
        for (Row row : scenarios.isEmpty() ? rows : List.<Row>of()) {
            String name = row.name().toLowerCase(Locale.ROOT);
            long started = System.nanoTime();
            try {
                measure(row, cases, programs, report);
                System.err.println("Measuring " + name + " took " + Report.time((System.nanoTime() - started) / 1e9));
            } catch (Exception failure) {
                // A run is long, so the other rows go on.
                System.err.println("Measuring " + name + " failed: " + failure);
                status = 1;
            }
        }
        return status;
    }

    private void measure(Row row, Cases cases, Programs programs, Report report) throws Exception {
        var tender = new TenderSpeed(cases, programs, report);
        var measures = new Measures(cases, programs, report);
        switch (row) {
            case PEERS -> {
                for (Path scenario : List.of(cases.rateCard(), cases.largeFixedPrice(), cases.largeTender())) {
                    tender.againstPeers(scenario);
                }
            }
            case RULES -> tender.againstPaper();
            case PAPER -> measures.any(cases.medium());
            case GROWTH -> {
                for (MarketRule rule : MarketRule.values()) {
                    new Growth(cases, report, rule, seeds).measure();
                }
            }
            case THREADS -> measures.threads();
            case DRAWS -> {
                DrawCost.measure(cases.huge(), cases.scratch(), report);
                DrawCost.measure(cases.hugeTender(), cases.scratch(), report);
            }
            case HARD -> HardInstances.measure(instances, report);
            case HISTORY -> LargeHistory.measure(cases.scratch(), report);
            case EDITS -> {
                for (Path scenario : List.of(cases.large(), cases.huge())) {
                    EditLatency.measure(cases.home(), cases.scratch(), scenario, report);
                }
            }
            case STALLS -> WorkbenchStalls.measure(cases.home(), cases.scratch(), cases.huge(), report);
            case SPARK -> new SparkStudies(cases, report).measure();
        }
    }
}
