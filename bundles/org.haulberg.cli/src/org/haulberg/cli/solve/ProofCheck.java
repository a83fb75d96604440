package org.haulberg.cli.solve;

import java.util.List;
import java.util.OptionalDouble;
import org.haulberg.figures.Numbers;
import org.haulberg.game.Game;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.verify.Verifier;
import org.haulberg.io.result.ClaimedSolution;
import org.haulberg.io.result.ResultClaims;

/** Holds what a result file claims about its optimality against the bound that its values of stock and fleets prove. */
final class ProofCheck {
    private static final String FAILS = "\"optimality\" fails: ";

    private final ResultClaims claims;
    private final Gaps gaps;
    private final boolean whole;
    private final String values;
    private final double npv;
    /** Infinite if the file's values prove nothing. */
    private final double proved;

    /** Recomputes the bound for a plan whose NPV the verifier has added up. */
    ProofCheck(ClaimedSolution solution, double npv, int threads) {
        claims = solution.claims();
        Game game = claims.equilibrium().game();
        this.npv = npv;
        gaps = new Gaps(game);
        whole = Verifier.checksWholeProof(game);
        values = whole ? "values of stock and fleets" : "values of stock";
        proved = solution.shadowPrices()
                .map(prices -> Verifier.upperBound(game, prices, threads))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The lower of the recomputed bound and the claimed one. No feasible plan may be above it. */
    OptionalDouble lowestBound() {
        double lowest = Math.min(whole ? proved : Double.POSITIVE_INFINITY, claimedBound());
        return Double.isFinite(lowest) ? OptionalDouble.of(lowest) : OptionalDouble.empty();
    }

    /** The claims of optimality that the file's own figures do not bear out. */
    List<String> faults() {
        boolean claimsProof = claims.status().equals("optimal") || claims.gap().isPresent();
        if (claims.upperBound().isPresent() && understates(claimedBound())) {
            return List.of(
                    FAILS + "it claims a gap of " + Numbers.ratio(claims.gap().getAsDouble()) + ", but its NPV is "
                            + Numbers.ratio(lenientGap(claimedBound())) + " below its bound.");
        }
        if (!whole) {
            return claimsProof && claims.upperBound().isEmpty()
                    ? List.of(FAILS + "it claims to be optimal or within a gap, but gives no upper bound.")
                    : List.of();
        }
        if (!claimsProof && claims.upperBound().isEmpty()) {
            return List.of();
        }
        if (!Double.isFinite(proved)) {
            return List.of(FAILS + "it claims to be optimal or to have a bound, but gives no " + values
                    + " that prove one (stockValue for every plant, and fleetValue).");
        }
        boolean boundUnproved = gaps.between(npv, proved) > gaps.between(npv, claimedBound()) + Verifier.TOLERANCE;
        boolean gapUnproved = claims.gap().isPresent()
                ? understates(proved)
                : claimsProof && gaps.between(npv, proved) > 2 * Verifier.TOLERANCE;
        return boundUnproved || gapUnproved
                ? List.of(FAILS + "its " + values + " prove only a bound of " + Numbers.amount(proved) + ", which is "
                        + Numbers.ratio(gaps.between(npv, proved)) + " above its NPV.")
                : List.of();
    }

    /** How much of the proof was checked, for a file without faults. */
    String verdict() {
        double checked = gaps.between(npv, proved);
        String recomputed = "The bound recomputed from its " + values + " is " + Numbers.amount(proved) + ", a gap of "
                + Numbers.ratio(checked) + ". ";
        if (checked <= Verifier.TOLERANCE) {
            return recomputed + "That proves the plan optimal; nothing rests on the solver's word.";
        }
        if (whole || claims.upperBound().isEmpty()) {
            return Double.isFinite(proved)
                    ? recomputed + "That much is proved: the shipper can gain no more."
                    : "It gives no bound, so the shipper may have a better plan.";
        }
        if (!Double.isFinite(proved)) {
            return "Its bound of " + Numbers.amount(claimedBound()) + " is the solver's claim: the file has no "
                    + values + ", so none of the proof was checked.";
        }
        if (checked <= gaps.between(npv, claimedBound()) + Verifier.TOLERANCE) {
            return recomputed + "That confirms the file's bound; nothing rests on the solver's word.";
        }
        return recomputed + "That much of the proof is checked. The last " + Numbers.amount(proved - claimedBound())
                + ", down to the file's bound of " + Numbers.amount(claimedBound())
                + ", rests on the solver's branching, which a file does not hold.";
    }

    private double claimedBound() {
        return claims.upperBound().orElse(Double.POSITIVE_INFINITY);
    }

    private boolean understates(double bound) {
        return claims.gap().isPresent() && claims.gap().getAsDouble() < lenientGap(bound) - Verifier.TOLERANCE;
    }

    /** Another program may measure its gap against the bound, or against at least 1. */
    private double lenientGap(double bound) {
        double scale = Math.max(Math.max(1, Math.abs(bound)), gaps.scale(claims.shipperNpv()));
        return (bound - claims.shipperNpv()) / scale;
    }
}
