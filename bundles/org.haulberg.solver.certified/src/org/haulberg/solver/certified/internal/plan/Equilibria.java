package org.haulberg.solver.certified.internal.plan;

import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;
import org.haulberg.game.ResponsePath;
import org.haulberg.solver.certified.internal.problem.Window;

/** Writes a plan for the whole horizon out as prices, production, stock, rates and volumes. */
public final class Equilibria {

    /** The markets of one task. It is fixed, so that sums do not depend on the thread count. */
    private static final int BATCH = 16;

    private Equilibria() {}

    /** The equilibrium that the carriers' answer makes of a plan. */
    public static Equilibrium of(Game game, CarrierResponse response, Window whole, Plan plan, int threads) {
        Equilibrium.Builder builder = Equilibrium.builder(game);
        Production.write(game, whole.flows(), writeMarkets(response, whole, plan, builder, threads), builder);
        return builder.build();
    }

    /** Returns the shipments by period and plant. A market's values lie together, so each thread takes whole markets. */
    private static double[][] writeMarkets(
            CarrierResponse response, Window whole, Plan plan, Equilibrium.Builder builder, int threads) {
        int batches = (whole.markets() + BATCH - 1) / BATCH;
        double[][][] sums = new double[batches][][];
        Parallel.forEach(threads, batches, batch -> {
            ResponsePath path = response.path();
            sums[batch] = new double[whole.periods()][whole.plants()];
            int end = Math.min(whole.markets(), (batch + 1) * BATCH);
            for (int market = batch * BATCH; market < end; market++) {
                for (int period = 0; period < whole.periods(); period++) {
                    path.start(market, period);
                    path.write(plan.positions()[period * whole.markets() + market], builder, sums[batch][period]);
                }
            }
        });
        for (int batch = 1; batch < batches; batch++) {
            for (int period = 0; period < whole.periods(); period++) {
                for (int plant = 0; plant < whole.plants(); plant++) {
                    sums[0][period][plant] += sums[batch][period][plant];
                }
            }
        }
        return sums[0];
    }
}
