package org.haulberg.game.result;

import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.TenderAward;

/** Adds up the open and the restricted tenders of one lane of an equilibrium. An instance belongs to one thread. */
public final class LaneAwards {
    private final Equilibrium equilibrium;
    private final Game game;
    private final int lane;
    /** By the first of the periods that are alike, priced when it is first needed. */
    private final TenderAward[] open;

    /** The tenders on a lane of {@link Game#lanes()}, under the tender rule. */
    public LaneAwards(Equilibrium equilibrium, int lane) {
        this.equilibrium = equilibrium;
        this.lane = lane;
        game = equilibrium.game();
        open = new TenderAward[game.periods().count()];
    }

    /** What the loads that each bidder wins in a period cost it, per unit of time, by its position on the lane. */
    public double[] ownCosts(int period) {
        double[] costs = new double[game.lanes().bidCount(lane)];
        double rest = equilibrium.laneVolume(lane, period);
        for (RestrictedTender tender : equilibrium.tenders(lane, period)) {
            add(TenderAward.without(game, lane, period, tender.without()), tender.volume(), costs);
            rest -= tender.volume();
        }
        if (rest != 0) {
            int alike = game.lanes().firstPeriodAlike(lane, period);
            if (open[alike] == null) {
                open[alike] = TenderAward.open(game, lane, alike);
            }
            add(open[alike], rest, costs);
        }
        return costs;
    }

    private static void add(TenderAward award, double volume, double[] costs) {
        for (int bidder = 0; bidder < costs.length; bidder++) {
            costs[bidder] += volume * award.ownCost(bidder);
        }
    }
}
