package org.haulberg.report;

import java.util.List;
import org.haulberg.figures.Units;
import org.haulberg.io.table.Table;
import org.haulberg.report.chart.NetworkMaps;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.report.chart.StudyCharts;
import org.haulberg.study.analysis.DifferenceTables;
import org.haulberg.study.whatif.WhatIf;

/**
 * All that is shown of a what-if, in a report, on the command line or in the workbench.
 *
 * @param answer    the two results and their difference
 * @param sentences what it found, by topic
 * @param parts     its tables, by name
 */
public record WhatIfView(WhatIf answer, WhatIfFindings sentences, DifferenceTables parts) {
    /** The view of an answer. */
    public static WhatIfView of(WhatIf answer) {
        Units units = Units.of(answer.baseline().scenario());
        return new WhatIfView(
                answer,
                WhatIfFindings.of(answer.difference(), answer.saving(), answer.caveats(), units),
                new DifferenceTables(answer.difference(), units));
    }

    /** The question, such as {@code What if: Rail and Road merge}. */
    public String title() {
        return answer.changes().isEmpty()
                ? answer.variant().name() + " against " + answer.baseline().name()
                : "What if: " + answer.variant().name();
    }

    /** All sentences, the most important first. */
    public List<String> findings() {
        return sentences.all();
    }

    /** The waterfall, and then the map of the differences. */
    public List<StudyChart> charts() {
        return List.of(
                StudyCharts.waterfall("Causes", "Why the shipper's NPV changes", answer::difference, parts.units()),
                new StudyChart(
                        "Map",
                        NetworkMaps.height(answer.baseline().scenario()),
                        () -> NetworkMaps.difference(
                                "Where freight and prices change",
                                answer.baseline().scenario(),
                                answer.baseline().result(),
                                answer.variant().scenario(),
                                answer.variant().result())));
    }

    /** The tables, that of the gains first. */
    public List<Table> tables() {
        return parts.all();
    }
}
