package org.haulberg.solver.penalty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.solver.testkit.RandomGames;

/** Prints the table in docs/penalty.md from which the defaults were chosen. Not a test: it takes minutes. */
public final class PenaltySurvey {
    private static final int GAMES = 100;
    /** Lower seeds were used to tune the barrier, so they would flatter the method. */
    private static final int FIRST_SEED = 1000;

    private PenaltySurvey() {}

    /** Each argument is one row's options, such as {@code starts=1,eta0=10}. */
    public static void main(String[] rows) throws SolverException {
        List<Result> optima = new ArrayList<>();
        for (int seed = 0; seed < GAMES; seed++) {
            optima.add(Solving.solve(RandomGames.hard(FIRST_SEED + seed)));
        }
        System.out.println("| Options | Optimum found | No plan | Worst shortfall | Rounds |");
        for (String row : rows) {
            SolverOptions options = SolverOptions.defaults().withTimeLimit(Double.POSITIVE_INFINITY);
            for (String option : row.split(",")) {
                options = options.with(option.split("=")[0], option.split("=")[1]);
            }
            System.out.println("| `" + row + "` | " + measure(optima, options) + " |");
        }
    }

    private static String measure(List<Result> optima, SolverOptions options) {
        int found = 0;
        int failed = 0;
        double worst = 0;
        double rounds = 0;
        for (Result optimum : optima) {
            Game game = optimum.game();
            try {
                Result local = Solving.solve(game, Solvers.installed().get("penalty"), options, Progress.NONE);
                double best = optimum.accounts().shipper().npv();
                double shortfall = (best - local.accounts().shipper().npv()) / new Gaps(game).scale(best);
                found += shortfall <= SolverOptions.DEFAULT_GAP ? 1 : 0;
                worst = Math.max(worst, shortfall);
                rounds += local.run().iterations().size();
            } catch (SolverException e) {
                failed++;
            }
        }
        return String.format(Locale.ROOT, "%d | %d | %.1e | %.1f", found, failed, worst, rounds / (GAMES - failed));
    }
}
