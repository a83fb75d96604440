package org.haulberg.game.internal.check;

import java.util.List;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.SolverException;

/** What is particular to one market rule in accepting a game, checking a result and its proof, and warning of it. */
public interface RuleChecks {
    /** A plan that is still to be verified, and how to call it in a message. */
    record RivalPlan(Equilibrium equilibrium, String description) {}

    /** About how many volumes a plan has, known without routing: the measure of a game's size. */
    double laneValues(Game game);

    /** Works out what solvers read, and refuses a game that none need be asked about. */
    void prepare(Game game, int threads) throws SolverException;

    /** All that must hold, in the order in which it is reported. */
    List<Condition> conditions();

    /** Checks markets, lanes and carriers. The plants are checked afterwards, against what these findings ship. */
    CheckOutcome check(Equilibrium claim, CheckedCosts costs, ViolationScales scales, MarketParts parts);

    /** The most that each market can earn when goods and fleets cost what the prices say. */
    double[] marketBounds(Game game, CheckedCosts costs, ShadowPrices prices, MarketParts parts);

    /** Whether some prices always bound the NPV exactly, so that no solver's own bound need be believed. */
    boolean pricesProveOptimum();

    /** Plans that should earn more than {@code target}, to refute a solver's bound, given its verified plan. */
    List<RivalPlan> plansAbove(double target, Equilibrium own, double npv);

    /** Sentences about what a user should not overlook in a verified equilibrium. */
    List<String> warnings(Equilibrium equilibrium, Accounts accounts);
}
