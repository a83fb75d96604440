package org.haulberg.game.internal.tender;

import static org.haulberg.game.internal.check.CheckOutcome.NONE;

import java.util.BitSet;
import java.util.List;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.UnroutedVolume;
import org.haulberg.game.internal.check.CheckOutcome;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.MarketParts;
import org.haulberg.game.internal.check.PlanCondition;
import org.haulberg.game.internal.check.RuleChecks;
import org.haulberg.game.internal.check.ViolationScales;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.game.solver.Shortfall;
import org.haulberg.game.solver.SolverException;

/** The tender rule. The shipper's problem is concave, so the values of stock and fleets are the whole proof. */
public final class TenderChecks implements RuleChecks {
    @Override
    public double laneValues(Game game) {
        double bids = game.hasNetwork()
                ? (double) game.plants().count()
                        * game.markets().count()
                        * game.carriers().count()
                : game.listedCosts().count();
        return bids * game.periods().count();
    }

    @Override
    public void prepare(Game game, int threads) throws SolverException {
        game.lanes(threads);
        LaneLimits.requireFewFleets(game);
        List<Shortfall> shortfalls = LaneLimits.withoutLane(game);
        if (!shortfalls.isEmpty()) {
            throw new InfeasibleException(game, shortfalls);
        }
    }

    @Override
    public List<Condition> conditions() {
        return TenderCondition.ALL;
    }

    @Override
    public CheckOutcome check(Equilibrium claim, CheckedCosts costs, ViolationScales scales, MarketParts parts) {
        Game game = claim.game();
        BitSet restricted = new BitSet();
        for (RestrictedTender tender : claim.tenders()) {
            restricted.set(tender.lane());
        }
        CheckOutcome findings =
                parts.check(conditions(), found -> new AwardsCheck(claim, restricted, costs, scales, found)::check);
        for (UnroutedVolume stray : claim.unroutedVolumes()) {
            double size = Math.abs(stray.volume()) / scales.market(stray.market(), stray.period());
            findings.note(PlanCondition.ROUTES, size, stray.plant(), stray.market(), stray.carrier(), stray.period());
        }
        for (int period = 0; period < game.periods().count(); period++) {
            for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                double fleet = game.carriers().fleet(carrier, period);
                double excess = findings.hauled[period][carrier] - fleet;
                findings.note(TenderCondition.FLEETS, excess / scales.supplier(fleet), NONE, NONE, carrier, period);
            }
        }
        return findings;
    }

    @Override
    public double[] marketBounds(Game game, CheckedCosts costs, ShadowPrices prices, MarketParts parts) {
        TenderBound bound = new TenderBound(game, costs, prices);
        return parts.evaluate(() -> bound::best);
    }

    @Override
    public boolean pricesProveOptimum() {
        return true;
    }

    @Override
    public List<RivalPlan> plansAbove(double target, Equilibrium own, double npv) {
        return List.of();
    }

    @Override
    public List<String> warnings(Equilibrium equilibrium, Accounts accounts) {
        return TenderWarnings.of(equilibrium);
    }
}
