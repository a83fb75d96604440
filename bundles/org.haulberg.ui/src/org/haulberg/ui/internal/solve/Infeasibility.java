package org.haulberg.ui.internal.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Game;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.ui.internal.solve.SolveState.Phase;

/** Says why a scenario has no feasible plan: in a few lines that fit the Summary, and with a row for each shortfall. */
final class Infeasibility {

    private Infeasibility() {}

    static SolveState describe(InfeasibleException failure, Game game, Units units) {
        List<Shortfall> all = failure.shortfalls();
        if (all.isEmpty()) {
            return new SolveState(Phase.INFEASIBLE, failure.getMessage());
        }
        Shortfall largest = Collections.max(all, Comparator.comparingDouble(Shortfall::amount));
        String others = all.size() == 1
                ? ""
                : " That is the largest of " + Numbers.amount(all.size()) + " shortfalls, which Tables lists.";
        String remedy = failure.getMessage().substring(failure.getMessage().lastIndexOf('\n'));
        return new SolveState(
                Phase.INFEASIBLE, largest.sentence(game) + others + remedy, Optional.of(table(all, game, units)));
    }

    private static Table table(List<Shortfall> all, Game game, Units units) {
        return new TableBuilder()
                .text("market", "Market", row -> game.markets().id(all.get(row).market()))
                .period(game.periods(), row -> all.get(row).period())
                .number("short", "Short", units.flow(), row -> all.get(row).amount())
                .help(
                        "What cannot be delivered. Where markets compete for goods or fleets, this is one way to share the lack.")
                .number(
                        "quantity",
                        "Fixed quantity",
                        units.flow(),
                        row -> game.markets()
                                .potentialDemand(
                                        all.get(row).market(), all.get(row).period()))
                .help("What the market must get.")
                .text("cause", "Cause", row -> all.get(row).cause().key())
                .help("What is lacking: goods, fleet or a lane.")
                .build("shortfalls", "Shortfalls", all.size());
    }
}
