package org.haulberg.solver.certified.internal.tender.dual;

/**
 * How far a period's prices are from their anchor, in the three ways that can change a market's choice.
 *
 * @param plants the most by which goods at one plant have moved against those at another
 * @param fleets the most by which one carrier's fleet has moved against another's, or against no limit
 * @param level the most by which any delivered cost has moved
 */
record Reach(double plants, double fleets, double level) {
    /** The reach of a move of a period's rows, of which the first are plants. */
    static Reach of(double[] move, int plants) {
        double lowPlant = move[0];
        double highPlant = move[0];
        for (int row = 1; row < plants; row++) {
            lowPlant = move[row] < lowPlant ? move[row] : lowPlant;
            highPlant = move[row] > highPlant ? move[row] : highPlant;
        }
        double lowFleet = 0;
        double highFleet = 0;
        for (int row = plants; row < move.length; row++) {
            lowFleet = move[row] < lowFleet ? move[row] : lowFleet;
            highFleet = move[row] > highFleet ? move[row] : highFleet;
        }
        return new Reach(
                highPlant - lowPlant, highFleet - lowFleet, Math.max(highPlant + highFleet, -lowPlant - lowFleet));
    }

    static Reach all(double distance) {
        return new Reach(distance, distance, distance);
    }

    boolean covers(Reach other) {
        return other.plants <= plants && other.fleets <= fleets && other.level <= level;
    }

    Reach times(double factor) {
        return new Reach(factor * plants, factor * fleets, factor * level);
    }

    Reach atLeast(Reach other) {
        return new Reach(Math.max(plants, other.plants), Math.max(fleets, other.fleets), Math.max(level, other.level));
    }
}
