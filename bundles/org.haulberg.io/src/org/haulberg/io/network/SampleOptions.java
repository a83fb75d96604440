package org.haulberg.io.network;

import org.haulberg.model.Limits;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;

/**
 * How many samples to make up. A small network gets fewer plants and markets.
 *
 * @param seed the same seed gives the same samples on the same network
 */
public record SampleOptions(int plants, int markets, int carriers, long seed) {
    /** Enough for a game, and quick to solve on any network. */
    public static final SampleOptions DEFAULT = new SampleOptions(3, 12, 3, 1);

    /** Refuses a count that is negative or past its limit. */
    public SampleOptions {
        require(plants, Limits.PLANTS, "plants");
        require(markets, Limits.MARKETS, "markets");
        require(carriers, Limits.TENDER_CARRIERS, "carriers");
    }

    /** The default, but none of a kind of which the scenario has real ones. */
    public static SampleOptions missingFrom(Scenario scenario) {
        return new SampleOptions(
                scenario.getPlants().stream().allMatch(Plant::isSample) ? DEFAULT.plants : 0,
                scenario.getMarkets().stream().allMatch(Market::isSample) ? DEFAULT.markets : 0,
                scenario.getCarriers().stream().allMatch(Carrier::isSample) ? DEFAULT.carriers : 0,
                DEFAULT.seed);
    }

    private static void require(int count, Limits limit, String noun) {
        if (count < 0 || limit.exceededBy(count)) {
            throw new IllegalArgumentException("The number of " + noun + " must be from 0 to " + limit.max() + ".");
        }
    }
}
