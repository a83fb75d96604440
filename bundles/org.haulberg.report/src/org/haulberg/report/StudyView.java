package org.haulberg.report;

import java.util.List;
import org.haulberg.io.table.Table;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.report.chart.StudyCharts;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.analysis.StudyTables;
import org.haulberg.study.design.Variants;
import org.haulberg.study.run.StudyResult;

/**
 * All that is shown of a study, in a report, on the command line or in the workbench.
 *
 * @param result   its runs
 * @param findings what it found, in sentences
 * @param variants the same by variant; none for another design
 * @param charts   its charts, the main one first
 * @param tables   its tables, the main one first
 */
public record StudyView(
        StudyResult result,
        List<String> findings,
        List<VariantFinding> variants,
        List<StudyChart> charts,
        List<Table> tables) {
    /** The view of a whole study. */
    public static StudyView of(StudyResult result) {
        boolean named = result.plan().study().design() instanceof Variants;
        List<VariantFinding> variants = named ? VariantFinding.all(Comparison.ofAll(result)) : List.of();
        List<String> findings = named ? StudyFindings.of(variants) : StudyFindings.of(result);
        return new StudyView(result, findings, variants, StudyCharts.of(result), StudyTables.of(result));
    }

    /** The view of some variants side by side. */
    public static StudyView of(Comparison comparison) {
        List<VariantFinding> variants = VariantFinding.all(comparison);
        return new StudyView(
                comparison.result(),
                StudyFindings.of(variants),
                variants,
                StudyCharts.of(comparison),
                StudyTables.of(comparison));
    }
}
