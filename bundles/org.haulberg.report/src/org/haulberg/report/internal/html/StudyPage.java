package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.io.table.Table;
import org.haulberg.report.BriefTable;
import org.haulberg.report.StudyFindings;
import org.haulberg.report.StudyView;
import org.haulberg.report.VariantFinding;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.report.chart.StudyCharts;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Variants;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;

/** The report of a study. */
public final class StudyPage {
    private static final int MOST_CHARTS = 13;
    private static final int MOST_MAIN_ROWS = 50;
    private static final int MOST_ROWS = 12;
    private static final int MOST_TROUBLES = 10;

    private StudyPage() {}

    /** The page for these findings, charts and tables. */
    public static String of(StudyView view) {
        StudyResult result = view.result();
        StudyPlan plan = result.plan();
        Study study = plan.study();
        var page = new Page(
                study.title(),
                study.design().title() + " of "
                        + Assumptions.name(
                                plan.baseline(), String.valueOf(plan.source().getFileName())) + ": "
                        + Assumptions.size(plan.baseline()));
        page.section("Findings");
        if (view.variants().isEmpty()) {
            page.list(view.findings());
        }
        for (VariantFinding variant : view.variants()) {
            page.subsection(variant.heading());
            page.list(variant.lead());
        }
        if (result.count(RunStatus.OPTIMAL) < plan.size()) {
            page.warning(StudyFindings.status(result));
        }
        Assumptions.warnOfSamples(page, plan.baseline());
        StudyCharts.baselineMap(result).ifPresent(map -> {
            page.section("Flow map");
            page.chart(map.drawing().get(), map.height());
        });
        page.section("Charts");
        for (StudyChart chart :
                view.charts().subList(0, Math.min(MOST_CHARTS, view.charts().size()))) {
            page.chart(chart.drawing().get(), chart.height());
        }
        if (view.charts().size() > MOST_CHARTS) {
            page.note("The first " + MOST_CHARTS + " of " + view.charts().size() + " charts; the workbench shows all.");
        }
        details(page, view.variants());
        page.section("Tables");
        page.note(
                "Volumes are means over the periods, and prices and rates are weighted by volume. The study's CSV files"
                        + " have all rows, columns and digits.");
        for (Table table : view.tables()) {
            page.table(BriefTable.of(table), table == view.tables().get(0) ? MOST_MAIN_ROWS : MOST_ROWS);
        }
        page.section("Assumptions");
        page.paragraph(study.notes());
        page.list(design(study.design()));
        page.subsection("The baseline");
        Assumptions.write(page, plan.baseline());
        proof(page, result);
        page.section("Source");
        page.facts(source(plan));
        return page.finish();
    }

    private static void details(Page page, List<VariantFinding> variants) {
        List<VariantFinding> detailed = variants.stream()
                .filter(variant -> !variant.details().isEmpty())
                .toList();
        if (!detailed.isEmpty()) {
            page.section("In detail");
        }
        for (VariantFinding variant : detailed) {
            page.subsection(variant.name());
            page.list(variant.details());
        }
    }

    private static List<String> design(Design design) {
        List<String> lines = new ArrayList<>();
        if (design instanceof Sweep sweep) {
            sweep.axes()
                    .forEach(axis -> lines.add(axis.parameter() + " is changed by " + Keywords.of(axis.by()) + ", over "
                            + axis.steps().text()));
        } else if (design instanceof Tornado tornado) {
            lines.add("Each of " + tornado.parameters().size() + " parameters is multiplied alone by "
                    + Numbers.significant(tornado.low(), 6) + " and by " + Numbers.significant(tornado.high(), 6)
                    + ".");
        } else if (design instanceof MonteCarlo monteCarlo) {
            lines.add(Numbers.amount(monteCarlo.draws()) + " draws with seed " + monteCarlo.seed()
                    + ". The players know each draw before they plan.");
            monteCarlo.uncertainties().forEach(each -> lines.add(each.toString()));
        } else if (design instanceof MergerScreen screen) {
            lines.add("Each of " + Numbers.count(screen.pairs().size(), "pair")
                    + " of owners that share a lane merges alone, and saves no costs by it."
                    + (screen.unsolved().count() == 0
                            ? ""
                            : " They are those that would cost most if the shipper kept its plan.")
                    + (screen.involving().isEmpty()
                            ? ""
                            : " Only the mergers of " + screen.involving() + " are screened."));
        } else if (design instanceof Variants variants) {
            variants.variants()
                    .forEach(variant -> lines.add(variant.name() + ": "
                            + (variant.changes().isEmpty()
                                    ? "no change"
                                    : String.join(
                                            "; ",
                                            variant.changes().stream()
                                                    .map(Object::toString)
                                                    .toList()))));
        }
        return lines;
    }

    private static void proof(Page page, StudyResult result) {
        page.section("Proof");
        var gap = result.runs().stream()
                .mapToDouble(Run::gap)
                .filter(Double::isFinite)
                .max();
        page.paragraph(StudyFindings.status(result)
                + (gap.isEmpty()
                        ? ""
                        : " The largest proved gap is " + Numbers.significant(gap.getAsDouble(), 2) + "."));
        List<String> troubles = StudyFindings.troubles(result, MOST_TROUBLES);
        if (!troubles.isEmpty()) {
            page.list(troubles);
        }
    }

    private static Map<String, String> source(StudyPlan plan) {
        SolverChoice solver = plan.study().solver();
        Map<String, String> source = new LinkedHashMap<>();
        source.put("Scenario's SHA-256", plan.scenarioHash());
        source.put("Solver", solver.id() + " " + plan.solver().version());
        source.put("Gap asked for", Numbers.significant(solver.gap(), 3));
        solver.options().forEach((name, value) -> source.put("Option " + name, value));
        return source;
    }
}
