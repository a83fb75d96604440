package org.haulberg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haulberg.io.Overwrite;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.Hashes;
import org.haulberg.study.run.StudyMonitor;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyResult;
import org.haulberg.study.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReportTest {
    private static final String MARKUP = "\"'><script>x</script>";

    @TempDir
    Path folder;

    @Test
    void aSolvesReportHasItsPartsInOrderAndNeedsNoNetwork() throws Exception {
        Scenario scenario = Fixtures.example();
        String page = report(scenario);
        assertEquals(
                List.of("Findings", "Flow map", "Charts", "Tables", "Reasons", "Assumptions", "Proof", "Source"),
                Pattern.compile("<h2>(.*?)</h2>")
                        .matcher(page)
                        .results()
                        .map(heading -> heading.group(1))
                        .toList());
        assertTrue(
                page.contains("64,848,723") && page.contains("It is proved optimal") && page.contains("certified 0."));
        assertTrue(page.contains(Hashes.of(Files.readAllBytes(Fixtures.EXAMPLES.resolve("paper-example-1.freight")))));
        assertFalse(Pattern.compile("src=|href=|url\\(|@import").matcher(page).find());
        assertEquals(page, report(scenario));
    }

    @Test
    void allTheUsersTextIsEscaped() throws Exception {
        String page = report(withMarkup());
        assertFalse(page.contains("<script"));
        assertTrue(page.contains("&quot;&#39;&gt;&lt;script&gt;"));
    }

    @Test
    void aReportStaysSmallForHundredsOfMarketsWithoutCoordinates() throws Exception {
        String page = report(Fixtures.withMarkets(400));
        assertTrue(page.length() < 300_000, page.length() + " characters");
        assertTrue(page.contains("The first 20 of 408 rows."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep: [{parameter: markets.price_sensitivity, steps: '0:1.5:0.5'}] | Shipper: the NPV falls from",
                "sweep: [{parameter: arcs.cost, steps: '1, 2'}, {parameter: plants.capacity, steps: '-1, 1'}] | the NPV is highest at",
                "sweep: [{parameter: plants.capacity, steps: -1}] | No changed scenario has been solved",
                "sweep: [{parameter: plants.closing_stock, steps: '1, 2'}, {parameter: arcs.cost, steps: 1}] | at every solved point",
                "tornado: | Potential demand matters most",
                "monte_carlo: {draws: 1, uncertain: [{parameter: arcs.cost, distribution: 'normal(1, 0)'}]} | The chance of a loss is 0%",
                "monte_carlo: {draws: 2, uncertain: [{parameter: arcs.cost, distribution: 'normal(-1, 0)'}]} | 2 invalid",
                "variants: [{name: <script>, changes: [{remove_carrier: c2}]}, {name: B, changes: [{close_arc: <script>}]}] | c2 leaves and gives up"
            })
    void aStudysReportSaysWhatItFoundAndEscapesAllText(String design, String finding) throws Exception {
        FreightFiles.write(withMarkup(), folder.resolve("a.freight"));
        Path study = Files.writeString(
                folder.resolve("a.study"),
                "haulberg_study: 1\nname: <script>\nnotes: <script>\nscenario: a.freight\n" + design);
        StudyResult result =
                StudyRunner.run(StudyPlan.load(study, ReadOptions.DETECT), folder, 2, false, StudyMonitor.NONE);
        HtmlReport.write(StudyView.of(result), folder.resolve("report.html"));
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains(finding), String.join("\n", StudyFindings.of(result)));
        assertTrue(page.contains("<svg") && page.contains(result.plan().scenarioHash()));
        assertFalse(page.contains("<script") || page.contains("NaN"));
    }

    @Test
    void aTableTooWideForPaperComesInPartsThatRepeatItsFirstColumn() throws Exception {
        var text = new StringBuilder("haulberg_study: 1\nscenario: a.freight\nvariants:\n");
        IntStream.rangeClosed(1, 6)
                .forEach(number -> text.append("  - name: V").append(number).append('\n'));
        FreightFiles.write(Fixtures.example(), folder.resolve("a.freight"));
        StudyPlan plan = StudyPlan.load(Files.writeString(folder.resolve("a.study"), text), ReadOptions.DETECT);
        HtmlReport.write(
                StudyView.of(StudyRunner.run(plan, folder, 2, false, StudyMonitor.NONE)),
                folder.resolve("report.html"));
        assertTrue(
                Files.readString(folder.resolve("report.html")).contains("<tr><th>Player</th><th class=\"n\">V5</th>"));
    }

    @Test
    void onlyAReportIsReplacedUnasked() throws Exception {
        report(Fixtures.example());
        HtmlReport.check(folder.resolve("new/report.html"), Overwrite.OWN);
        Path other = Files.writeString(folder.resolve("index.html"), "<p>Mine");
        assertThrows(InputException.class, () -> HtmlReport.check(other, Overwrite.OWN));
    }

    private static Scenario withMarkup() throws InputException {
        Scenario scenario = Fixtures.example();
        scenario.setName(MARKUP);
        scenario.setNotes(MARKUP);
        scenario.setMoneyUnit(MARKUP);
        scenario.setQuantityUnit(MARKUP);
        scenario.setTimeUnit(MARKUP);
        scenario.getCarriers().get(0).setId(MARKUP);
        scenario.getNetwork().getArcs().forEach(arc -> arc.setId(MARKUP + arc.getId()));
        scenario.getNetwork().getNodes().forEach(node -> {
            node.setId(MARKUP + node.getId());
            node.setName(MARKUP);
        });
        return scenario;
    }

    private String report(Scenario scenario) throws Exception {
        Path file = folder.resolve("new/report.html");
        HtmlReport.write(scenario, Fixtures.solve(scenario), file);
        return Files.readString(file);
    }
}
