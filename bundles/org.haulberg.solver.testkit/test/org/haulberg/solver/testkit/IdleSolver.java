package org.haulberg.solver.testkit;

import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverOptions;

/** Sells nothing and makes only the closing stock: a poor solver, but a valid one. */
class IdleSolver implements Solver {
    @Override
    public Solution solve(Game game, SolverOptions options, Progress progress) {
        progress.checkCancelled();
        Equilibrium.Builder plan = Equilibrium.builder(game);
        CarrierResponse response = new CarrierResponse(game);
        for (int plant = 0; plant < game.plants().count(); plant++) {
            double stock = game.plants().initialStock(plant);
            for (int period = 0; period < game.periods().count(); period++) {
                double span = game.periods().span(period);
                double lacking = Math.max(0, game.plants().closingStock(plant) - stock);
                double made = span == 0 ? 0 : Math.min(game.plants().capacity(plant, period), lacking / span);
                stock += span * made;
                plan.plant(plant, period, made, stock);
            }
        }
        for (int market = 0; market < game.markets().count(); market++) {
            for (int period = 0; period < game.periods().count(); period++) {
                response.answer(market, period, 0, plan);
            }
        }
        return Solution.of(plan.build()).withUpperBound(game.revenueCeiling());
    }
}
