package org.haulberg.game.run;

import java.util.List;
import java.util.Optional;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.internal.Rules;
import org.haulberg.game.internal.check.RuleChecks.RivalPlan;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.SolverRun;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.verify.Verification;
import org.haulberg.game.verify.Verifier;

/** Decides whether what a solver returned may become a result. */
record SolutionAcceptance(Game game, SolverOptions options, SolverRun run) {
    Result accept(Solution solution) throws SolverException {
        if (solution == null) {
            throw rejection("It returned nothing.");
        }
        if (solution.equilibrium().game() != game) {
            throw rejection("It is a plan for another game.");
        }
        if (solution.shadowPrices().isPresent()) {
            check(solution.shadowPrices().get());
        }
        Verification verification = Verifier.verify(solution.equilibrium(), options.threads());
        require(verification);
        Solution accepted = solution;
        if (Verifier.checksWholeProof(game)) {
            accepted = withOwnBound(solution, verification);
        } else if (solution.upperBound().isPresent()) {
            checkBound(solution.upperBound().getAsDouble(), solution.equilibrium(), verification);
        }
        Result result = new Result(accepted, run, verification.residuals());
        List<Accounts.CarrierAccount> carriers = result.accounts().carriers();
        double[] npvs = new double[carriers.size()];
        for (int carrier = 0; carrier < npvs.length; carrier++) {
            npvs[carrier] = carriers.get(carrier).npv();
        }
        require(verification.withClaimedNpvs(result.accounts().shipper().npv(), npvs));
        return result;
    }

    /** The least NPV that shows a bound to be false, allowing for the verifier's tolerance. */
    static double refuting(Game game, double bound) {
        return bound + Verifier.TOLERANCE * new Gaps(game).scale(bound);
    }

    /** Says that a bound is below the NPV of {@code plan}. */
    static String falseBound(double bound, double npv, String plan) {
        return "\"upper bound\" fails: it claims that no plan earns more than " + Solving.plain(bound) + ", but " + plan
                + " is verified and earns " + Solving.plain(npv) + ".";
    }

    /** The start of every message on a result that is not shown. */
    static String rejected(String solver) {
        return "The result of solver " + solver + " was rejected. ";
    }

    /** The solution with the bound that its shadow prices prove, or none; what the solver claims is dropped. */
    private Solution withOwnBound(Solution solution, Verification verification) throws SolverException {
        Solution own = Solution.of(solution.equilibrium())
                .withMemo(solution.memo(Object.class).orElse(null));
        if (solution.shadowPrices().isEmpty()) {
            return own;
        }
        ShadowPrices prices = solution.shadowPrices().get();
        double bound = Verifier.upperBound(game, prices, options.threads());
        if (!verification.withClaimedBound(bound).passed()) {
            throw rejection("\"upper bound\" fails: no feasible plan earns more than " + Solving.plain(bound)
                    + ", so its NPV of " + Solving.plain(verification.shipperNpv())
                    + " rests on a slight breach of a limit.");
        }
        own = own.withShadowPrices(prices);
        return Double.isFinite(bound) ? own.withUpperBound(bound) : own;
    }

    private void checkBound(double bound, Equilibrium own, Verification verification) throws SolverException {
        if (!Double.isFinite(bound)) {
            throw rejection("\"upper bound\" fails: the bound is " + bound + ", not a finite number.");
        }
        double refuting = refuting(game, bound);
        if (verification.shipperNpv() > refuting) {
            throw rejection(falseBound(bound, verification.shipperNpv(), "its own plan"));
        }
        Optional<Solution> earlier = options.warmStart();
        if (earlier.isPresent() && earlier.get().equilibrium().game() == game) {
            challenge(bound, new RivalPlan(earlier.get().equilibrium(), "the plan that it started from"));
        }
        for (RivalPlan plan : Rules.of(game).plansAbove(refuting, own, verification.shipperNpv())) {
            challenge(bound, plan);
        }
    }

    private void challenge(double bound, RivalPlan plan) throws SolverException {
        Verification rival = Verifier.verify(plan.equilibrium(), options.threads());
        if (rival.passed() && rival.shipperNpv() > refuting(game, bound)) {
            throw rejection(falseBound(bound, rival.shipperNpv(), plan.description()));
        }
    }

    private void check(ShadowPrices prices) throws SolverException {
        try {
            for (int period = 0; period < game.periods().count(); period++) {
                for (int plant = 0; plant < game.plants().count(); plant++) {
                    if (!Double.isFinite(prices.stockValue(plant, period) + prices.capacityValue(plant, period))) {
                        throw notFinite("plant " + game.plants().id(plant), period, "stock");
                    }
                }
                for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                    if (game.carriers().fleet(carrier, period) < Double.POSITIVE_INFINITY
                            && !Double.isFinite(prices.fleetValue(carrier, period))) {
                        throw notFinite("carrier " + game.carriers().id(carrier), period, "its fleet");
                    }
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw rejection("Its values of stock are for another game.");
        }
    }

    private SolverException notFinite(String who, int period, String what) {
        return rejection("\"finite numbers\" fails at " + who + ", "
                + game.periods().label(period) + ": the value of " + what + " is not a finite number.");
    }

    private void require(Verification verification) throws SolverException {
        if (!verification.passed()) {
            throw rejection(String.join("\n", verification.faults()));
        }
    }

    private SolverException rejection(String reason) {
        return new SolverException(rejected(run.id()) + reason);
    }
}
