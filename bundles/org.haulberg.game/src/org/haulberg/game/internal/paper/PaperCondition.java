package org.haulberg.game.internal.paper;

import java.util.List;
import org.haulberg.game.internal.check.Condition;
import org.haulberg.game.internal.check.PlanCondition;
import org.haulberg.game.internal.check.RuleCondition;

/** What must hold under the paper's rule. */
final class PaperCondition {
    static final Condition LANE_DEMAND =
            new RuleCondition(0, "lane demand", "the volume is not what the lane's rates give the carrier");
    static final Condition CARRIER_EQUILIBRIUM = new RuleCondition(
            1, "carrier equilibrium", "the carrier's margin does not match the market's shared multiplier");
    static final Condition DEVIATION =
            new RuleCondition(2, "carrier deviation", "the carrier would earn more by moving volume between its lanes");

    /** In the order in which they are reported. */
    static final List<Condition> ALL = List.of(
            PlanCondition.FINITE,
            PlanCondition.SIGNS,
            PlanCondition.MARKET_DEMAND,
            LANE_DEMAND,
            PlanCondition.ALL_CARRIED,
            PlanCondition.ROUTES,
            CARRIER_EQUILIBRIUM,
            DEVIATION,
            PlanCondition.STOCK_BALANCE,
            PlanCondition.CAPACITY,
            PlanCondition.STOCK,
            PlanCondition.CLOSING_STOCK);

    private PaperCondition() {}
}
