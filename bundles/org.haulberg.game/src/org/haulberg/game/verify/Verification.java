package org.haulberg.game.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.haulberg.game.Game;
import org.haulberg.game.internal.check.CheckOutcome;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.result.Residual;
import org.haulberg.game.solver.Gaps;

/** What the {@link Verifier} found. It is immutable. */
public final class Verification {
    private record Check(Residual residual, String breach) {
        boolean failed() {
            return !(residual.size() <= Verifier.TOLERANCE);
        }
    }

    private final Game game;
    private final CheckOutcome findings;
    private final List<Check> checks;

    private Verification(Game game, CheckOutcome findings, List<Check> checks) {
        this.game = game;
        this.findings = findings;
        this.checks = checks;
    }

    static Verification of(Game game, List<Condition> conditions, CheckOutcome findings) {
        List<Check> checks = new ArrayList<>();
        for (Condition condition : conditions) {
            checks.add(new Check(findings.residual(game, condition), condition.breach()));
        }
        return new Verification(game, findings, checks);
    }

    /** This verification, with the NPVs that a result claims held against those that its values add up to. */
    public Verification withClaimedNpvs(double shipper, double[] carriers) {
        double money = Math.max(Math.abs(shipperNpv()), Math.min(1, new Gaps(game).scale(0)));
        money = Math.max(money, findings.turnover);
        for (double npv : findings.carrierNpv) {
            money = Math.max(money, Math.abs(npv));
        }
        Residual worst = new Residual("carrier NPV", 0, "");
        for (int carrier = 0; carrier < findings.carrierNpv.length; carrier++) {
            double size = relative(Math.abs(carriers[carrier] - carrierNpv(carrier)), money);
            if (size > worst.size()) {
                worst = new Residual(
                        worst.condition(),
                        size,
                        "carrier ".concat(game.carriers().id(carrier)));
            }
        }
        String breach = "the NPV is not what the values add up to";
        Residual own = new Residual("shipper NPV", relative(Math.abs(shipper - shipperNpv()), money), "");
        return with(own, breach).with(worst, breach);
    }

    /** This verification, with the check that a claimed upper bound is not below the plan's own NPV. */
    public Verification withClaimedBound(double upperBound) {
        double money = Math.max(new Gaps(game).scale(shipperNpv()), findings.turnover);
        double size = relative(Math.max(0, shipperNpv() - upperBound), money);
        return with(new Residual("upper bound", size, ""), "the bound is below the NPV of the plan itself");
    }

    /** Whether every condition holds within {@link Verifier#TOLERANCE}. */
    public boolean passed() {
        for (Check check : checks) {
            if (check.failed()) {
                return false;
            }
        }
        return true;
    }

    /** The largest violation of each condition. It is infinite where a value is not a number. */
    public List<Residual> residuals() {
        List<Residual> residuals = new ArrayList<>();
        for (Check check : checks) {
            residuals.add(check.residual());
        }
        return residuals;
    }

    /** A sentence on each condition that fails, with the place. A value that is not finite is the only fault told. */
    public List<String> faults() {
        List<Check> told = checks.get(0).failed() ? checks.subList(0, 1) : checks;
        return told.stream().filter(Check::failed).map(Verification::sentence).toList();
    }

    /** The shipper's NPV, as the verifier adds it up. */
    public double shipperNpv() {
        return findings.shipperNpv;
    }

    /** A carrier's NPV, as the verifier adds it up. */
    public double carrierNpv(int carrier) {
        return findings.carrierNpv[carrier];
    }

    /**
     * The present value that a carrier could gain by changing its rates while the others keep theirs. It is 0 under the
     * tender rule, whose rates are each load's best bids.
     */
    public double deviationGain(int carrier) {
        return Math.max(0, findings.deviationGain[carrier]);
    }

    private Verification with(Residual residual, String breach) {
        List<Check> more = new ArrayList<>(checks);
        more.add(new Check(residual, breach));
        return new Verification(game, findings, more);
    }

    private static double relative(double difference, double size) {
        return Double.isNaN(difference / size) ? Double.POSITIVE_INFINITY : difference / size;
    }

    private static String sentence(Check check) {
        Residual residual = check.residual();
        return "\"" + residual.condition() + "\" fails" + (residual.place().isEmpty() ? "" : " at " + residual.place())
                + ": " + check.breach()
                + (Double.isFinite(residual.size())
                        ? String.format(Locale.ROOT, " (off by %.1e, relative).", residual.size())
                        : ".");
    }
}
