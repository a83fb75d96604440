package org.haulberg.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haulberg.figures.Units;
import org.haulberg.figures.explain.Explainer;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solving;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.chart.ChartFiles;
import org.haulberg.report.chart.ChartKind;
import org.haulberg.report.chart.ResultCharts;
import org.haulberg.report.chart.Subset;
import org.haulberg.report.internal.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a solve under the tender rule, with a calendar. */
class TenderReportTest {
    @TempDir
    Path folder;

    @Test
    void namesPeriodsByDateAndUsesTheExplainersSentences() throws Exception {
        Scenario scenario = cement();
        Result result = Fixtures.solve(scenario);
        String page = report(scenario, result);
        assertTrue(page.contains(">Jul 2027<") && page.contains("Fleet use") && page.contains("Fleet worth"));
        assertFalse(Pattern.compile("[Pp]eriod \\d|NaN").matcher(page).find());
        new Explainer(result, scenario)
                .overview()
                .paragraphs()
                .forEach(paragraph -> assertTrue(page.contains(Markup.escape(paragraph.text())), paragraph.text()));
    }

    @Test
    void theAssumptionsHaveOnlyWhatTheRuleUsesAndMarkWhatWasAssumed() throws Exception {
        Scenario scenario = cement();
        Carrier carrier = scenario.getCarriers().get(0);
        carrier.setOwnPriceSensitivity(77_777);
        carrier.setMaxMarkup(0.65);
        Assumed.mark(carrier, CarriersPackage.Literals.CARRIER__MAX_MARKUP);
        String page = report(scenario, Fixtures.solve(scenario));
        assertTrue(page.contains(">0.65*<") && page.contains("Some inputs were assumed, not observed"));
        assertFalse(page.contains("77,777") || page.contains("Own price sensitivity"));

        Scenario paper = Fixtures.example();
        String other = report(paper, Fixtures.solve(paper));
        assertTrue(other.contains("Own price sensitivity"));
        assertFalse(other.contains("Fleet") || other.contains("Cost spread") || other.contains("assumed"));
    }

    @Test
    void aChartOfManyCarriersShowsTheLargestAndSaysSo() throws Exception {
        GameBuilder game = Game.over(Periods.of(0, 2, 1, 0))
                .rule(MarketRule.TENDER)
                .plant("P", 100, 1, 0)
                .market("M", 1, 100);
        IntStream.range(0, 30)
                .forEach(number -> game.carrier("c" + number, 1).laneCost("P", "M", "c" + number, 40 - number));
        var charts = new ResultCharts(Solving.solve(game.build()), Units.NONE);
        String svg = ChartFiles.svg(charts.chart(ChartKind.SHARES, Subset.ALL), 700, 400);
        assertTrue(svg.contains("the 8 largest of 30 carriers") && svg.contains(">c22<") && !svg.contains(">c21<"));
        assertFalse(ChartKind.FLEET_USE.appliesTo(game.build()));
    }

    private static Scenario cement() throws InputException {
        return Scenarios.read(Fixtures.EXAMPLES.resolve("cement-tender.freight"));
    }

    private String report(Scenario scenario, Result result) throws Exception {
        Path file = folder.resolve("report.html");
        HtmlReport.write(scenario, result, file);
        return Files.readString(file);
    }
}
