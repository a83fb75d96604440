package org.haulberg.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;

/** The table of results, printed a row at a time. */
final class Report {
    private final PrintStream out;

    Report(PrintStream out) throws IOException {
        this.out = out;
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        out.println(processor() + ", " + system.getAvailableProcessors() + " cores, "
                + figure(system.getTotalMemorySize() / (double) (1 << 30)) + " GiB, " + system.getName() + ", Java "
                + Runtime.version() + ". Load before the run: " + figure(system.getSystemLoadAverage()) + ".");
        out.println();
        out.println("| Case | Measured | Against | Ratio | Target | Met |");
        out.println("|---|---|---|---|---|---|");
    }

    /** A row whose ratio is how many times faster the measured side is. A target of NaN is none. */
    void faster(String name, double seconds, double against, double target) {
        double ratio = against / seconds;
        row(name, time(seconds), time(against), times(ratio, " faster"), times(target, " faster"), met(ratio, target));
    }

    /** A row whose ratio must stay below a limit. */
    void atMost(String name, String measured, String against, double ratio, double limit) {
        row(name, measured, against, times(ratio, ""), "at most " + times(limit, ""), met(limit, ratio));
    }

    void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }

    static String time(double seconds) {
        if (Double.isNaN(seconds)) {
            return "-";
        }
        return seconds < 1 ? figure(seconds * 1000) + " ms" : figure(seconds) + " s";
    }

    /** Three digits, which is more than a timing can bear. */
    static String figure(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    static String met(double value, double least) {
        return Double.isNaN(value - least) ? "-" : value >= least ? "yes" : "no";
    }

    private static String times(double ratio, String word) {
        return Double.isNaN(ratio) ? "-" : figure(ratio) + " times" + word;
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        String unknown = System.getProperty("os.arch");
        return !Files.exists(info)
                ? unknown
                : Files.readAllLines(info).stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(unknown);
    }
}
