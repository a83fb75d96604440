package org.haulberg.solver.certified.internal.problem;

/**
 * A quantity of goods that the shipper chooses at a plant: what it makes in a period, what it carries from one period
 * to the next, or what it starts with. Flows run between stock balances, which are numbered
 * {@code period * plants + plant}.
 *
 * @param from the balance that it leaves, or {@link #OUTSIDE}
 * @param to the balance that it enters, or {@link #OUTSIDE}
 * @param least its lower limit
 * @param most its upper limit
 * @param cost the present cost of a unit
 */
public record Flow(int from, int to, double least, double most, double cost) {
    /** Stands for no balance. */
    public static final int OUTSIDE = -1;

    /** A balance that it touches: the one that it leaves, if any. */
    public int balance() {
        return from == OUTSIDE ? to : from;
    }

    /** What a unit gains when stock has the given values. */
    public double gain(double[] stockValues) {
        return rise(stockValues) - cost;
    }

    /** How much higher a value is at the balance that it enters than at the one that it leaves. */
    public double rise(double[] byBalance) {
        return (to == OUTSIDE ? 0 : byBalance[to]) - (from == OUTSIDE ? 0 : byBalance[from]);
    }

    /** The amount within its limits that is nearest to a wanted one. */
    public double nearest(double wanted) {
        double atLeast = wanted < least ? least : wanted;
        return atLeast > most ? most : atLeast;
    }
}
