package org.haulberg.game;

import java.util.Map;

/** The carriers, and how their volumes answer each other's rates. */
public final class Carriers extends Indexed {
    private final double[] own;
    private final double[][] cross;

    Carriers(Map<String, Integer> indices, double[] own, double[][] cross) {
        super(indices);
        this.own = own;
        this.cross = cross;
        for (int carrier = 0; carrier < own.length; carrier++) {
            double gained = 0;
            for (double[] rival : cross) {
                gained += rival[carrier];
            }
            if (!(own[carrier] > gained)) {
                throw new IllegalArgumentException("Carrier " + id(carrier) + ": its own price sensitivity, "
                        + own[carrier] + ", must be above the sum of its rivals' sensitivities to its rate, "
                        + gained + ".");
            }
        }
    }

    /** The volume that a carrier loses on a lane for each unit of its own rate (γ). */
    public double ownPriceSensitivity(int carrier) {
        return own[carrier];
    }

    /** The volume that a carrier gains for each unit of a rival's rate (β); 0 for the carrier itself. */
    public double crossPriceSensitivity(int carrier, int rival) {
        return cross[carrier][rival];
    }
}
