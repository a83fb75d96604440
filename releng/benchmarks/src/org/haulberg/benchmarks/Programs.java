package org.haulberg.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;

/** Times the two sides as processes of their own: the launcher, as a user runs it, and the baseline. */
final class Programs {
    private static final Pattern SECONDS = Pattern.compile("\"seconds\"\\s*:\\s*([-+.\\deE]+)");
    private static final Pattern OPTIMAL = Pattern.compile("\"status\"\\s*:\\s*\"optimal\"|Status +optimal");
    private static final int PATIENCE_SECONDS = 300;
    private static final int QUICK_BASELINE_SECONDS = 10;

    /** Status and time stand at the head of a result, which can be far too long to read whole. */
    private static final int HEAD_BYTES = 1 << 16;

    private final Path home;
    private final Path scratch;
    private final boolean withoutBaseline;
    private final double peerLimit;
    private final Map<Path, Double> baselines = new HashMap<>();

    private record Outcome(double seconds, String output) {}

    Programs(Path home, Path scratch, boolean withoutBaseline, double peerLimit) {
        this.home = home;
        this.scratch = scratch;
        this.withoutBaseline = withoutBaseline;
        this.peerLimit = peerLimit;
    }

    /** The median time of {@code haulberg solve}, from the start of the launcher to its exit. */
    double wholeCommand(Path scenario, int runs, String javaOptions) throws Exception {
        return median(runs, () -> solve(javaOptions, scenario.toString()).seconds());
    }

    /** The median {@code solver.seconds} of fresh processes. */
    double solverSeconds(Path scenario, int runs) throws Exception {
        return median(runs, () -> toldSeconds(solve("", scenario.toString(), "--json", "-")));
    }

    /** The baseline's own solve time, without its start, reading and routing; NaN if it is left out or gives up. */
    double baseline(Path scenario) throws Exception {
        if (!withoutBaseline && !baselines.containsKey(scenario)) {
            // The baseline reads only clean tables.
            Path tables = scratch.resolve("baseline-" + baselines.size());
            Scenarios.write(Scenarios.read(scenario), tables, Overwrite.OWN);
            double seconds = runBaseline(tables);
            baselines.put(scenario, seconds < QUICK_BASELINE_SECONDS ? median(3, () -> runBaseline(tables)) : seconds);
        }
        return baselines.getOrDefault(scenario, Double.NaN);
    }

    boolean withoutBaseline() {
        return withoutBaseline;
    }

    /** The most seconds that a general solver gets for a tender. */
    double peerLimit() {
        return peerLimit;
    }

    /** Runs a program, and says whether it ended by itself in the time given. */
    boolean ends(ProcessBuilder program, double seconds) throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors");
        Process process = program.redirectOutput(
                        Redirect.to(scratch.resolve("output").toFile()))
                .redirectError(Redirect.to(errors.toFile()))
                .start();
        if (!process.waitFor((long) (1000 * seconds), TimeUnit.MILLISECONDS)) {
            process.destroyForcibly().waitFor();
            return false;
        }
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", program.command()) + " failed: " + Files.readString(errors));
        }
        return true;
    }

    private double runBaseline(Path tables) throws IOException, InterruptedException {
        Path peer = home.resolve("releng/benchmarks/baseline/ipopt_peer.py");
        Outcome outcome =
                run(new ProcessBuilder(System.getProperty("haulberg.python"), peer.toString(), tables.toString()));
        if (!outcome.output().contains("\"npv\"")) {
            System.err.println("The baseline found no answer in " + Report.time(outcome.seconds()) + ".");
            return Double.NaN;
        }
        return toldSeconds(outcome);
    }

    private Outcome solve(String javaOptions, String... arguments) throws IOException, InterruptedException {
        var launcher = new ProcessBuilder(home.resolve("haulberg").toString(), "solve");
        launcher.command().addAll(Arrays.asList(arguments));
        launcher.environment().merge("HAULBERG_OPTS", javaOptions, (given, more) -> given + " " + more);
        Outcome outcome = run(launcher);
        if (!OPTIMAL.matcher(outcome.output()).find()) {
            throw new IOException(arguments[0] + " was not proved optimal.");
        }
        return outcome;
    }

    private Outcome run(ProcessBuilder program) throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        long started = System.nanoTime();
        boolean ended = ends(program, PATIENCE_SECONDS);
        double seconds = (System.nanoTime() - started) / 1e9;
        if (!ended) {
            return new Outcome(seconds, "");
        }
        try (var in = Files.newInputStream(output)) {
            return new Outcome(seconds, new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8));
        } finally {
            Files.delete(output);
        }
    }

    private static double toldSeconds(Outcome outcome) throws IOException {
        Matcher seconds = SECONDS.matcher(outcome.output());
        if (!seconds.find()) {
            throw new IOException("A result does not tell its seconds.");
        }
        return Double.parseDouble(seconds.group(1));
    }

    private static double median(int runs, Callable<Double> measure) throws Exception {
        double[] values = new double[runs];
        for (int run = 0; run < runs; run++) {
            values[run] = measure.call();
        }
        Arrays.sort(values);
        return values[runs / 2];
    }
}
