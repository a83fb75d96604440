package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.haulberg.figures.Format;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Measure;
import org.haulberg.study.run.Player;

/** Variants side by side: a column for each, followed by its change from the reference. */
final class ComparisonTables {
    private ComparisonTables() {}

    static List<Table> of(Comparison comparison) {
        List<Table> tables = new ArrayList<>(List.of(players(comparison)));
        for (Measure measure : Measure.values()) {
            tables.add(figures(comparison, measure));
        }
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

    private static Table figures(Comparison comparison, Measure measure) {
        List<Measure.Figure> figures = comparison.figures(measure);
        var units = UnitLabels.of(comparison.result().plan().baseline());
        String unit = measure.isPrice() ? units.price() : units.flow();
        var table = new TableBuilder();
        for (String id : measure.ids()) {
            table.text(
                    id,
                    capital(id),
                    row -> figures.get(row).ids().get(measure.ids().indexOf(id)));
        }
        for (int run : comparison.runs()) {
            String name = comparison.name(run);
            table.number(name, name, unit, row -> comparison.run(run).value(figures.get(row)));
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
