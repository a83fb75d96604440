package org.haulberg.solver.testkit;

import org.haulberg.game.Game;

/** Seeded games, all with a feasible plan. The same arguments give the same game on every machine. Needs no JUnit. */
public final class RandomGames {
    /** What makes a game easy or hard. */
    public enum Kind {
        /** Short hauls and enough capacity: nearly every carrier serves every lane, and a local optimum is the best. */
        ORDINARY,
        /** Capacity for a third of what could be sold, so that a plant without goods holds markets back. */
        SCARCE_CAPACITY,
        /** Route costs as high as the rates, and strong rivalry, so that carriers enter and leave lanes. */
        LONG_HAULS,
        /** Scarce capacity, and prices that barely cover the freight. */
        SENSITIVE_MARKETS,
        /** Stock that is dear to hold and must be sold at a loss, where the shipper's profit has convex pieces. */
        BURDENSOME_STOCK
    }

    /** How many of each there are; at least one. */
    public record Size(int plants, int markets, int carriers, int periods) {
        /** Refuses a count below 1. */
        public Size {
            if (plants < 1 || markets < 1 || carriers < 1 || periods < 1) {
                throw new IllegalArgumentException("A game needs a plant, a market, a carrier and a period.");
            }
        }
    }

    private RandomGames() {}

    /** The paper's Example 1, drawn from its Table 2: 2 plants, 8 markets, 2 carriers and 11 periods. */
    public static Game paper(long seed) {
        return PaperGames.draw(seed, 2);
    }

    /** The paper's Example 2: {@link #paper} of the same seed, with the third carrier. */
    public static Game paperWithThirdCarrier(long seed) {
        return PaperGames.draw(seed, 3);
    }

    /** A game of any kind with at most 2 markets and 2 periods, small enough for a search by brute force. */
    public static Game tiny(long seed) {
        Draws draws = new Draws(~seed);
        Size size = new Size(draws.whole(1, 2), draws.whole(1, 2), draws.whole(1, 3), draws.whole(1, 2));
        return of(seed, Kind.values()[Math.floorMod(seed, Kind.values().length)], size);
    }

    /** An ordinary game with up to 3 plants, 8 markets, 3 carriers and 6 periods. */
    public static Game ordinary(long seed) {
        Draws draws = new Draws(~seed);
        Size size = new Size(draws.whole(1, 3), draws.whole(3, 8), draws.whole(1, 3), draws.whole(2, 6));
        return of(seed, Kind.ORDINARY, size);
    }

    /** A hard game with 7 markets and 4 periods. Successive seeds take the hard kinds in turn. */
    public static Game hard(long seed) {
        return hard(seed, 7, 4);
    }

    /** A hard game with 3 plants and 3 carriers. Successive seeds take the hard kinds in turn. */
    public static Game hard(long seed, int markets, int periods) {
        Kind kind = Kind.values()[1 + Math.floorMod(seed, Kind.values().length - 1)];
        return of(seed, kind, new Size(3, markets, 3, periods));
    }

    /** A game of any kind and size. */
    public static Game of(long seed, Kind kind, Size size) {
        return NetworkGames.draw(seed, kind, size);
    }
}
