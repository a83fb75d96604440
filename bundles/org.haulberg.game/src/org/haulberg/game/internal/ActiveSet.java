package org.haulberg.game.internal;

import java.util.BitSet;

/** How a lane changes with the shared multiplier while a given set of carriers hauls on it. */
public final class ActiveSet {
    private final LaneSystem system;
    private final BitSet members;
    private final boolean[] active;
    private final double[] slopes;
    private final double[] billRelief;
    private final double volumeSlope;
    private final double idleBillSlope;
    private final double billCurvature;
    /** Filled without a lock: all fields are final, and a second thread would only store an equal set. */
    private final ActiveSet[] neighbours;

    ActiveSet(LaneSystem system, BitSet members, double[] volumeSlopes) {
        this.system = system;
        this.members = members;
        int size = volumeSlopes.length;
        active = new boolean[size];
        slopes = new double[size];
        billRelief = new double[size];
        neighbours = new ActiveSet[size];
        double volume = 0;
        double bill = 0;
        for (int c = 0; c < size; c++) {
            active[c] = members.get(c);
            slopes[c] = active[c] ? volumeSlopes[c] : system.reluctanceSlope(c, volumeSlopes);
            volume += volumeSlopes[c];
            bill += system.idleRate(c) * volumeSlopes[c];
            for (int g = 0; g < size; g++) {
                billRelief[c] += (system.rateDrop(c, g) + system.rateDrop(g, c)) * volumeSlopes[g];
            }
        }
        volumeSlope = volume;
        idleBillSlope = bill;
        billCurvature = -Matrices.dot(billRelief, volumeSlopes) / 2;
    }

    /** Whether a carrier is in the set. */
    public boolean active(int carrier) {
        return active[carrier];
    }

    /** The slope of an active carrier's volume, or of an idle one's reluctance {@code w}. */
    public double slope(int carrier) {
        return slopes[carrier];
    }

    /** The slope of the lane's total volume. */
    public double volumeSlope() {
        return volumeSlope;
    }

    /** The slope of the lane's freight bill at volume 0, for each unit of potential demand. */
    public double idleBillSlope() {
        return idleBillSlope;
    }

    /** How much each unit of a carrier's volume takes off the slope of the bill. */
    public double billRelief(int carrier) {
        return billRelief[carrier];
    }

    /** Half the second derivative of the lane's freight bill. */
    public double billCurvature() {
        return billCurvature;
    }

    /** The set after a carrier has entered or left. */
    public ActiveSet toggle(int carrier) {
        ActiveSet neighbour = neighbours[carrier];
        if (neighbour == null) {
            BitSet changed = (BitSet) members.clone();
            changed.flip(carrier);
            neighbour = system.set(changed);
            neighbours[carrier] = neighbour;
        }
        return neighbour;
    }
}
