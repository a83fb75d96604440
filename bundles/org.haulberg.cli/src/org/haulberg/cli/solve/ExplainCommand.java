package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.cli.support.PeriodArgument;
import org.haulberg.figures.explain.Explainer;
import org.haulberg.figures.explain.Explanation;
import org.haulberg.figures.explain.Words;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Solves a scenario, and says in plain words why a part of the result is as it is. */
@Command(
        name = "explain",
        sortOptions = false,
        abbreviateSynopsis = true,
        header = "Says in plain words why a result is as it is.",
        description =
                "Solves the scenario, and explains one market, plant, carrier or lane in one period. Without one, it"
                        + " tells what stands out in the whole plan.")
final class ExplainCommand implements Callable<Integer> {
    private static final int WIDTH = 100;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArgument input;

    @Option(
            names = "--market",
            paramLabel = "ID",
            order = -5,
            description = "What it buys, from which plants, and why.")
    private String market;

    @Option(
            names = "--plant",
            paramLabel = "ID",
            order = -4,
            description = "What it makes, whom it supplies, and what limits it.")
    private String plant;

    @Option(
            names = "--carrier",
            paramLabel = "ID",
            order = -3,
            description = "What it earns, where it hauls, and where it does not.")
    private String carrier;

    @Option(
            names = "--lane",
            arity = "2",
            paramLabel = "PLANT MARKET",
            hideParamSyntax = true,
            order = -2,
            description = "Why the lane has its rate.")
    private List<String> lane;

    @Option(
            names = "--period",
            paramLabel = "N",
            order = 0,
            description = "A number from 0 or, with a calendar, a label such as \"Jul 2027\". Default: the first.")
    private String period;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            order = 1,
            description = "One of those that haulberg solvers lists. Default: " + Solvers.DEFAULT_ID + ".")
    private String solverId = Solvers.DEFAULT_ID;

    @Mixin
    private SearchFlags search;

    @Override
    public Integer call() throws InputException, SolverException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (Stream.of(market, plant, carrier, lane).filter(Objects::nonNull).count() > 1
                || lane != null && lane.size() > 2) {
            throw search.mistake("Give only one of --market, --plant, --carrier and --lane.");
        }
        SolverInfo solver = search.solver(solverId);
        SolverOptions settings = search.settings(solver, List.of(solver));
        try (ProgressPrinter progress = ProgressPrinter.start(err, "Reading")) {
            Scenario scenario = input.read(err);
            Game game = Games.of(scenario);
            Function<Explainer, List<Explanation>> question = question(game);
            Result result = Solving.solve(game, solver, settings, progress);
            out.println(input.title(scenario));
            question.apply(new Explainer(result, scenario)).forEach(answer -> print(answer, out));
        }
        return ExitStatus.DONE;
    }

    /** Refuses, before the solve, an id or a period that the game lacks. */
    private Function<Explainer, List<Explanation>> question(Game game) {
        int when = period(game.periods());
        if (lane != null) {
            int from = index(game.plants(), "plant", lane.get(0));
            int to = index(game.markets(), "market", lane.get(1));
            return explainer -> List.of(explainer.lane(from, to, when));
        } else if (market != null) {
            int index = index(game.markets(), "market", market);
            return explainer -> List.of(explainer.market(index, when));
        } else if (plant != null) {
            int index = index(game.plants(), "plant", plant);
            return explainer -> List.of(explainer.plant(index, when));
        } else if (carrier != null) {
            int index = index(game.carriers(), "carrier", carrier);
            return explainer -> List.of(explainer.carrier(index, when));
        }
        return explainer ->
                period == null ? List.of(explainer.overview()) : List.of(explainer.overview(), explainer.limits(when));
    }

    private int period(Periods periods) {
        return period == null
                ? 0
                : PeriodArgument.read(period, periods)
                        .orElseThrow(() -> search.mistake("The scenario has no period '" + Columns.printable(period)
                                + "'. Its periods are " + PeriodArgument.choices(periods) + "."));
    }

    private int index(Indexed elements, String noun, String id) {
        if (elements.indexOf(id) >= 0) {
            return elements.indexOf(id);
        }
        String typed = id.toLowerCase(Locale.ROOT);
        List<String> ids = IntStream.range(0, elements.count())
                .mapToObj(elements::id)
                .sorted(Comparator.comparing(
                        known -> !known.toLowerCase(Locale.ROOT).contains(typed)))
                .toList();
        throw search.mistake(
                Columns.printable("The scenario has no " + noun + " '" + id + "'. It has " + Words.list(ids) + "."));
    }

    private static void print(Explanation explanation, PrintWriter out) {
        out.println();
        out.println(Columns.printable(explanation.title()));
        for (Explanation.Paragraph paragraph : explanation.paragraphs()) {
            out.println();
            var line = new StringBuilder(" ");
            for (String word : Columns.printable(paragraph.heading() + ". " + paragraph.text())
                    .split(" ")) {
                if (line.length() > 1 && line.length() + 1 + word.length() > WIDTH) {
                    out.println(line);
                    line.setLength(1);
                }
                line.append(' ').append(word);
            }
            out.println(line);
        }
    }
}
