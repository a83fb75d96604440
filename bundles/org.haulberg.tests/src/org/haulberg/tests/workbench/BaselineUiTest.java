package org.haulberg.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.game.result.Result;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.diff.ChangesView;
import org.haulberg.ui.diff.ScenarioVersion;
import org.haulberg.ui.internal.solve.SolveCommandStates;
import org.haulberg.ui.internal.views.ChartsView;
import org.haulberg.ui.internal.views.ComparisonView;
import org.haulberg.ui.internal.views.ExplanationView;
import org.haulberg.ui.internal.views.SummaryView;
import org.haulberg.ui.internal.views.TablesView;
import org.haulberg.ui.session.ScenarioSession;
import org.junit.jupiter.api.Test;

/** Differences from a pinned result or another version. Expected values are the two results' own, subtracted here. */
class BaselineUiTest extends WorkbenchFixture {
    private static final String EXAMPLE = "cement-tender";

    @Test
    void everyViewShowsTheDifferencesAfterSeveralSolves() throws Exception {
        ScenarioSession session = openSolved(EXAMPLE);
        Result before = session.result().orElseThrow();
        run(SolveCommandStates.PIN);
        session.edit("Dearer", () -> makeDearer(session.scenario()));
        awaitResult(session);
        run(SolveCommandStates.SOLVE);
        awaitResult(session);
        Result now = session.result().orElseThrow();
        double loss = npv(session) - before.accounts().shipper().npv();
        double rise = now.equilibrium().price(0, 0) - before.equilibrium().price(0, 0);
        assertTrue(loss < 0 && rise > 0);

        SummaryView summary = show(SummaryView.ID, SummaryView.class);
        UiWait.until(
                "the change in NPV",
                () -> !summary.cells().isEmpty()
                        && summary.cells().get(0).get(2).equals(Numbers.change(loss)));
        ComparisonView comparison = show(ComparisonView.ID, ComparisonView.class);
        UiWait.until("the findings", () -> comparison.findings().isPresent());
        assertEquals(
                loss,
                comparison
                        .findings()
                        .orElseThrow()
                        .answer()
                        .difference()
                        .shipper()
                        .change(),
                1e-6);

        session.select(
                List.of(session.scenario().getMarkets().stream()
                        .filter(market -> market.getNode()
                                .getId()
                                .equals(now.game().markets().id(0)))
                        .findFirst()
                        .orElseThrow()),
                this);
        ExplanationView explanation = show(ExplanationView.ID, ExplanationView.class);
        UiWait.until(explanation::text, () -> explanation.text().contains("(" + Numbers.change(rise) + ")"));
        ChartsView charts = show(ChartsView.ID, ChartsView.class);
        UiWait.until(
                "the change in price",
                () -> !charts.charts().isEmpty()
                        && charts.charts().get(0).getTitle().getText().equals("Market prices, against the baseline")
                        && charts.charts().get(0).getXYPlot().getDataset().getYValue(0, 0) == rise);
        TablesView tables = show(TablesView.ID, TablesView.class);
        UiWait.until(
                "the column of changes",
                () -> first(tables.table(), "price_change").equals(Optional.of(rise)));

        run(SolveCommandStates.PIN);
        UiWait.until(
                "the plain table", () -> first(tables.table(), "price_change").isEmpty());
    }

    @Test
    void theSavedVersionBecomesTheBaselineOfTheEditor() throws Exception {
        ScenarioSession session = openSolved(EXAMPLE);
        double saved = npv(session);
        session.edit("Dearer", () -> makeDearer(session.scenario()));
        awaitResult(session);
        ChangesView changes = show(ChangesView.ID, ChangesView.class);
        changes.compareWithHistory();
        changes.compareResults();
        UiWait.until("the baseline", () -> session.pinned().isPresent());
        assertEquals(
                saved,
                session.pinned().orElseThrow().result().accounts().shipper().npv());
        page.hideView(changes);
    }

    @Test
    void twoFilesAreComparedAsOnTheCommandLine() throws Exception {
        Path first = example(EXAMPLE);
        Path second = folder.resolve("dearer.freight");
        Scenario dearer = FreightFiles.read(first);
        makeDearer(dearer);
        FreightFiles.write(dearer, second);
        ComparisonView view = compare(first, second);
        UiWait.until("the findings", () -> view.findings().isPresent());
        String printed = commandLine("what-if", first.toString(), second.toString());
        view.findings().orElseThrow().findings().forEach(sentence -> assertTrue(printed.contains(sentence), sentence));
    }

    @Test
    void aFileThatCannotBeReadIsNamed() throws Exception {
        ComparisonView view =
                compare(example(EXAMPLE), Files.writeString(folder.resolve("broken.freight"), "<scenario"));
        UiWait.until(
                view::text,
                () -> view.text().startsWith("Cannot be solved") && view.text().contains("broken.freight"));
    }

    private ComparisonView compare(Path first, Path second) throws Exception {
        ChangesView changes = show(ChangesView.ID, ChangesView.class);
        changes.compare(new ScenarioVersion.OnDisk(first), new ScenarioVersion.OnDisk(second));
        page.activate(changes);
        UiWait.settle();
        changes.compareResults();
        var view = (ComparisonView) page.findView(ComparisonView.ID);
        assertTrue(page.isPartVisible(view), "the answer comes in front of the view that asked");
        page.hideView(changes);
        return view;
    }

    private static void makeDearer(Scenario scenario) {
        scenario.getPlants().forEach(plant -> plant.setProductionCost(2 * plant.getProductionCost()));
    }

    private static Optional<Object> first(Table table, String column) {
        int place = table.columns().stream().map(Column::name).toList().indexOf(column);
        return place < 0 || table.rowCount() == 0 ? Optional.empty() : Optional.ofNullable(table.value(0, place));
    }
}
