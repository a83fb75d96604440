package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.Player;
import org.haulberg.study.whatif.Bridge;
import org.haulberg.study.whatif.PlanDifference;

/** Variants side by side: a column for each, followed by its change from the reference. */
final class ComparisonTables {
    private ComparisonTables() {}

    static List<Table> of(Comparison comparison) {
        List<Table> tables = new ArrayList<>(List.of(players(comparison)));
        for (Measure measure : Measure.values()) {
            tables.add(figures(comparison, measure));
        }
        tables.add(bridges(comparison));
        return tables;
    }

    private static Table players(Comparison comparison) {
        List<Player> players = comparison.players();
        String money = comparison.result().plan().baseline().getMoneyUnit();
        var table = new TableBuilder()
                .text("player", "Player", row -> players.get(row).key());
        for (int run : comparison.runs()) {
            String name = comparison.name(run);
            table.number(
                    name,
                    name,
                    money,
                    row -> comparison.run(run).outcome(players.get(row)).npv());
            if (run != comparison.reference()) {
                table.number(name + "_change", "Change", money, row -> comparison.gain(run, players.get(row)))
                        .format(Format.CHANGE);
            }
        }
        return table.build("npv", "NPV", players.size());
    }

    /** A column for each variant. It is empty where a run has no plan to compare. */
    private static Table bridges(Comparison comparison) {
        List<Bridge.Cause> causes = List.of(Bridge.Cause.values());
        var table =
                new TableBuilder().text("cause", "Cause", row -> causes.get(row).key());
        for (int run : comparison.others()) {
            Optional<Bridge> bridge = comparison.difference(run).map(PlanDifference::bridge);
            table.number(
                            comparison.name(run),
                            comparison.name(run),
                            comparison.result().plan().baseline().getMoneyUnit(),
                            row -> bridge.map(each -> each.amount(causes.get(row)))
                                    .orElse(Double.NaN))
                    .format(Format.CHANGE);
        }
        return table.build("bridge", "Causes of the shipper's change", causes.size());
    }

    private static Table figures(Comparison comparison, Measure measure) {
        List<Measure.Figure> figures = comparison.figures(measure);
        var units = Units.of(comparison.result().plan().baseline());
        String unit = measure.unit(units);
        var table = new TableBuilder();
        for (String id : measure.ids()) {
            table.text(
                    id,
                    capital(id),
                    row -> figures.get(row).ids().get(measure.ids().indexOf(id)));
        }
        if (measure.subject().isPresent()) {
            table.text(
                    "unit",
                    "Unit",
                    row -> figures.get(row)
                            .entry()
                            .map(entry -> entry.unit(units))
                            .orElse(""));
        }
        for (int run : comparison.runs()) {
            String name = comparison.name(run);
            table.number(name, name, unit, row -> comparison.run(run).value(figures.get(row)))
                    .format(measure.subject().isPresent() ? Format.MIXED : Format.AMOUNT);
            if (run != comparison.reference()) {
                table.number(name + "_change", "Change", unit, row -> comparison.change(run, figures.get(row)))
                        .format(Format.CHANGE);
            }
        }
        return table.build(Keywords.of(measure), capital(Keywords.of(measure).replace('_', ' ')), figures.size());
    }

    private static String capital(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
