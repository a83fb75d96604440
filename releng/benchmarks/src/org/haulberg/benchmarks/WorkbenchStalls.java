package org.haulberg.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.haulberg.io.Overwrite;
import org.haulberg.io.Scenarios;

/** The longest stall of the UI thread in each kind of work on a large scenario, against a repaint of the cement example. */
final class WorkbenchStalls {
    private static final double MOST_REPAINTS = 10;
    private static final List<String> ACTIVITIES = List.of(
            "opening",
            "solving",
            "panning",
            "copying",
            "pasting",
            "undoing",
            "turning to the arcs",
            "pasting their costs",
            "undoing that");

    private WorkbenchStalls() {}

    /** Prints a row for each activity, and to standard error the profile of each stall that is too long. */
    static void measure(Path home, Path scratch, Path scenario, Report report) throws Exception {
        // The probe looks for it there, above the folder that it runs in.
        Scenarios.write(Scenarios.read(scenario), scratch.resolve("large.freight"), Overwrite.OWN);
        Properties measured =
                WorkbenchRun.probe(home, scratch, home.resolve("examples/cement.freight"), "probe.stalls");
        double repaint = Double.parseDouble(measured.getProperty("repaint"));
        for (String activity : ACTIVITIES) {
            double stall = Double.parseDouble(measured.getProperty(activity));
            report.atMost(
                    scenario.getFileName() + ", longest stall while " + activity
                            + ", against a repaint of the cement example",
                    Report.time(stall),
                    Report.time(repaint),
                    stall / repaint,
                    MOST_REPAINTS);
            if (stall > MOST_REPAINTS * repaint) {
                System.err.println("Samples of the UI thread while " + activity + ":\n"
                        + measured.getProperty(activity + ".profile"));
            }
        }
    }
}
