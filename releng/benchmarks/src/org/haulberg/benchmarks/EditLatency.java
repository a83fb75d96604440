package org.haulberg.benchmarks;

import java.nio.file.Path;
import java.util.Properties;

/** The time from an edit in the workbench until all views are filled, against the warm solve in the same process. */
final class EditLatency {

    private static final double MOST_SOLVES = 2;

    private EditLatency() {}

    static void measure(Path home, Path scratch, Path scenario, Report report) throws Exception {
        Properties measured = WorkbenchRun.probe(home, scratch, scenario, "probe.latency");
        double filled = Double.parseDouble(measured.getProperty("filled"));
        double solve = Double.parseDouble(measured.getProperty("solve"));
        report.atMost(
                scenario.getFileName() + ", from an edit to all views filled, against the warm solve",
                Report.time(filled),
                Report.time(solve),
                filled / solve,
                MOST_SOLVES);
        if (filled > MOST_SOLVES * solve) {
            System.err.println(
                    "Background jobs after an edit, some of which overlap:\n" + measured.getProperty("profile"));
        }
    }
}
