package org.haulberg.game.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.internal.check.CheckOutcome;
import org.haulberg.game.internal.check.CheckedCosts;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.MarketParts;
import org.haulberg.game.internal.check.RuleChecks;
import org.haulberg.game.internal.check.ViolationScales;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.solver.ShadowPrices;

/** The paper's rule. The shipper's problem is not concave, so a proof may need branching, which only a solver does. */
public final class PaperChecks implements RuleChecks {
    @Override
    public double laneValues(Game game) {
        return (double) game.plants().count()
                * game.markets().count()
                * game.carriers().count()
                * game.periods().count();
    }

    @Override
    public void prepare(Game game, int threads) {
        game.routing(threads);
    }

    @Override
    public List<Condition> conditions() {
        return PaperCondition.ALL;
    }

    @Override
    public CheckOutcome check(Equilibrium claim, CheckedCosts costs, ViolationScales scales, MarketParts parts) {
        return parts.check(conditions(), found -> new PostedRatesCheck(claim, costs, scales, found)::check);
    }

    @Override
    public double[] marketBounds(Game game, CheckedCosts costs, ShadowPrices prices, MarketParts parts) {
        RateEquations equations = RateEquations.of(game.carriers());
        return parts.evaluate(() -> new PostedRatesBound(game, equations, costs, prices)::best);
    }

    @Override
    public boolean pricesProveOptimum() {
        return false;
    }

    @Override
    public List<RivalPlan> plansAbove(double target, Equilibrium own, double npv) {
        return SimplePlans.above(target, own, npv);
    }

    @Override
    public List<String> warnings(Equilibrium equilibrium, Accounts accounts) {
        List<String> warnings = new ArrayList<>();
        for (int carrier = 0; carrier < accounts.carriers().size(); carrier++) {
            int losing = accounts.carriers().get(carrier).losingLanePeriods();
            if (losing > 0) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "Carrier %s hauls below its route cost in %,d lane-period%s, because all demand must be"
                                + " carried; it loses most %s.",
                        equilibrium.game().carriers().id(carrier),
                        losing,
                        losing == 1 ? "" : "s",
                        worstLane(equilibrium, carrier)));
            }
        }
        return warnings;
    }

    private static String worstLane(Equilibrium equilibrium, int carrier) {
        Game game = equilibrium.game();
        String place = "";
        double worst = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            for (int period = 0; period < game.periods().count(); period++) {
                for (int plant = 0; plant < game.plants().count(); plant++) {
                    double loss = equilibrium.volume(plant, market, carrier, period)
                            * (game.routing().cost(plant, market, carrier, period)
                                    - equilibrium.rate(plant, market, carrier, period));
                    if (loss > worst && Double.isFinite(loss)) {
                        worst = loss;
                        place = "from " + game.plants().id(plant) + " to "
                                + game.markets().id(market) + " in "
                                + game.periods().label(period);
                    }
                }
            }
        }
        return place;
    }
}
