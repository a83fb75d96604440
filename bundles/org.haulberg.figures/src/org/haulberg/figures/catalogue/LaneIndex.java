package org.haulberg.figures.catalogue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.MarketRule;

/**
 * A result's lanes and bids in the order of tables and files: by plant, market and carrier. A bid is a carrier on a
 * lane. Under the paper's rule every carrier posts a rate on every lane; under the tender rule only those of
 * {@link Game#lanes()} exist.
 */
public final class LaneIndex {
    private final Equilibrium plan;
    /** Whether the plan stores its values by the game's bids. */
    private final boolean byBid;

    private final int[] plants;
    private final int[] markets;
    private final int[] firstBid;
    private final int[] bidLanes;
    private final int[] carriers;
    /** Each bid's index in the game's lanes; -1 if the carrier can never serve the lane. */
    private final int[] gameBids;

    LaneIndex(Equilibrium plan) {
        this.plan = plan;
        Game game = plan.game();
        Lanes existing = game.lanes();
        boolean dense = game.rule() == MarketRule.PAPER;
        byBid = !dense;
        int count = dense ? game.plants().count() * game.markets().count() : existing.count();
        plants = new int[count];
        markets = new int[count];
        firstBid = new int[count + 1];
        bidLanes = new int[dense ? count * game.carriers().count() : existing.bidCount()];
        carriers = new int[bidLanes.length];
        gameBids = new int[bidLanes.length];
        if (dense) {
            listAll(game);
        } else {
            listExisting(existing, game.plants().count());
        }
    }

    private void listAll(Game game) {
        int perLane = game.carriers().count();
        for (int lane = 0; lane < plants.length; lane++) {
            start(lane, lane / game.markets().count(), lane % game.markets().count(), perLane);
            for (int carrier = 0; carrier < perLane; carrier++) {
                carriers[firstBid[lane] + carrier] = carrier;
                gameBids[firstBid[lane] + carrier] = game.lanes().findBid(plants[lane], markets[lane], carrier);
            }
        }
    }

    /** Sorts the game's lanes, which run by market, by plant. */
    private void listExisting(Lanes existing, int plantCount) {
        int[] next = new int[plantCount + 1];
        for (int lane = 0; lane < existing.count(); lane++) {
            next[existing.plant(lane) + 1]++;
        }
        for (int plant = 0; plant < plantCount; plant++) {
            next[plant + 1] += next[plant];
        }
        int[] order = new int[existing.count()];
        for (int lane = 0; lane < order.length; lane++) {
            order[next[existing.plant(lane)]++] = lane;
        }
        for (int lane = 0; lane < order.length; lane++) {
            int source = order[lane];
            start(lane, existing.plant(source), existing.market(source), existing.bidCount(source));
            for (int bid = firstBid[lane]; bid < firstBid[lane + 1]; bid++) {
                gameBids[bid] = existing.firstBid(source) + bid - firstBid[lane];
                carriers[bid] = existing.carrier(gameBids[bid]);
            }
        }
    }

    private void start(int lane, int plant, int market, int bids) {
        plants[lane] = plant;
        markets[lane] = market;
        firstBid[lane + 1] = firstBid[lane] + bids;
        Arrays.fill(bidLanes, firstBid[lane], firstBid[lane + 1], lane);
    }

    /** The number of lanes. */
    public int count() {
        return plants.length;
    }

    /** The number of bids on all lanes. */
    public int bidCount() {
        return bidLanes.length;
    }

    /** The number of bids on a lane. */
    public int bidCount(int lane) {
        return firstBid[lane + 1] - firstBid[lane];
    }

    /** The plant at which a lane starts. */
    public int plant(int lane) {
        return plants[lane];
    }

    /** The market at which a lane ends. */
    public int market(int lane) {
        return markets[lane];
    }

    /** A lane's first bid; {@link #bidCount()} for the index after the last lane. */
    public int firstBid(int lane) {
        return firstBid[lane];
    }

    /** The lane of a bid. */
    public int lane(int bid) {
        return bidLanes[bid];
    }

    /** The carrier of a bid. */
    public int carrier(int bid) {
        return carriers[bid];
    }

    /** A bid's index in {@link Game#lanes()}; -1 if the carrier can never serve the lane. */
    public int gameBid(int bid) {
        return gameBids[bid];
    }

    /** The lanes that may have a volume, in the order that is quickest to read: a market's values lie together. */
    int[] readingOrder() {
        Game game = plan.game();
        IntStream all = IntStream.range(0, count());
        if (byBid) {
            return all.filter(lane -> plan.uses(game.lanes().lane(gameBids[firstBid[lane]])))
                    .toArray();
        }
        int plantCount = game.plants().count();
        return all.map(turn -> turn % plantCount * game.markets().count() + turn / plantCount)
                .toArray();
    }

    /** What the carrier hauls. */
    public double volume(int bid, int period) {
        return byBid
                ? plan.volume(gameBids[bid], period)
                : plan.volume(plants[lane(bid)], markets[lane(bid)], carriers[bid], period);
    }

    /** The carrier's rate, as {@link Equilibrium#rate(int, int, int, int)} gives it. */
    public double rate(int bid, int period) {
        return byBid
                ? plan.rate(gameBids[bid], period)
                : plan.rate(plants[lane(bid)], markets[lane(bid)], carriers[bid], period);
    }

    /** The carrier's mean cost for a unit; infinite while it cannot serve the lane. */
    public double cost(int bid, int period) {
        return gameBids[bid] >= 0 ? plan.game().lanes().cost(gameBids[bid], period) : Double.POSITIVE_INFINITY;
    }
}
