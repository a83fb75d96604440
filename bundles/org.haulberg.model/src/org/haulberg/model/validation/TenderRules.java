package org.haulberg.model.validation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.haulberg.model.Periods;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.Numbers;

/** The tender rule needs goods to be conserved, and each demand curve needs its own values. */
final class TenderRules {
    private TenderRules() {}

    static void check(Scenario scenario, Findings findings) {
        if (scenario.getHorizon().getConvention() == Convention.PAPER) {
            findings.error(
                    scenario.getHorizon(),
                    HorizonPackage.Literals.HORIZON__CONVENTION,
                    "the convention paper serves only the paper's rule. Under the tender rule, set it to periods.");
        }
        if (scenario.getCostSpread() > 1
                && Findings.inRange(scenario, ScenarioPackage.Literals.SCENARIO__COST_SPREAD)) {
            findings.warning(
                    scenario,
                    ScenarioPackage.Literals.SCENARIO__COST_SPREAD,
                    "at a cost spread of " + Numbers.format(scenario.getCostSpread())
                            + ", a load's cost varies by more than its mean. Enter it as a fraction: 0.1 for 10%.");
        }
        int periods = Periods.count(scenario.getHorizon());
        for (Market market : scenario.getMarkets()) {
            checkCurve(market, periods, findings);
        }
        if (scenario.getSourcing() == SourcingMode.LISTED) {
            checkShares(scenario, findings);
        }
    }

    private static void checkCurve(Market market, int periods, Findings findings) {
        CurveKind curve = market.getDemandCurve();
        String name = "a " + curve.getLiteral() + " market";
        boolean elastic = curve == CurveKind.CONSTANT_ELASTICITY;
        if ((elastic || curve == CurveKind.FIXED_PRICE)
                && !market.isSetPrice()
                && market.getPeriods().stream().filter(MarketPeriod::isSetPrice).count() < Math.max(1, periods)) {
            findings.error(market, ScenarioPackage.Literals.MARKET__PRICE, name + " needs a price. Enter one.");
        }
        if (!elastic) {
            return;
        }
        if (!market.isSetElasticity()) {
            findings.error(
                    market,
                    ScenarioPackage.Literals.MARKET__ELASTICITY,
                    name + " needs an elasticity. Enter a number above 1.");
        }
        String cure = "For " + name + ", enter a number above 0.";
        if (market.isSetPrice() && market.getPrice() == 0) {
            findings.refuse(market, ScenarioPackage.Literals.MARKET__PRICE, cure);
        }
        for (MarketPeriod row : market.getPeriods()) {
            if (row.isSetPrice() && row.getPrice() == 0) {
                findings.refuse(row, ScenarioPackage.Literals.MARKET_PERIOD__PRICE, cure);
            }
        }
    }

    private static void checkShares(Scenario scenario, Findings findings) {
        var largest = new LinkedHashMap<List<Object>, SourcingShare>();
        for (SourcingShare row : scenario.getSourcingShares()) {
            largest.merge(
                    Arrays.<Object>asList(row.getMarket(), row.isSetPeriod() ? row.getPeriod() : null),
                    row,
                    (a, b) -> b.getShare() > a.getShare() ? b : a);
        }
        for (SourcingShare row : largest.values()) {
            if (row.getShare() == 0) {
                findings.warning(
                        row,
                        ScenarioPackage.Literals.SOURCING_SHARE__SHARE,
                        "it and the rows beside it are all 0, so they count as not listed. Enter a share above 0, or"
                                + " delete them.");
            }
        }
    }
}
