package org.haulberg.solver.testkit;

import java.util.EnumSet;
import java.util.Set;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.solver.testkit.RandomGames.Size;

/**
 * Seeded games under the tender rule, all with a feasible plan. The same arguments give the same game on every machine.
 * Needs no JUnit.
 */
public final class TenderGames {
    /** What a game may have. */
    public enum Trait {
        /** Lanes follow from arcs, and a few are listed. Without it, a rate card has a few carriers on a few lanes. */
        NETWORK,
        /** Some carriers have fleets that fill. */
        FLEETS,
        /** Some carriers share an owner, and their largest markups differ. */
        OWNERS,
        /** Service factors other than 1, for carriers and for single lanes. */
        SERVICE_FACTORS,
        /** Some markets take their goods in fixed proportions, in some or all periods. */
        FIXED_SOURCING,
        /** Costs that change between periods, lanes that close, and periods without capacity or demand. */
        SEASONS,
        /** Capacity for about a third of the demand, and just enough for the fixed quantities. */
        SCARCE_CAPACITY,
        /** Initial and closing stocks. */
        STOCKS,
        /** A cost spread of 0: the cheapest carrier takes all. */
        NO_SPREAD,
        /** A cost spread as low as 0.002 or as high as 1. */
        ODD_SPREAD,
        /** Carriers bid their costs. */
        NO_MARKUP,
        /** Costs from a few round values and no discounting, so that plants, carriers and periods tie. */
        TIES,
        /** Some or all lanes cost nothing. */
        FREE_FREIGHT,
        /** Stock costs nothing to hold. */
        FREE_STORAGE,
        /** Some fleets are 0, in some or all periods. */
        ZERO_FLEETS,
        /** More initial stock than is worth selling. */
        GLUT,
        /** Capacities, and some fleets, a million times the demand. */
        HUGE_CAPACITY,
        /** Money in cents: all amounts are 100 times as large. */
        CENTS,
        /** Money in millions: all amounts are a millionth as large. */
        MILLIONS
    }

    private static final int ORDINARY_TRAITS = Trait.STOCKS.ordinal() + 1;

    private TenderGames() {}

    /** The manual's worked example: 100 must move, Rail costs 10 and has a fleet of 50, and Road costs 12. */
    public static Game oneLane() {
        return Game.over(Periods.of(0, 1, 1, 0))
                .rule(MarketRule.TENDER)
                .plant("Mill", 1000, 0, 0)
                .market("Town", 100)
                .demandCurve("Town", DemandCurve.FIXED_QUANTITY)
                .carrier("Rail", 1)
                .fleet("Rail", 50)
                .carrier("Road", 1)
                .laneCost("Mill", "Town", "Rail", 10)
                .laneCost("Mill", "Town", "Road", 12)
                .build();
    }

    /** A game as an analyst might have it, with up to 4 plants, 8 markets, 5 carriers and 6 periods. */
    public static TenderRecipe ordinary(long seed) {
        return small(seed, traits(seed, 0));
    }

    /** A game of that size with the traits {@link #wildTraits}, which reach the model's edges. */
    public static TenderRecipe wild(long seed) {
        return small(seed, wildTraits(seed));
    }

    /** The traits of {@link #wild}, to tell of a game that fails. */
    public static Set<Trait> wildTraits(long seed) {
        return traits(seed, 0.2);
    }

    /** A game of any size, whose markets take the given curves at random. */
    public static TenderRecipe of(long seed, Size size, Set<Trait> traits, Set<DemandCurve> curves) {
        return new TenderDraw(seed, size, traits, curves).recipe();
    }

    private static Set<Trait> traits(long seed, double chanceOfEdge) {
        Draws draws = new Draws(seed ^ 0x7E4DE5L << 32);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            if (draws.chance(trait.ordinal() < ORDINARY_TRAITS ? 0.5 : chanceOfEdge)) {
                traits.add(trait);
            }
        }
        return traits;
    }

    private static TenderRecipe small(long seed, Set<Trait> traits) {
        Draws draws = new Draws(~seed);
        Size size = new Size(draws.whole(1, 4), draws.whole(1, 8), draws.whole(1, 5), draws.whole(1, 6));
        DemandCurve only = DemandCurve.values()[draws.whole(0, DemandCurve.values().length - 1)];
        return of(seed, size, traits, draws.chance(0.5) ? EnumSet.of(only) : EnumSet.allOf(DemandCurve.class));
    }
}
