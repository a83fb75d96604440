package org.haulberg.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solvers;
import org.haulberg.io.result.ResultTables;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.internal.views.ChartsView;
import org.haulberg.ui.internal.views.CompareSolversView;
import org.haulberg.ui.internal.views.ConvergenceView;
import org.haulberg.ui.internal.views.ExplanationView;
import org.haulberg.ui.internal.views.SummaryView;
import org.haulberg.ui.internal.views.TablesView;
import org.haulberg.ui.session.ScenarioSession;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the result views show, and how they follow the selection and the active editor. */
class ResultViewsUiTest extends WorkbenchFixture {
    @ParameterizedTest
    @ValueSource(strings = {"cement", "cement-tender", "rate-card", "paper-example-1", "paper-example-2"})
    void theFiguresEqualTheCommandLines(String name) throws Exception {
        ScenarioSession session = openSolved(name);
        Path out = folder.resolve("out");
        commandLine("solve", example(name).toString(), "--out", out.toString());

        Result result = session.result().orElseThrow();
        ResultTables tables = ResultTables.of(result);
        for (Table table : List.of(tables.players(), tables.plants(), tables.lanes(), tables.arcFlows())) {
            assertEquals(Files.readString(out.resolve(table.name() + ".csv")), csv(table), table.name());
        }
        TablesView view = show(TablesView.ID, TablesView.class);
        UiWait.until(
                "the table", () -> view.table().rowCount() == tables.markets().rowCount());
        assertEquals(Files.readString(out.resolve("sales.csv")), csv(view.table()));

        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        List<String> players = Files.readAllLines(out.resolve("players.csv"));
        List<String> expected = players.stream()
                .skip(1)
                .map(row -> Numbers.amount(Double.parseDouble(row.split(",")[2])))
                .toList();
        UiWait.until("the summary", () -> summary.status().startsWith("Optimal"));
        assertEquals(
                expected,
                summary.cells().stream()
                        .filter(row -> row.get(0).equals("Shipper")
                                || result.game().carriers().indexOf(row.get(0)) >= 0)
                        .map(row -> row.get(1))
                        .toList());
    }

    @Test
    void chartsTablesAndExplanationFollowTheSelection() throws Exception {
        ScenarioSession session = openSolved("cement");
        Result result = session.result().orElseThrow();
        Node town = session.scenario().getMarkets().get(1).getNode();
        Node works = session.scenario().getPlants().get(0).getNode();
        ExplanationView explanation = show(ExplanationView.ID, ExplanationView.class);
        ChartsView charts = show(ChartsView.ID, ChartsView.class);
        UiWait.until("the overview", () -> explanation.text().startsWith("The whole plan"));

        session.select(List.of(town), this);
        session.setPeriod(5);
        UiWait.until(
                "the market's explanation",
                () -> explanation.text().startsWith("Market " + town.getId())
                        && explanation
                                .text()
                                .contains(Numbers.amount(result.equilibrium().price(1, 5))));
        UiWait.until(
                "one price line",
                () -> title(charts).equals("Market prices")
                        && charts.charts().get(0).getXYPlot().getDataset().getSeriesCount() == 1);
        assertEquals(
                result.equilibrium().price(1, 5),
                charts.charts().get(0).getXYPlot().getDataset().getYValue(0, 5));

        session.select(List.of(works, town), this);
        UiWait.until("the lane's charts", () -> title(charts).equals("Freight rates"));
        UiWait.until("the lane's explanation", () -> explanation.text().startsWith("From plant " + works.getId()));

        TablesView tables = show(TablesView.ID, TablesView.class);
        UiWait.until(
                "one market's rows",
                () -> tables.table().rowCount() == result.game().periods().count());
        assertEquals(town.getId(), tables.table().value(0, 0));
    }

    @Test
    void theViewsFollowTheActiveEditor() throws Exception {
        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        ScenarioSession first = openSolved("paper-example-1");
        ScenarioSession second = openSolved("paper-example-2");
        UiWait.until("the second NPV", () -> shows(summary, second));
        page.closeEditor(page.getActiveEditor(), false);
        UiWait.until("the first NPV", () -> shows(summary, first));
        page.closeAllEditors(false);
        UiWait.until(
                "an empty summary",
                () -> summary.cells().isEmpty() && summary.status().startsWith("No scenario"));
    }

    @Test
    void convergenceListsEveryStep() throws Exception {
        Result result = openSolved("cement").result().orElseThrow();
        ConvergenceView view = show(ConvergenceView.ID, ConvergenceView.class);
        int steps = result.run().iterations().size();
        assertTrue(steps > 0);
        UiWait.until("the steps", () -> view.table().rowCount() == steps);
        assertEquals(
                result.run().iterations().get(steps - 1).bound(), view.table().value(steps - 1, 2));
    }

    @Test
    void comparingListsEverySolversNpv() throws Exception {
        ScenarioSession session = openSolved("paper-example-1");
        run("org.haulberg.ui.compareSolvers");
        CompareSolversView view = show(CompareSolversView.ID, CompareSolversView.class);
        UiWait.until(
                "the comparison",
                () -> view.table().rowCount() == Solvers.installed().all().size());
        Table table = view.table();
        assertEquals(
                List.of("certified optimal", "penalty feasible"),
                IntStream.range(0, 2)
                        .mapToObj(row -> table.value(row, 0) + " " + table.value(row, 1))
                        .toList());
        assertEquals(npv(session), table.value(0, 2));
        assertEquals(npv(session), (Double) table.value(1, 2), 1e-6 * npv(session));
    }

    private static boolean shows(SummaryView summary, ScenarioSession session) {
        return !summary.cells().isEmpty() && summary.cells().get(0).get(1).equals(Numbers.amount(npv(session)));
    }

    @Test
    void withoutPricesTheChartsTurnToRates() throws Exception {
        ScenarioSession session = openSolved("cement-tender");
        ChartsView charts = show(ChartsView.ID, ChartsView.class);
        session.edit(
                "No revenue",
                () -> session.scenario().getMarkets().forEach(market -> {
                    market.setDemandCurve(CurveKind.FIXED_QUANTITY);
                    market.setPrice(0);
                    market.setPotentialDemand(1);
                    market.getPeriods().clear();
                }));
        session.solving().solve();
        UiWait.until("the rates", () -> title(charts).equals("Freight rates"));
        openSolved("cement");
        UiWait.until("the prices", () -> title(charts).equals("Market prices"));
    }

    private static String title(ChartsView view) {
        return view.charts().stream()
                .findFirst()
                .map(JFreeChart::getTitle)
                .map(title -> title.getText())
                .orElse("");
    }

    private static String csv(Table table) throws Exception {
        var bytes = new ByteArrayOutputStream();
        Csv.write(table, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
