package org.haulberg.solver.penalty.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import java.util.Arrays;
import java.util.Random;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.result.Accounts;
import org.haulberg.solver.testkit.RandomGames;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hand-made algebra, held against plain products and differences. Seed 0 is the paper's game. */
class NewtonSystemTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void theStepSolvesTheConvexModelAndGoesDownhill(int seed) {
        SingleLevelModel model = model(seed);
        Iterate start = start(model);
        NewtonSystem system = new NewtonSystem(model);
        Centering centering = new Centering(new Subproblem(model, 30), system, start, start.barrier());
        DoubleMatrix1D here = new DenseDoubleMatrix1D(model.variables);
        DoubleMatrix1D gradient = centering.gradient(here);
        centering.hessian(here);
        system.setGVector(gradient);
        DoubleMatrix1D step = system.solve()[0];
        double[] downhill =
                Arrays.stream(gradient.toArray()).map(slope -> -slope).toArray();
        assertArrayEquals(downhill, system.times(step.toArray()), 1e-6);
        assertTrue(step.zDotProduct(gradient) < 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void theObjectiveIsTheShippersLossPlusThePenalty(int seed) {
        SingleLevelModel model = model(seed);
        Subproblem problem = new Subproblem(model, 7);
        Iterate start = start(model);
        double[] move = random.doubles(model.variables, -1e-7, 1e-7).toArray();
        double[] moved = model.rowChange(move);
        Arrays.setAll(moved, row -> moved[row] + start.slack()[row]);
        double loss = npv(RouteFlowPlan.at(model, start.slack())) - npv(RouteFlowPlan.at(model, moved));
        double expected = loss / model.money + problem.penalty(moved) - problem.penalty(start.slack());
        double value = new Centering(problem, new NewtonSystem(model), start, 0).value(new DenseDoubleMatrix1D(move));
        assertEquals(expected, value, 1e-5 * Math.abs(expected));
    }

    private Iterate start(SingleLevelModel model) {
        return Starts.point(model, () -> 0.2 + 0.6 * random.nextDouble(), 1e-4);
    }

    private static SingleLevelModel model(int seed) {
        return new SingleLevelModel(seed == 0 ? RandomGames.paper(0) : RandomGames.hard(seed));
    }

    private static double npv(Equilibrium plan) {
        return Accounts.of(plan).shipper().npv();
    }
}
