package org.haulberg.fit.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/**
 * Makes carriers charge exactly their lane costs. That takes the tender rule, no markup, and no spread: with one, a
 * carrier would win the loads that suit it, and be paid less than its mean.
 */
final class QuotedPrices {
    private static final int LISTED = 5;
    private static final String OTHERWISE = "; to keep that, read the rates as the carriers' costs with --as-costs";

    private QuotedPrices() {}

    /** Changes the scenario, and returns a clause on each change that reaches beyond the quotes. */
    static List<String> apply(Scenario scenario, Set<LaneCost> quotes) {
        List<String> warnings = new ArrayList<>();
        if (scenario.getMarketRule() != RuleKind.TENDER) {
            warnings.add(
                    "the scenario was changed to the tender rule, since under the paper's rule carriers set their own rates"
                            + OTHERWISE);
        } else if (scenario.getCostSpread() > 0) {
            warnings.add("the scenario's cost_spread was changed from " + Numbers.amount(scenario.getCostSpread())
                    + " to 0, so that quotes are charged exactly. On every lane the cheapest carrier then takes all, and the"
                    + " shares that it had are lost" + OTHERWISE);
        }
        scenario.setMarketRule(RuleKind.TENDER);
        scenario.setCostSpread(0);
        Assumed.unmark(scenario, ScenarioPackage.Literals.SCENARIO__COST_SPREAD);

        Set<Carrier> quoting = quotes.stream().map(LaneCost::getCarrier).collect(Collectors.toSet());
        Set<Carrier> withOtherLanes = scenario.getLaneCosts().stream()
                .filter(row -> !quotes.contains(row))
                .map(LaneCost::getCarrier)
                .collect(Collectors.toSet());
        boolean routed = !scenario.getNetwork().getArcs().isEmpty();
        List<String> atCost = scenario.getCarriers().stream()
                .filter(carrier -> quoting.contains(carrier) && carrier.getMaxMarkup() > 0)
                .filter(carrier -> routed || withOtherLanes.contains(carrier))
                .map(Carrier::getId)
                .toList();
        if (!atCost.isEmpty()) {
            warnings.add("the max_markup of " + RoleTable.quoted(atCost, LISTED)
                    + " was set to 0, which also holds on any lanes that the card does not list" + OTHERWISE);
        }
        for (Carrier carrier : quoting) {
            carrier.setMaxMarkup(0);
            Assumed.unmark(carrier, CarriersPackage.Literals.CARRIER__MAX_MARKUP);
        }
        Set<String> markingUp = scenario.getCarriers().stream()
                .filter(carrier -> carrier.getMaxMarkup() > 0)
                .map(QuotedPrices::owner)
                .collect(Collectors.toSet());
        List<String> bound = scenario.getCarriers().stream()
                .filter(carrier -> quoting.contains(carrier) && markingUp.contains(owner(carrier)))
                .map(Carrier::getId)
                .toList();
        if (!bound.isEmpty()) {
            warnings.add(RoleTable.quoted(bound, LISTED)
                    + " can charge more than quoted, as another carrier of the same owner has a max_markup above 0");
        }
        return warnings;
    }

    private static String owner(Carrier carrier) {
        return carrier.getOwner() == null || carrier.getOwner().isEmpty() ? carrier.getId() : carrier.getOwner();
    }
}
