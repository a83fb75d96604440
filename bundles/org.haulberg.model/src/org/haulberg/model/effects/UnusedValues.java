package org.haulberg.model.effects;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/**
 * Tells why a value has no effect on the result, where the scenario alone shows that. A limit that is merely not
 * reached takes a solve, and is not told here. It indexes the scenario once, so make a new one after an edit.
 */
public final class UnusedValues {
    private final Scenario scenario;
    private final PeriodValues periods;
    private CostSources costs;
    private Map<List<Object>, Long> suppliers;

    /** For the scenario as it now stands. */
    public UnusedValues(Scenario scenario) {
        this.scenario = scenario;
        periods = new PeriodValues(scenario);
    }

    /** The values by period, of the same state of the scenario. */
    public PeriodValues periods() {
        return periods;
    }

    /** A sentence on why a row's value has no effect, or would have none if it were given. */
    public Optional<String> reason(EObject row, ScenarioColumn column) {
        return Optional.ofNullable(
                        column.isKey() || row.eContainer() == null && row != scenario ? null : cause(row, column))
                .map(cause -> "No effect: " + cause + ".");
    }

    private String cause(EObject row, ScenarioColumn column) {
        if (!column.isUsedBy(scenario.getMarketRule())) {
            return scenario.getMarketRule() == RuleKind.PAPER
                    ? "only the tender rule uses it"
                    : "only the paper's rule uses it";
        } else if (!column.isUsedIn(row, scenario.getMarketRule())) {
            Market market = (Market) (row instanceof Market ? row : row.eContainer());
            return "a " + market.getDemandCurve().getLiteral() + " market does not use it";
        } else if (row instanceof SourcingShare && scenario.getSourcing() == SourcingMode.FREE) {
            return "sourcing is set to free, on the Scenario page";
        } else if (periods.isAlwaysReplaced(row, column)) {
            return "every period replaces it";
        } else if (row instanceof Carrier carrier) {
            return column.kind() == ScenarioColumn.Kind.NUMBER ? ofCarrier(carrier, column.feature()) : null;
        } else if (row instanceof SourcingShare share) {
            return share.getShare() > 0 && suppliers(share) == 1
                    ? "the market has no other plant, so any share above 0 is the whole"
                    : null;
        } else if (row instanceof LaneCost lane) {
            return lane.isClosed()
                            && column.feature() == ScenarioPackage.Literals.LANE_COST__SERVICE_FACTOR
                            && (lane.isSetPeriod()
                                    || periods.replacing(
                                                    lane,
                                                    column.table()
                                                            .column("cost")
                                                            .orElseThrow())
                                            .isEmpty())
                    ? "the lane is closed to this carrier"
                    : null;
        }
        return row instanceof Scenario || row instanceof Horizon ? ofSetting(column.feature()) : ofNetwork(row, column);
    }

    private String ofSetting(EStructuralFeature feature) {
        Horizon horizon = scenario.getHorizon();
        if (feature == ScenarioPackage.Literals.SCENARIO__SOURCING
                && scenario.getSourcingShares().isEmpty()) {
            return "the table Sourcing, on the Lanes page, has no rows";
        } else if (feature == HorizonPackage.Literals.HORIZON__DISCOUNT_RATE && Periods.count(horizon) == 1) {
            return "there is one period only, and the first is not discounted";
        }
        return feature == HorizonPackage.Literals.HORIZON__CALENDAR_UNIT
                        && horizon.isSetCalendarUnit()
                        && horizon.getStartDate() == null
                ? "the horizon has no start date"
                : null;
    }

    private String ofNetwork(EObject row, ScenarioColumn column) {
        EStructuralFeature feature = column.feature();
        if (row instanceof Tariff tariff) {
            return costs().isRouted((Carrier) tariff.eContainer()) ? null : "all the carrier's lanes have lane costs";
        } else if ((row instanceof Arc || row instanceof Route || feature == NetworkPackage.Literals.NODE__THROUGH)
                && costs().isAllListed()) {
            return "all lanes have lane costs, so nothing is routed";
        }
        return feature == NetworkPackage.Literals.ARC__COST && costs().isTariffedByAll((Arc) row)
                ? "every carrier has a tariff on this arc"
                : null;
    }

    private String ofCarrier(Carrier carrier, EStructuralFeature feature) {
        boolean factor = feature == CarriersPackage.Literals.CARRIER__COST_FACTOR;
        if (feature == CarriersPackage.Literals.CARRIER__MAX_MARKUP) {
            // Even a carrier that hauls nothing sets the markup of its owner's others.
            return scenario.getCarriers().stream()
                    .filter(other -> other.getMaxMarkup() > carrier.getMaxMarkup()
                            && owner(other).equals(owner(carrier)))
                    .max(Comparator.comparingDouble(Carrier::getMaxMarkup))
                    .map(other -> "an owner's carriers use the largest of their markups, which is that of "
                            + Labels.brief(Ids.of(other)))
                    .orElse(null);
        } else if (costs().servesNothing(carrier)) {
            return "no lane is open to the carrier";
        } else if ((factor || feature == CarriersPackage.Literals.CARRIER__HANDLING_COST)
                && !scenario.getLaneCosts().isEmpty()
                && !costs().isRouted(carrier)) {
            return "all the carrier's lanes have lane costs, which count as they stand. Multiply those, on the Lanes page";
        } else if (factor && costs().hasTariffOnEveryArc(carrier)) {
            return "the carrier has a tariff on every arc";
        }
        return feature == CarriersPackage.Literals.CARRIER__SERVICE_FACTOR && costs().weighsEveryLane(carrier)
                ? "each of the carrier's lanes has a service factor of its own"
                : null;
    }

    private static String owner(Carrier carrier) {
        return carrier.getOwner() == null || carrier.getOwner().isEmpty() ? Ids.of(carrier) : carrier.getOwner();
    }

    private long suppliers(SourcingShare share) {
        if (suppliers == null) {
            suppliers = scenario.getSourcingShares().stream()
                    .filter(row -> row.getShare() > 0)
                    .collect(Collectors.groupingBy(UnusedValues::marketAndPeriod, Collectors.counting()));
        }
        return suppliers.getOrDefault(marketAndPeriod(share), 0L);
    }

    private static List<Object> marketAndPeriod(SourcingShare row) {
        return Arrays.<Object>asList(row.getMarket(), row.isSetPeriod() ? row.getPeriod() : null);
    }

    private CostSources costs() {
        if (costs == null) {
            costs = new CostSources(scenario, periods);
        }
        return costs;
    }
}
