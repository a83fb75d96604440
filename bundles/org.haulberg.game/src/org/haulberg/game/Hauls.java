package org.haulberg.game;

/** Where an equilibrium keeps its rates and volumes. Several threads may set different values at once. */
interface Hauls {
    double rate(int plant, int market, int carrier, int period);

    double volume(int plant, int market, int carrier, int period);

    double rate(int bid, int period);

    double volume(int bid, int period);

    /** False only if every volume on the lane is 0. */
    boolean mayUse(int lane);

    double shipped(int plant, int period);

    /** Returns false if there is no place for the values. */
    boolean set(int plant, int market, int carrier, int period, double rate, double volume);

    void set(int bid, int period, double rate, double volume);
}
