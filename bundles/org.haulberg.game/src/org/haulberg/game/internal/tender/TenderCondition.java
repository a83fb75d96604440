package org.haulberg.game.internal.tender;

import java.util.List;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.PlanCondition;
import org.haulberg.game.internal.check.RuleCondition;

/** What must hold under the tender rule. */
final class TenderCondition {
    static final Condition SOURCING =
            new RuleCondition(0, "fixed sourcing", "the plant does not supply its fixed share of the market");
    static final Condition TENDER_VOLUMES = new RuleCondition(
            1, "tender volumes", "a restricted tender is negative, or together they exceed the lane's volume");
    static final Condition LEFT_OUT =
            new RuleCondition(2, "only limited fleets are left out", "a carrier without a fleet limit was not invited");
    static final Condition SHARES =
            new RuleCondition(3, "shares", "the volume is not what the carrier wins in the lane's tenders");
    static final Condition RATES =
            new RuleCondition(4, "rates", "the rate is not what the lane's tenders pay the carrier");
    static final Condition FLEETS = new RuleCondition(5, "fleets", "the carrier hauls more than its fleet");

    /** In the order in which they are reported. */
    static final List<Condition> ALL = List.of(
            PlanCondition.FINITE,
            PlanCondition.SIGNS,
            PlanCondition.MARKET_DEMAND,
            PlanCondition.ALL_CARRIED,
            SOURCING,
            PlanCondition.ROUTES,
            TENDER_VOLUMES,
            LEFT_OUT,
            SHARES,
            RATES,
            FLEETS,
            PlanCondition.STOCK_BALANCE,
            PlanCondition.CAPACITY,
            PlanCondition.STOCK,
            PlanCondition.CLOSING_STOCK);

    private TenderCondition() {}
}
