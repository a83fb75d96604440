package org.haulberg.report;

import java.util.List;
import org.haulberg.io.table.Table;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.report.chart.StudyCharts;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.analysis.StudyTables;
import org.haulberg.study.run.StudyResult;

/**
 * All that is shown of a study, in a report, on the command line or in the workbench.
 *
 * @param result   its runs
 * @param findings what it found, in sentences
 * @param charts   its charts, the main one first
 * @param tables   its tables, the main one first
 */
public record StudyView(StudyResult result, List<String> findings, List<StudyChart> charts, List<Table> tables) {
    /** The view of a whole study. */
    public static StudyView of(StudyResult result) {
        return new StudyView(result, StudyFindings.of(result), StudyCharts.of(result), StudyTables.of(result));
    }

    /** The view of some variants side by side. */
    public static StudyView of(Comparison comparison) {
        return new StudyView(
                comparison.result(),
                StudyFindings.of(comparison),
                StudyCharts.of(comparison),
                StudyTables.of(comparison));
    }
}
