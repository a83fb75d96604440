package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.run.Player;
import org.haulberg.study.run.Run;
import org.haulberg.study.run.StudyResult;

/** The tables of a study, which files, reports and the workbench share. Scripts depend on their column names. */
public final class StudyTables {
    /** The name of the column that holds a run's number, in the tables that list runs. */
    public static final String RUN = "run";

    private static final int[] PERCENTILES = {5, 25, 50, 75, 95};

    private StudyTables() {}

    /** All tables, the one that answers the study's question first. */
    public static List<Table> of(StudyResult result) {
        Design design = result.plan().study().design();
        if (design instanceof Sweep sweep) {
            return List.of(sweep(result, sweep));
        }
        if (design instanceof Tornado) {
            return List.of(tornado(result, Swing.chosenPlayer(result)), runs(result));
        }
        if (design instanceof MonteCarlo) {
            var draws = new TableBuilder().whole(RUN, "Run", row -> row + 1);
            return List.of(
                    percentiles(result),
                    outcomes(draws, result, result.trials()::get, false)
                            .build("draws", "Draws", result.trials().size()));
        }
        if (design instanceof MergerScreen) {
            return List.of(mergers(result));
        }
        return of(Comparison.ofAll(result));
    }

    /** The tables of some variants side by side. */
    public static List<Table> of(Comparison comparison) {
        List<Table> tables = new ArrayList<>(ComparisonTables.of(comparison));
        tables.add(runs(comparison.result()));
        return tables;
    }

    /** A tornado's parameters, ranked by their effect on the player. */
    public static Table tornado(StudyResult result, Player player) {
        List<Swing> swings = Swing.ranked(result, player);
        String money = result.plan().baseline().getMoneyUnit();
        return new TableBuilder()
                .text(
                        "parameter",
                        "Parameter",
                        row -> swings.get(row).parameter().toString())
                .text("player", "Player", row -> player.key())
                .number(
                        "low_npv",
                        "NPV at the low factor",
                        money,
                        row -> swings.get(row).low())
                .number(
                        "baseline_npv",
                        "Baseline NPV",
                        money,
                        row -> swings.get(row).baseline())
                .number(
                        "high_npv",
                        "NPV at the high factor",
                        money,
                        row -> swings.get(row).high())
                .number("swing", "Swing", money, row -> swings.get(row).width())
                .build("tornado", "Ranking", swings.size());
    }

    private static Table sweep(StudyResult result, Sweep sweep) {
        var table = new TableBuilder();
        for (int index = 0; index < sweep.axes().size(); index++) {
            int axis = index;
            String by = Keywords.of(sweep.axes().get(axis).by());
            table.number(
                            axis == 0 ? by : by + "_2",
                            sweep.axes().get(axis).parameter().label() + ", " + by,
                            "",
                            row -> sweep.number(row, axis))
                    .format(Format.EXACT);
        }
        return playerFigures(outcomes(table, result, result.trials()::get, true), result)
                .build("sweep", "Points", result.trials().size());
    }

    private static Table runs(StudyResult result) {
        var table = new TableBuilder().whole(RUN, "Run", row -> row).text("label", "Change", result.plan()::label);
        return outcomes(table, result, result.runs()::get, false)
                .build("runs", "Runs", result.runs().size());
    }

    private static TableBuilder outcomes(
            TableBuilder table, StudyResult result, IntFunction<Run> run, boolean numbered) {
        var units = Units.of(result.plan().baseline());
        for (Player player : result.players()) {
            table.number(
                    player.key() + "_npv",
                    player.name() + " NPV",
                    units.money(),
                    row -> run.apply(row).outcome(player).npv());
        }
        table.text("status", "Status", row -> Keywords.of(run.apply(row).status()));
        if (numbered) {
            table.whole(RUN, "Run", row -> row + 1);
        }
        table.number("gap", "Gap", "", row -> run.apply(row).gap()).format(Format.RATIO);
        for (Player player : result.players()) {
            String price = player.isShipper() ? "price" : "rate";
            table.number(
                    player.key() + "_volume",
                    player.name() + " volume",
                    units.flow(),
                    row -> run.apply(row).outcome(player).volume());
            table.number(
                    player.key() + "_" + price,
                    player.name() + " " + price,
                    units.price(),
                    row -> run.apply(row).outcome(player).price());
        }
        return table.text("message", "Message", row -> run.apply(row).message());
    }

    /** Adds the players' figures that the runs have kept, but for those that every table of runs has. */
    private static TableBuilder playerFigures(TableBuilder table, StudyResult result) {
        Units units = Units.of(result.plan().baseline());
        result.runs().stream()
                .flatMap(run -> run.figures().keySet().stream())
                .distinct()
                .forEach(figure -> figure.entry()
                        .filter(entry ->
                                !List.of("npv", "meanRate", "meanPrice").contains(entry.key()))
                        .ifPresent(entry -> {
                            Player player = figure.ids().size() == 1
                                    ? Player.SHIPPER
                                    : new Player(figure.ids().get(0), 0);
                            table.number(
                                            player.key() + "_" + entry.column(),
                                            player.name() + ": " + entry.label(),
                                            entry.unit(units),
                                            row -> result.trials().get(row).value(figure))
                                    .format(entry.format());
                        }));
        return table;
    }

    private static Table mergers(StudyResult result) {
        List<MergerOutcome> all = MergerOutcome.ranked(result);
        String money = Units.of(result.plan().baseline()).money();
        return new TableBuilder()
                .text("first_owner", "Owner", row -> all.get(row).pair().first().name())
                .text(
                        "second_owner",
                        "Merges with",
                        row -> all.get(row).pair().second().name())
                .whole(
                        "shared_lanes",
                        "Shared lanes",
                        row -> all.get(row).pair().sharedLanes())
                .number(
                        "shipper_loss",
                        "Cost to the shipper",
                        money,
                        row -> all.get(row).loss())
                .number(
                        "shipper_npv_change",
                        "Shipper's NPV",
                        "",
                        row -> all.get(row).shipper().share())
                .format(Format.SHARE_CHANGE)
                .number(
                        "rate_change",
                        "Mean rate",
                        "",
                        row -> all.get(row).rate().share())
                .format(Format.SHARE_CHANGE)
                .number(
                        "merged_gain",
                        "The two gain",
                        money,
                        row -> all.get(row).merged().change())
                .number(
                        "rivals_gain",
                        "Rivals gain",
                        money,
                        row -> all.get(row).rivals().change())
                .number(
                        "shipper_npv",
                        "Shipper NPV",
                        money,
                        row -> all.get(row).shipper().after())
                .text(
                        "status",
                        "Status",
                        row -> Keywords.of(result.runs().get(all.get(row).run()).status()))
                .whole(RUN, "Run", row -> all.get(row).run())
                .number(
                        "gap",
                        "Gap",
                        "",
                        row -> result.runs().get(all.get(row).run()).gap())
                .format(Format.RATIO)
                .text(
                        "message",
                        "Message",
                        row -> result.runs().get(all.get(row).run()).message())
                .build("mergers", "Mergers", all.size());
    }

    private static Table percentiles(StudyResult result) {
        List<Player> players = result.players();
        List<NpvDistribution> spreads = players.stream()
                .map(player -> new NpvDistribution(result, player))
                .toList();
        String money = result.plan().baseline().getMoneyUnit();
        var table = new TableBuilder()
                .text("player", "Player", row -> players.get(row).key())
                .whole("solved", "Solved draws", row -> spreads.get(row).count())
                .number("mean", "Mean", money, row -> spreads.get(row).mean())
                .number(
                        "deviation",
                        "Standard deviation",
                        money,
                        row -> spreads.get(row).deviation())
                .number("min", "Least", money, row -> spreads.get(row).percentile(0));
        for (int percent : PERCENTILES) {
            table.number(
                    "p" + percent,
                    percent == 50 ? "Median" : percent + "th percentile",
                    money,
                    row -> spreads.get(row).percentile(percent));
        }
        return table.number("max", "Greatest", money, row -> spreads.get(row).percentile(100))
                .number(
                        "chance_of_loss",
                        "Chance of a loss",
                        "",
                        row -> spreads.get(row).shareBelow(0))
                .format(Format.SHARE)
                .number("baseline", "Baseline", money, row -> result.baseline().earnings(players.get(row)))
                .number(
                        "chance_below_baseline",
                        "Chance below baseline",
                        "",
                        row -> spreads.get(row).shareBelow(result.baseline().earnings(players.get(row))))
                .format(Format.SHARE)
                .build("percentiles", "Percentiles", players.size());
    }
}
